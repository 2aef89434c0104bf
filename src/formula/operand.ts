import type { Int } from "../numerics/compiled/subset.ts";

/**
 * scale·values + shift. The scale and the shift are left for the next loop to apply, which saves a
 * pass over the points. Values of length 1 are the same at every point.
 */
export interface Operand {
  values: Float64Array;
  scale: number;
  shift: number;
}

/** `index & maskOf(operand)` is the index, or 0 if the operand is the same at every point. */
export function maskOf({ values }: Readonly<Operand>): Int {
  return values.length > 1 ? -1 : 0;
}
