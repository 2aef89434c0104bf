import { progress, type Task } from "../../numerics/task.ts";
import type { Timed } from "../../simulation/simulation.ts";
import type { Plan } from "./plan.ts";
import type { SchemeState, Steppers } from "./scheme.ts";
import { secondsAStep } from "./settings.ts";

const SECONDS_A_SLICE = 0.003;

/** Returns what takes the state to a later time. Steps end on the multiples of dt, and on that time. */
export function stepping(
  { params, settings }: Plan,
  steppers: Steppers,
  state: Timed & Pick<SchemeState, "trees">,
): (to: number) => Task<void> {
  const { a, K, T } = params;
  const { dt } = settings;
  const slice = Math.ceil(SECONDS_A_SLICE / secondsAStep(params, settings));
  const start = state.trees.most / K;
  let prepared = { length: dt, step: steppers(dt) };
  let taken = 0;

  /** Returns whether it is time for a pause. */
  function step(length: number, t: number): boolean {
    if (length !== prepared.length) prepared = { length, step: steppers(length) };
    prepared.step();
    state.t = t + length;
    return ++taken % slice === 0;
  }

  /** A forest far above K dies back faster than a step can follow. The logistic curve bounds u/K. */
  function isTooLong(length: number, t: number): boolean {
    const excess = 1 / (1 + (1 / start - 1) * Math.exp(-a * (t - state.trees.since)));
    return start > 2 && excess > 2 && a * excess * length > 0.2;
  }

  function* inHalves(length: number, t: number): Task<void> {
    if (isTooLong(length, t)) {
      yield* inHalves(length / 2, t);
      yield* inHalves(length / 2, t + length / 2);
    } else if (step(length, t)) yield progress("Stepping in time", t / T);
  }

  return function* (to) {
    const [first, last] = [Math.ceil(state.t / dt - 1e-7), Math.floor(to / dt + 1e-7)];
    const lead = (last >= first ? first * dt : to) - state.t;
    if (lead > 1e-7 * dt) yield* inHalves(lead, state.t);
    for (let k = first; k < last; k++) yield* inHalves(dt, k * dt);
    const rest = to - Math.max(first, last) * dt;
    if (rest > 1e-7 * dt) yield* inHalves(rest, to - rest);
    state.t = to;
  };
}
