/** The array of f(0), …, f(count − 1). */
export function tabulate(count: number, f: (index: number) => number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = f(i);
  return values;
}

/** `count` equally spaced values, both ends included. */
export function linspace(from: number, to: number, count: number): Float64Array {
  return tabulate(count, (i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)));
}

/** `count` values in geometric progression, both ends included. */
export function geomspace(from: number, to: number, count: number): Float64Array {
  return tabulate(count, (i) => (i === count - 1 ? to : from * (to / from) ** (i / (count - 1))));
}

/** The vector that lies this share of the way from one to another. */
export function between(from: Float64Array, to: Float64Array, share: number): Float64Array {
  return from.map((value, i) => value + share * (to[i] - value));
}
