/**
 * Newmark's average acceleration for u″ + Au = f. It has order 2, and without a source it keeps the
 * energy ‖V‖² + (AU, U) exactly. With c = 4/τ², the step D = Uⁿ − Uⁿ⁻¹ needs only the resolvent:
 *
 *     D = (c + A)⁻¹ (4V/τ + 2cU + fⁿ⁻¹ + fⁿ) − 2U,   and then V ← 2D/τ − V.
 */
import { multiply } from "../sparse/matrix.ts";
import { asPart, type Task } from "../task.ts";
import { type Evolution, type ResolventOf, STEPPING, type Stepping, timeAt } from "./evolution.ts";

export function* newmark(evolution: Evolution, resolventOf: ResolventOf): Stepping {
  const { mass, v, T, steps, loadAt } = evolution;
  const size = v.length;
  const dt = T / steps;
  const shift = 4 / dt ** 2;
  const resolvent = yield* resolventOf(shift, 1e-8 / steps);
  const [u, velocity] = [v.slice(), evolution.velocity?.slice() ?? new Float64Array(size)];
  const [work, load] = [0, 1].map(() => new Float64Array(size));
  let before: Float64Array | undefined;

  function* advance(n: number): Task<void> {
    for (let i = 0; i < size; i++) work[i] = (4 / dt) * velocity[i] + 2 * shift * u[i];
    multiply(mass, work, load);
    if (loadAt) {
      const now = yield* loadAt(timeAt(evolution, n));
      // The first step takes its midpoint twice, since a source need have no value at t = 0.
      const first = before ?? (yield* loadAt(dt / 2));
      const second = before ? now : first;
      for (let i = 0; i < size; i++) load[i] += first[i] + second[i];
      before = now;
    }
    yield* resolvent.apply(load, work);
    for (let i = 0; i < size; i++) {
      const step = work[i] - 2 * u[i];
      u[i] += step;
      velocity[i] = (2 * step) / dt - velocity[i];
    }
  }

  for (let n = 1; n <= steps; n++) {
    yield* asPart(STEPPING, n - 1, steps, advance(n));
    yield { kind: "step", index: n, t: timeAt(evolution, n), u };
  }
}
