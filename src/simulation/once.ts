/** Makes the value when it is first asked for. A run that nobody looks at then skips what only draws. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
