/** What an integrator needs of the space that a field lives in: the whole line, or a mesh. */
import type { SparseMatrix } from "./sparse/matrix.ts";
import type { Task } from "./task.ts";

export interface Resolvent {
  /** out = (shift + A)⁻¹ M⁻¹ load, where A is the fractional operator. The two must not overlap. */
  apply(load: Float64Array, out: Float64Array): Task<void>;
}

/** What a resolvent that iterates keeps of its earlier solutions, as plain data. It begins empty. */
export type WarmStart = Record<string, unknown>;

/** One that iterates stops when its error is `tolerance` of the change from the solution before. */
export type ResolventOf = (
  shift: number,
  tolerance: number,
  warmStart?: WarmStart,
) => Task<Resolvent>;

/** A = (−Δ)^s. */
export interface Laplacian {
  /** At least its largest eigenvalue. */
  readonly spectralRadius: number;
  /** Adds weight·Au to `out`, which is another array of the same length. */
  addTo(out: Float64Array, weight: number, u: Float64Array): void;
}

/** A field is its values at the points. */
export interface Space {
  /** The coordinates of the points, under the names that formulas give them. */
  points: Record<"x" | "y" | "r", Float64Array>;
  /** M, which turns a field into a load. It is the identity for a method of collocation. */
  mass: SparseMatrix;
  laplacian(s: number): Task<Laplacian>;
  resolvent(s: number): ResolventOf;
  /** One component for each dimension. */
  gradient(u: Float64Array): Float64Array[];
  integral(u: Float64Array): number;
  /** The field's value at any point. */
  interpolant(u: Float64Array): (point: readonly number[]) => number;
}
