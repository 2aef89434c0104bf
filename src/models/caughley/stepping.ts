import { progress, type Task } from "../../numerics/task.ts";
import type { Plan } from "./plan.ts";
import type { Scheme } from "./scheme.ts";
import { secondsAStep } from "./settings.ts";

const SECONDS_A_SLICE = 0.003;

/** Returns what takes the scheme from one of the plan's moments to the next. */
export function stepping(
  { params, settings, data }: Plan,
  scheme: Scheme,
): (from: number, to: number) => Task<void> {
  const { a, K, T } = params;
  const { dt } = settings;
  const slice = Math.ceil(SECONDS_A_SLICE / secondsAStep(params, settings));
  const start = data[0].most / K;
  let prepared = { length: dt, step: scheme.stepper(dt) };
  let taken = 0;

  function* step(length: number, t: number): Task<void> {
    if (length !== prepared.length) prepared = { length, step: scheme.stepper(length) };
    prepared.step();
    if (++taken % slice === 0) yield progress("Stepping in time", t / T);
  }

  /** A forest far above K dies back faster than a step can follow. The logistic curve bounds u/K. */
  function isTooLong(length: number, t: number): boolean {
    const excess = 1 / (1 + (1 / start - 1) * Math.exp(-a * t));
    return start > 2 && excess > 2 && a * excess * length > 0.2;
  }

  function* inHalves(length: number, t: number): Task<void> {
    if (!isTooLong(length, t)) return yield* step(length, t);
    yield* inHalves(length / 2, t);
    yield* inHalves(length / 2, t + length / 2);
  }

  return function* (from, to) {
    const whole = Math.floor((to - from) / dt + 1e-7);
    for (let k = 0; k < whole; k++) yield* inHalves(dt, from + k * dt);
    const rest = to - from - whole * dt;
    if (rest > 1e-7 * dt) yield* inHalves(rest, to - rest);
  };
}
