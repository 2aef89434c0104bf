/** Steps of a fourth-order scheme, whose length follows from comparing one step with two of half its length. */

export interface Scheme {
  /** One step, in place. */
  step(u: Float64Array, dt: number): void;
  /** How far two states differ, as a share of their size. */
  distance(a: Float64Array, b: Float64Array): number;
}

/** A run in progress, as plain data. */
export interface Stepping {
  t: number;
  u: Float64Array;
  /** No step is longer. */
  dt: number;
  steps: number;
  /** Steps until the next comparison. */
  unchecked: number;
}

/** A comparison opens each block of so many steps. */
const BLOCK = 16;
/** The error of a step that is this much longer is four times as large over the run. */
const GROWTH = Math.SQRT2;
/** Below this, the difference of two states is rounding. */
const ROUNDING = 2e-14;

/** Equal steps to a time. Their length is rounded, so that a scheme can reuse its weights. */
function stepsTo(to: number, { t, dt }: Stepping): { count: number; h: number } {
  const count = Math.max(1, Math.ceil((to - t) / dt - 1e-6));
  return { count, h: Number(((to - t) / count).toPrecision(12)) };
}

/** Takes one step as two halves, unless the difference asks for a shorter one. Returns whether it did. */
function checkedStep(scheme: Scheme, run: Stepping, h: number, errorRate: number): boolean {
  const [whole, halves] = [run.u.slice(), run.u.slice()];
  scheme.step(whole, h);
  scheme.step(halves, h / 2);
  scheme.step(halves, h / 2);
  const excess = scheme.distance(halves, whole) / Math.max(errorRate * h, ROUNDING);
  if (!(excess <= 1)) {
    run.dt = h / (excess < 1e4 ? GROWTH * excess ** 0.125 : 8);
    return false;
  }
  if (excess < 1 / 8) run.dt = Math.max(run.dt, h * GROWTH);
  run.u = halves;
  run.unchecked = BLOCK;
  return true;
}

/**
 * Takes at most a block of steps towards a time, and lands on it in the end. `errorRate` is the error
 * allowed in a unit of time. Without it the step stays as it is.
 */
export function stepTowards(
  scheme: Scheme,
  run: Stepping,
  to: number,
  errorRate?: number,
  most = BLOCK,
): void {
  const { count, h } = stepsTo(to, run);
  const isChecked = errorRate !== undefined && run.unchecked <= 0;
  if (isChecked && !checkedStep(scheme, run, h, errorRate)) return;
  const taken = Math.min(count, most, errorRate === undefined ? BLOCK : run.unchecked);
  for (let done = isChecked ? 1 : 0; done < taken; done++) scheme.step(run.u, h);
  run.t = taken === count ? to : run.t + (taken * (to - run.t)) / count;
  run.steps += taken;
  run.unchecked -= taken;
}
