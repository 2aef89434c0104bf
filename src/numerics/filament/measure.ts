/** The constants of the motion, read off computed curves without their formulas. */
import type { Task } from "../task.ts";
import { evaluate, exactFilament, gather, tangentOnStep, type Filament } from "./filament.ts";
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
  const steps = Int32Array.from({ length: filament.n + 1 }, (_, j) => 2 * j + filament.parity - 1);
  const T = gather(filament, "T", steps);
  let sum = 0;
  for (let i = 3; i < T.length; i += 3) sum += T[i - 3] * T[i + 1] - T[i - 2] * T[i];
  const angle = measureAngle(filament);
  return (sum * angle) / polygon.space.sn(angle) / polygon.l;
}

/** The angle about the axis from a corner at the start to the same corner a period later. */
export function* measureTurn(polygon: Polygon): Task<number> {
  const later = yield* exactFilament(polygon, { p: 1, q: 1 });
  const [x, y] = evaluate(later, later.slide).X;
  return Math.atan2(x, -y);
}
