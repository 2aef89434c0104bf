/** The loops of `statistics.ts`. Each gives NaN if any value is NaN. */

export function largestSize(values: Readonly<Float64Array>): number {
  let largest: number = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest) largest = size;
    else if (size !== size) return NaN;
  }
  return largest;
}

/** The largest of sign·value, for the sign 1 or −1. */
export function largestTimes(values: Readonly<Float64Array>, sign: number): number {
  let largest: number = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    if (value > largest) largest = value;
    else if (value !== value) return NaN;
  }
  return largest;
}
