import type { Fraction } from "../fraction.ts";
import { progress, type Task } from "../task.ts";
import { gaussPhases } from "./gauss-phases.ts";
import { gatherHelical, helicalFilament } from "./helical-filament.ts";
import type { Polygon } from "./polygon.ts";
import type { Filament } from "./stored-side.ts";
import type { Vector } from "./vector.ts";
import { CLOSURE, COS, SIN, Y, Z } from "./walk.loops.ts";
import { walk } from "./walk.ts";

/** Steps between two pauses: a few milliseconds. */
export type { Filament };

export function* exactFilament(polygon: Polygon, time: Fraction): Task<Filament> {
  if (polygon.pitch > 0) return yield* helicalFilament(polygon, time);
  const { n, parity } = gaussPhases(time);
  const tangents = new Float64Array(3 * n);
  const stage = "Building the polygon";
  yield progress(stage, 0);
  const placement = yield* walk(polygon, [time], stage, { tangents });
  const [cos, sin, y, z, closure] = [COS, SIN, Y, Z, CLOSURE].map((entry) => placement[entry]);
  const height = z + polygon.speed * polygon.period * (time.p / time.q);
  const h = polygon.l / (2 * n);
  const points = new Float64Array(3 * n + 3);
  points.set([0, y, height]);
  let [sum1, sum2, sum3] = [0, 0, 0];
  for (let i = 0; i < 3 * n; i += 3) {
    const t2 = cos * tangents[i + 1] + sin * tangents[i + 2];
    const t3 = cos * tangents[i + 2] - sin * tangents[i + 1];
    tangents[i + 1] = t2;
    tangents[i + 2] = t3;
    points[i + 3] = h * (sum1 += tangents[i]);
    points[i + 4] = h * (sum2 += t2) + y;
    points[i + 5] = h * (sum3 += t3) + height;
  }
  return { polygon, n, parity, slide: 0, tangents, points, closure };
}

/**
 * X at the start of each step, or T on it, as consecutive triples. Step i covers
 * i·l/2n < s − slide < (i + 1)·l/2n, for any whole i; the steps must ascend.
 */
export function gather(
  filament: Filament,
  field: "X" | "T",
  steps: ArrayLike<number>,
): Float64Array {
  const { n, polygon } = filament;
  if (polygon.pitch > 0) return gatherHelical(filament, field, steps);
  const { sigma, cs, sn } = polygon.space;
  const isPoint = field === "X";
  const source = isPoint ? filament.points : filament.tangents;
  const count = steps.length;
  const values = new Float64Array(3 * count);
  // Mirroring negates the first coordinate of a point, and the other two of a tangent.
  const mirrorShift = isPoint ? 0 : 1;
  const mirrorAlong = isPoint ? -1 : 1;
  for (let k = 0; k < count;) {
    const corner = Math.floor((steps[k] + n) / (2 * n));
    const centre = 2 * n * corner;
    const c = cs(corner * polygon.l);
    const s = sn(corner * polygon.l);
    for (; k < count && steps[k] < centre + n; k++) {
      const local = (steps[k] - centre) | 0;
      const at = 3 * (local < 0 ? -local - mirrorShift : local);
      const across = local < 0 ? -mirrorAlong : 1;
      const x = (local < 0 ? mirrorAlong : 1) * source[at];
      const y = across * source[at + 1];
      values[3 * k] = c * x + sigma * s * y;
      values[3 * k + 1] = s * x + c * y;
      values[3 * k + 2] = across * source[at + 2];
    }
  }
  return values;
}

export function tangentOnStep(filament: Filament, i: number): Vector {
  const [T1, T2, T3] = gather(filament, "T", [i]);
  return [T1, T2, T3];
}

/** X and T at the arc length s. At a corner, T is that of the side which begins there. */
export function evaluate(filament: Filament, s: number): { X: Vector; T: Vector } {
  const h = filament.polygon.l / (2 * filament.n);
  // An s that is a corner but for rounding, like 0.6/0.1, counts as that corner.
  const steps = (s - filament.slide) / h;
  const i = Math.floor(steps + 4 * Number.EPSILON * Math.abs(steps));
  const [X, T] = [gather(filament, "X", [i]), tangentOnStep(filament, i)];
  const rest = s - filament.slide - i * h;
  return { X: [X[0] + rest * T[0], X[1] + rest * T[1], X[2] + rest * T[2]], T };
}
