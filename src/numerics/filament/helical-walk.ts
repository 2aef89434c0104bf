/**
 * A helical polygon at a rational time. After de la Hoz, Kumar and Vega (2020), On the evolution of the
 * vortex filament equation for regular M-polygons with nonzero torsion. It has no mirror symmetry, so a
 * whole side is walked, along σ = s − 2θt/l, in which the corners stand still.
 */
import { reduce, type Fraction } from "../fraction.ts";
import type { RootsOfUnity } from "../roots-of-unity.ts";
import { gaussJacobi } from "../special/gauss-jacobi.ts";
import { progress, type Task } from "../task.ts";
import { gaussPhases } from "./gauss-phases.ts";
import { turningAngle, type Polygon } from "./polygon.ts";
import { cross, inner, norm, plus, times, unit, type Vector } from "./vector.ts";

/** Corners between two fresh starts of the recurrence for the twist, and between two pauses. */
const RENEWAL = 1024;
const CORNERS_A_SLICE = 1 << 17;

/** The corners of a side: how many, whether the first is half a step in, and the direction of each without torsion. */
export interface CornerPhases {
  n: number;
  parity: number;
  cos: Float64Array;
  sin: Float64Array;
}

/** `roots`, of an order that the denominator divides, saves the sines and cosines. */
export function cornersAt(time: Fraction, roots?: RootsOfUnity): CornerPhases {
  const { n, q, parity, inverse } = gaussPhases(time);
  const [cos, sin] = [new Float64Array(n), new Float64Array(n)];
  const stride = roots ? (roots.cos.length / q) | 0 : 0;
  const secondDifference = ((2 * inverse) % q) | 0;
  for (let j = 0, phase = 0, increment = ((inverse * (1 + parity)) % q) | 0; j < n; j++) {
    cos[j] = roots ? roots.cos[phase * stride] : Math.cos((2 * Math.PI * phase) / q);
    sin[j] = roots ? roots.sin[phase * stride] : Math.sin((2 * Math.PI * phase) / q);
    phase += increment;
    if (phase >= q) phase -= q;
    increment += secondDifference;
    if (increment >= q) increment -= q;
  }
  return { n, parity, cos, sin };
}

/** A walked side, and how it is put in its place but for a turn about the third axis. */
export interface HelicalSide {
  /** The new axes, in the coordinates of the walk. */
  axes: Vector[];
  /** X at σ = 0. */
  start: Vector;
  /** The angle by which the next side is turned against this one. */
  alpha: number;
  /** The rate at which the missing turn changes with θ. */
  turnRate: number;
  /** The point of the walk at the σ that was asked for. */
  marked: Vector;
}

/**
 * Walks a side with the torsion angle θ, from just before σ = 0. `tangents` receives the tangent before
 * the first corner and after each. `mark` is a share of the side.
 */
export function walkSide(
  polygon: Polygon,
  { n, parity, cos: phaseCos, sin: phaseSin }: CornerPhases,
  theta: number,
  t: number,
  mark = 0,
  tangents?: Float64Array,
): HelicalSide {
  const { l, Lambda } = polygon;
  const angle = turningAngle(polygon, n);
  const [S, K] = [Math.sin(angle), -2 * Math.sin(angle / 2) ** 2];
  const [twistCos, twistSin] = [Math.cos(theta / n), Math.sin(theta / n)];
  const markedStep = mark * n - parity / 2;
  const markedCorner = Math.min(n - 1, Math.floor(markedStep));
  // The frame, the position in steps, its integral, and Σ X ∧ dX. Destructuring would box them.
  let t1 = 1,
    t2 = 0,
    t3 = 0,
    a1 = 0,
    a2 = 1,
    a3 = 0,
    b1 = 0,
    b2 = 0,
    b3 = 1;
  let x1 = parity / 2,
    x2 = 0,
    x3 = 0,
    m1 = parity / 8,
    m2 = 0,
    m3 = 0,
    w1 = 0,
    w2 = 0,
    w3 = 0;
  let turnCos = 1,
    turnSin = 0;
  let marked: Vector = [mark * n, 0, 0];
  tangents?.set([1, 0, 0]);
  for (let j = 0; j < n; j++) {
    if (j % RENEWAL === RENEWAL - 1) {
      turnCos = Math.cos((j * theta) / n);
      turnSin = Math.sin((j * theta) / n);
    }
    const cos = phaseCos[j] * turnCos - phaseSin[j] * turnSin;
    const sin = phaseSin[j] * turnCos + phaseCos[j] * turnSin;
    const nextCos = turnCos * twistCos - turnSin * twistSin;
    turnSin = turnSin * twistCos + turnCos * twistSin;
    turnCos = nextCos;

    const u1 = cos * a1 + sin * b1;
    const u2 = cos * a2 + sin * b2;
    const u3 = cos * a3 + sin * b3;
    const d1 = K * u1 - S * t1;
    const d2 = K * u2 - S * t2;
    const d3 = K * u3 - S * t3;
    t1 += K * t1 + S * u1;
    t2 += K * t2 + S * u2;
    t3 += K * t3 + S * u3;
    a1 += cos * d1;
    a2 += cos * d2;
    a3 += cos * d3;
    b1 += sin * d1;
    b2 += sin * d2;
    b3 += sin * d3;
    if (tangents) {
      tangents[3 * j + 3] = t1;
      tangents[3 * j + 4] = t2;
      tangents[3 * j + 5] = t3;
    }
    if (j === markedCorner) marked = plus([x1, x2, x3], [t1, t2, t3], markedStep - j);

    const step = j === n - 1 ? 1 - parity / 2 : 1;
    w1 += step * (x2 * t3 - x3 * t2);
    w2 += step * (x3 * t1 - x1 * t3);
    w3 += step * (x1 * t2 - x2 * t1);
    m1 += step * (x1 + (step * t1) / 2);
    m2 += step * (x2 + (step * t2) / 2);
    m3 += step * (x3 + (step * t3) / 2);
    x1 += step * t1;
    x2 += step * t2;
    x3 += step * t3;
  }

  // The frame, once it has turned by θ about T, has rotated by α about the polygon's axis.
  const e1 = plus(times(Math.cos(theta), [a1, a2, a3]), [b1, b2, b3], Math.sin(theta));
  const e2 = plus(times(Math.cos(theta), [b1, b2, b3]), [a1, a2, a3], -Math.sin(theta));
  const rotation: Vector = [e1[2] - e2[1], e2[0] - t3, t2 - e1[0]];
  const alpha = Math.atan2(norm(rotation), t1 + e1[1] + e2[2] - 1);
  const [h, up] = [l / n, unit(rotation)];
  const chord = times(h, [x1, x2, x3]);
  const across = unit(cross(up, chord));
  const axes = [cross(across, up), across, up];
  const [D1, D3] = [inner(chord, axes[0]), inner(chord, up)];
  const meanHeight = (h / n) * inner([m1, m2, m3], up) - D3 / 2;
  const height =
    (4 * Lambda * t) / (l * Math.tan(alpha / 2)) + (2 * theta * t * D3) / l ** 2 - meanHeight;
  const start: Vector = [-D1 / 2, -D1 / (2 * Math.tan(alpha / 2)), height];
  const swept = h * h * inner([w1, w2, w3], across) + height * D1 - start[0] * D3;
  return { axes, start, alpha, turnRate: swept / (l * D1), marked: times(h, marked) };
}

const rules = new Map<number, ReturnType<typeof gaussJacobi>>();

/** A Gauss rule for ∫ dθ′ from 0 to θ, in u with sin(θ′/2) = tan(ρ/2)·sinh u. The count is empirical, for 10⁻¹². */
export function torsionRule({ pitch, rho }: Polygon): { theta: number; weight: number }[] {
  const [end, slope] = [Math.atanh(pitch), Math.tan(rho / 2)];
  const count = Math.ceil(8 + 9 * end);
  const rule = rules.get(count) ?? gaussJacobi(count, 0, 0);
  rules.set(count, rule);
  return rule.map(({ t, weight }) => {
    const half = Math.asin(slope * Math.sinh(end * t));
    return {
      theta: 2 * half,
      weight: (weight * end * 2 * slope * Math.cosh(end * t)) / Math.cos(half),
    };
  });
}

/**
 * The turn β about the third axis, which the algebra leaves open. A change of θ at a fixed corner angle turns
 * the tangent by X ∧ T/l, so β follows by integrating from the planar polygon.
 */
export function* missingTurn(
  polygon: Polygon,
  corners: CornerPhases,
  t: number,
  rule = torsionRule(polygon),
): Task<number> {
  let [beta, work] = [polygon.rho / 2, 0];
  for (const [k, { theta, weight }] of rule.entries()) {
    beta += weight * walkSide(polygon, corners, theta, t).turnRate;
    if ((work += corners.n) < CORNERS_A_SLICE) continue;
    work = 0;
    yield progress("Building the polygon", k / rule.length);
  }
  return beta;
}

/** How far the corners have slid by this time, as a whole number of sides and a share of one more. */
export function slideAt({ theta }: Polygon, time: Fraction): { sides: number; share: number } {
  const { p, q } = reduce(time);
  const slid = (theta * (p / q)) / Math.PI;
  return { sides: Math.floor(slid), share: slid - Math.floor(slid) };
}

/** The angle by which the corners turn about the axis in a period. */
export function turnInAPeriod(polygon: Polygon): number {
  const { l, theta, rho, Lambda } = polygon;
  const integral = torsionRule(polygon).reduce((sum, node) => {
    const [sinRho, sinTheta] = [Math.sin(rho / 2), Math.sin(node.theta / 2)];
    const half = Math.asin(Math.hypot(sinRho, Math.cos(rho / 2) * sinTheta));
    return sum + node.weight * ((4 * Lambda) / Math.tan(half) - 4 * half);
  }, 0);
  return (l * theta) / Math.PI + integral / (2 * Math.PI);
}

/** A vector of the walk, in its place and turned by an angle about the third axis. */
export function aligned(
  { axes }: HelicalSide,
  v: Vector,
  angle: number,
  origin: Vector = [0, 0, 0],
): Vector {
  const [x, y, z] = plus(origin, axes.map((axis) => inner(axis, v)) as Vector);
  return [Math.cos(angle) * x - Math.sin(angle) * y, Math.sin(angle) * x + Math.cos(angle) * y, z];
}
