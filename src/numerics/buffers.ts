/** The memory of every typed array inside a value. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value !== null) {
    for (const item of Object.values(value)) buffersIn(item, found);
  }
  return found;
}

export function bytesIn(value: unknown): number {
  return [...buffersIn(value)].reduce((sum, buffer) => sum + buffer.byteLength, 0);
}
