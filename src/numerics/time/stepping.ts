/** What a time stepper is given and what it keeps, whichever fractional operator A it steps. */
import type { WarmStart } from "../space.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import type { Task } from "../task.ts";
import type { Past } from "./memory.ts";

/** ∂ₜ^β u + Au = f, in equal steps of which `steps` reach T. */
export interface LinearProblem {
  mass: SparseMatrix;
  /** Projected initial datum. */
  v: Float64Array;
  /** Projected initial velocity. Only for β > 1, and absent if 0. */
  velocity?: Float64Array;
  /** The source's load at time t; absent if f = 0. No stepper asks for t = 0 or alters the result. */
  loadAt?(t: number): Task<Float64Array>;
  T: number;
  steps: number;
  /** How many steps the memory must last for, if the run may go on beyond T. */
  mostSteps?: number;
}

/** All that the next step depends on. It is plain data, so a run can go on from a copy of it. */
export interface StepState {
  /** The steps that are finished. */
  steps: number;
  u: Float64Array;
  velocity?: Float64Array;
  /** The source's load at the last step. */
  load?: Float64Array;
  past?: Past;
  warmStart?: WarmStart;
}

/** Takes one more step, which changes the stepper's state in place. */
export type Step = () => Task<void>;

/** The time after `index` steps, which may be fractional. After `steps` it is exactly T. */
export function timeAt({ T, steps }: Pick<LinearProblem, "T" | "steps">, index: number): number {
  return T * (index / steps);
}
