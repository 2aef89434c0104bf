/** The corner laid over the polygon with the same angle. De la Hoz, Kumar and Vega (2021), section 4.1. */
import { rootsOfUnity } from "../../numerics/roots-of-unity.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { exactFilament, gather, type Filament } from "../../numerics/filament/filament.ts";
import { cornerStrength } from "../../numerics/filament/measure.ts";
import { regularPolygon, type Polygon } from "../../numerics/filament/polygon.ts";
import { cornerAt } from "../../numerics/filament/trajectory.ts";
import { cornerAngle } from "./closed-form.ts";
import { layFlat, sample, type Corner, type Samples } from "./corner.ts";

const SIDES_A_SLICE = 8192;
/** The paths are followed over the first twentieth of a period, in steps of 1/5040. */
const PATH_GRID = 5040;
const PATH_STEPS = PATH_GRID / 20;

export interface Overlay {
  /** The time is 1/q of a period. */
  q: number;
  filament: Filament;
  /** The middles of the polygon's new sides, from s = 0 to l/2. */
  s: Float64Array;
  /** The Euclidean distance between the two tangents at each. */
  mismatch: Float64Array;
  largestMismatch: number;
  /** c₀ as read off the polygon. */
  recovered: number;
}

function polygonAround({ geometry, c0 }: Corner): Polygon {
  return regularPolygon(geometry, cornerAngle(geometry, c0));
}

/** The nearest q ≡ 2 mod 4, the larger of two. */
export function twiceOdd(q: number): number {
  return 4 * Math.floor(q / 4) + 2;
}

/** The corner, turned and moved onto the polygon's corner at s = 0. Equation 49. */
export function placed(corner: Corner, polygon: Polygon, s: Float64Array, t: number): Samples {
  const { X, T } = sample(corner, s, t);
  layFlat(corner, X);
  for (let i = 1; i < X.length; i += 3) X[i] += polygon.space.sigma * polygon.radius;
  return { X, T: layFlat(corner, T) };
}

/** The comparison at 1/q of a period, for q ≡ 2 mod 4. */
export function* overlayAt(corner: Corner, q: number): Task<Overlay> {
  const polygon = polygonAround(corner);
  const filament = yield* exactFilament(polygon, { p: 1, q });
  const s = tabulate((q + 2) / 4, (k) => (2 * polygon.l * k) / q);
  const ofPolygon = gather(
    filament,
    "T",
    tabulate(s.length, (k) => 2 * k),
  );
  const mismatch = new Float64Array(s.length);
  for (let first = 0; first < s.length; first += SIDES_A_SLICE) {
    const slice = s.subarray(first, first + SIDES_A_SLICE);
    const { T } = placed(corner, polygon, slice, polygon.period / q);
    for (let k = 0, i = 3 * first; k < T.length; k += 3, i += 3) {
      const d1 = T[k] - ofPolygon[i];
      const d2 = T[k + 1] - ofPolygon[i + 1];
      const d3 = T[k + 2] - ofPolygon[i + 2];
      mismatch[i / 3] = Math.sqrt(d1 * d1 + d2 * d2 + d3 * d3);
    }
    yield progress("Comparing with the polygon", first / s.length);
  }
  return {
    q,
    filament,
    s,
    mismatch,
    largestMismatch: maxAbs(mismatch),
    recovered: cornerStrength(filament),
  };
}

export type Paths = Record<"t" | "polygonX2" | "polygonX3" | "cornerX2" | "cornerX3", Float64Array>;

/** How far the point s = 0 has moved, in the polygon and in the lone corner. */
export function* cornerPaths(corner: Corner): Task<Paths> {
  const polygon = polygonAround(corner);
  const times = Array.from({ length: PATH_STEPS + 1 }, (_, p) => ({ p, q: PATH_GRID }));
  const { y, z } = yield* cornerAt(polygon, times, rootsOfUnity(PATH_GRID));
  const t = tabulate(times.length, (k) => (polygon.period * k) / PATH_GRID);
  const [, tipY, tipZ] = layFlat(corner, sample(corner, [0], 1).X);
  return {
    t,
    polygonX2: y.map((value) => value - y[0]),
    polygonX3: z.map((value, k) => value + polygon.speed * t[k]),
    cornerX2: t.map((time) => Math.sqrt(time) * tipY),
    cornerX3: t.map((time) => Math.sqrt(time) * tipZ),
  };
}
