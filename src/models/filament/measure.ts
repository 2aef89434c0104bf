/** The constants of the motion, read off computed curves without their formulas. */
import type { Task } from "../../numerics/task.ts";
import { exactFilament, tangentOnStep, type Filament } from "./filament.ts";
import type { Polygon } from "./polygon.ts";
import { angleBetween, chord } from "./space.ts";

/** The angle at the first corner with s ≥ 0. */
export function measureAngle(filament: Filament): number {
  const [before, after] = [-1, 0].map((i) => tangentOnStep(filament, filament.parity + i));
  return angleBetween(filament.polygon.space, before, after);
}

/**
 * c₀ as √t times the curvature at s = 0, by a central difference at t = 1/q of a period, for
 * q ≡ 2 mod 4. The error falls like 1/q. De la Hoz, Kumar and Vega (2021), Table 3.
 */
export function cornerStrength(filament: Filament): number {
  const { polygon } = filament;
  const q = 2 * filament.n;
  const ds = (2 * polygon.l) / q;
  const change = chord(polygon.space, tangentOnStep(filament, 2), tangentOnStep(filament, -2));
  return (Math.sqrt(polygon.period / q) * change) / (2 * ds);
}

export function* measureCornerStrength(polygon: Polygon, q: number): Task<number> {
  return cornerStrength(yield* exactFilament(polygon, { p: 1, q }));
}

/**
 * The mean over a side of the upward velocity (T ∧ T_s)₃, at t = 1/q of a period. It tends to the
 * speed like 1/q. De la Hoz, Kumar and Vega (2021), eq. 41.
 */
export function* measureSpeed(polygon: Polygon, q: number): Task<number> {
  const filament = yield* exactFilament(polygon, { p: 1, q });
  const { n, tangents } = filament;
  const upward = (a: ArrayLike<number>, b: ArrayLike<number>): number => a[0] * b[1] - a[1] * b[0];
  const across = (i: number): number =>
    upward(tangentOnStep(filament, i - 1), tangentOnStep(filament, i));
  let sum = across(0) + across(n);
  for (let i = 3; i < 3 * n; i += 3) {
    sum += 2 * (tangents[i - 3] * tangents[i + 1] - tangents[i - 2] * tangents[i]);
  }
  const angle = measureAngle(filament);
  return (sum * angle) / polygon.space.sn(angle) / polygon.l;
}
