import type { Task } from "../task.ts";
import type { Pencil } from "./matrix.ts";

export interface Factor {
  /** Allocates nothing. `out` may be `right` itself. */
  solve(right: Float64Array, out: Float64Array): void;
}

export interface ComplexFactor {
  /** In place: `re` and `im` hold the right side, and then the solution. */
  solve(re: Float64Array, im: Float64Array): void;
}

/** Factors combinations of a pencil's two matrices, all with one order and one symbolic analysis. */
export interface ShiftedSolver {
  readonly pencil: Pencil;
  /** The bytes of one real factor. */
  readonly factorBytes: number;
  /** a·M + b·A, for a, b ≥ 0. */
  factor(a: number, b: number): Task<Factor>;
  /** A − z·M, for z off the spectrum. */
  factorComplex(zRe: number, zIm: number): Task<ComplexFactor>;
}
