/**
 * Newmark's average acceleration for u″ + Au = f. It has order 2, and without a source it keeps the
 * energy ‖V‖² + (AU, U) exactly. With c = 4/τ², the step D = Uⁿ − Uⁿ⁻¹ needs only the resolvent:
 *
 *     D = (c + A)⁻¹ (4V/τ + 2cU + fⁿ⁻¹ + fⁿ) − 2U,   and then V ← 2D/τ − V.
 */
import type { ResolventOf } from "../space.ts";
import { multiply } from "../sparse/matrix.ts";
import type { Task } from "../task.ts";
import { timeAt, type LinearProblem, type Step, type StepState } from "./stepping.ts";

export function* newmark(
  problem: LinearProblem,
  resolventOf: ResolventOf,
  state: StepState,
): Task<Step> {
  const { mass, v, T, steps, loadAt } = problem;
  const size = v.length;
  const dt = T / steps;
  const shift = 4 / dt ** 2;
  const resolvent = yield* resolventOf(shift, 1e-8 / steps, (state.warmStart ??= {}));
  const { u } = state;
  const velocity = (state.velocity ??= problem.velocity?.slice() ?? new Float64Array(size));
  const [work, load] = [0, 1].map(() => new Float64Array(size));

  return function* () {
    for (let i = 0; i < size; i++) work[i] = (4 / dt) * velocity[i] + 2 * shift * u[i];
    multiply(mass, work, load);
    if (loadAt) {
      const now = yield* loadAt(timeAt(problem, state.steps + 1));
      // The first step takes its midpoint twice, since a source need have no value at t = 0.
      const first = state.load ?? (yield* loadAt(dt / 2));
      const second = state.load ? now : first;
      for (let i = 0; i < size; i++) load[i] += first[i] + second[i];
      state.load = now;
    }
    yield* resolvent.apply(load, work);
    for (let i = 0; i < size; i++) {
      const step = work[i] - 2 * u[i];
      u[i] += step;
      velocity[i] = (2 * step) / dt - velocity[i];
    }
    state.steps++;
  };
}
