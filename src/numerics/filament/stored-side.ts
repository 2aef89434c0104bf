import type { Polygon } from "./polygon.ts";

/**
 * The exact curve at a rational time. A planar polygon keeps half a side, as n steps of length l/2n; the rest
 * follows from X(−s) = (−X₁, X₂, X₃)(s) and X(s + l) = R(l) X(s). A helical one keeps a whole side, as the
 * n + 1 pieces before and after its corners, and each side lies higher than the one before.
 */
export interface Filament {
  polygon: Polygon;
  /** The number of sides that each side has become. */
  n: number;
  /** The corners are at the steps of this parity. */
  parity: number;
  /** The arc length at step 0, less than a side. The corners of a helical polygon slide along it. */
  slide: number;
  /** Three numbers for each step or piece. */
  tangents: Float64Array;
  /** Three numbers for the start of each, and in a planar polygon for the end of the last. */
  points: Float64Array;
  /** The relative amount by which the walk misses the symmetry that it must have: the rounding error. */
  closure: number;
}
