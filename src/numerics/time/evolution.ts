/** What a time stepper is given and what it yields, whichever fractional operator A it steps. */
import type { SparseMatrix } from "../sparse/matrix.ts";
import type { Progress, Task } from "../task.ts";

export interface Resolvent {
  /** out = (shift + A)⁻¹ M⁻¹ load, where A is the fractional operator. The two must not overlap. */
  apply(load: Float64Array, out: Float64Array): Task<void>;
}

/** One that iterates stops when its error is `tolerance` of the change from the solution before. */
export type ResolventOf = (shift: number, tolerance: number) => Task<Resolvent>;

/** ∂ₜ^β u + Au = f on (0, T], in `steps` equal steps. */
export interface Evolution {
  mass: SparseMatrix;
  /** Projected initial datum. */
  v: Float64Array;
  /** Projected initial velocity. Only for β > 1, and absent if 0. */
  velocity?: Float64Array;
  /** The source's load at time t; absent if f = 0. No stepper asks for t = 0 or alters the result. */
  loadAt?(t: number): Task<Float64Array>;
  T: number;
  steps: number;
}

export interface Step {
  kind: "step";
  /** From 1 to `steps`. */
  index: number;
  t: number;
  /** Valid until the next step. */
  u: Float64Array;
}

export type Stepping = Generator<Progress | Step, void, void>;

export const STEPPING = "Stepping in time";

/** The time after `index` steps, which may be fractional. The last is exactly T. */
export function timeAt({ T, steps }: Evolution, index: number): number {
  return T * (index / steps);
}
