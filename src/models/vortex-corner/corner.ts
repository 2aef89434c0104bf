import type { Task } from "../../numerics/task.ts";
import { spaces, type Geometry } from "../../numerics/filament/space.ts";
import type { Vector } from "../../numerics/filament/vector.ts";
import { farJet, farReach, matchFarField, type FarField } from "./far-field.ts";
import { integrate, nearJet, type NearField } from "./near-field.ts";

/** Beyond this s/√t the tangent is at its limit, to rounding. */
const SETTLED = 1e17;

/** The self-similar solution X(s, t) = √t X(s/√t, 1), whose frame at s = 0 is the identity. */
export interface Corner {
  geometry: Geometry;
  c0: number;
  /** The tangent's limit as s → ∞, from the integration. */
  limit: Vector;
  near: NearField;
  far: FarField;
}

/** Points and tangents, as consecutive triples. */
export interface Samples {
  X: Float64Array;
  T: Float64Array;
}

export function* solveCorner(geometry: Geometry, c0: number): Task<Corner> {
  const kappa = spaces[geometry].sigma * c0 ** 2;
  const near = yield* integrate(c0, kappa, farReach(kappa));
  const far = matchFarField(kappa, near.knots[near.knots.length - 1], near.atEnd);
  return { geometry, c0, limit: [far.weights[0], far.weights[3], far.weights[6]], near, far };
}

/** The solution at these arc lengths. At t = 0 the tip has the tangent of the arm that begins there. */
export function sample({ near, far, limit }: Corner, s: ArrayLike<number>, t: number): Samples {
  const X = new Float64Array(3 * s.length);
  const T = new Float64Array(3 * s.length);
  const jet = new Float64Array(9);
  const size = Math.sqrt(t);
  const joint = near.knots[near.knots.length - 1];
  for (let k = 0; k < s.length; k++) {
    const distance = Math.abs(s[k]);
    const similar = distance / size;
    const isSettled = !(similar < SETTLED);
    if (similar <= joint) nearJet(near, similar, jet);
    else if (!isSettled) farJet(far, similar, jet);
    for (let axis = 0; axis < 3; axis++) {
      // X(−s) = (−X₁, X₂, X₃)(s) and T(−s) = (T₁, −T₂, −T₃)(s).
      const point = isSettled ? distance * limit[axis] : size * jet[3 * axis];
      const tangent = isSettled ? limit[axis] : jet[3 * axis + 1];
      X[3 * k + axis] = s[k] < 0 && axis === 0 ? -point : point;
      T[3 * k + axis] = s[k] < 0 && axis > 0 ? -tangent : tangent;
    }
  }
  return { X, T };
}

/** Turns vectors about the first axis, in place, so that the arms lie in the plane X₃ = 0. */
export function layFlat({ limit: [, A2, A3] }: Corner, vectors: Float64Array): Float64Array {
  const across = Math.hypot(A2, A3);
  if (across === 0) return vectors;
  const [cos, sin] = [A2 / across, A3 / across];
  for (let i = 0; i < vectors.length; i += 3) {
    const y = vectors[i + 1];
    vectors[i + 1] = cos * y + sin * vectors[i + 2];
    vectors[i + 2] = cos * vectors[i + 2] - sin * y;
  }
  return vectors;
}

/**
 * Arc lengths from −L to L that follow the curve at time t: its frame turns by about `turn` from
 * one to the next, out to s/√t = `detailed`. Further out each is a twentieth beyond the last.
 */
export function arcLengths(
  { c0 }: Corner,
  L: number,
  t: number,
  turn: number,
  detailed: number,
): Float64Array {
  // A curve much smaller than this is a corner to the eye.
  const size = Math.max(Math.sqrt(t), 1e-6 * L);
  const half = [];
  for (let s = 0; s < L;) {
    half.push(s);
    const fine = Math.min(L / 64, (size * turn) / (s / size / 2 + c0 + 1));
    s += s < detailed * size ? fine : s / 20;
  }
  half.push(L);
  return Float64Array.from([
    ...half
      .slice(1)
      .map((s) => -s)
      .reverse(),
    ...half,
  ]);
}
