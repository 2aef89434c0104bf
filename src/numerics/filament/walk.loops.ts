/** The loops of `walk.ts`. */
import { toInt, type Fixed, type Int, type Scratch } from "../compiled/subset.ts";
import { gcd } from "../fraction.ts";
import type { RootsOfUnity } from "../roots-of-unity.ts";
import { parityOf, phaseInverse } from "./gauss-phases.ts";
import { angleAfter, sidesPerSide } from "./polygon.ts";

/** Where each vector at the end of a walk begins in its state. */
const TANGENT = 0;
const POSITION = 3;
const POSITION_SUM = 6;
export const STATE_LENGTH = 9;

// A placement says how a finished walk is turned and moved into its polygon. These are its entries.
/** The rotation about the first axis that takes the last tangent into the plane X₃ = 0. */
export const COS = 0;
export const SIN = 1;
/** X₂(0, t), which puts the end of the half side on its mirror plane. */
export const Y = 2;
/** X₃(0, t) − ct, which gives the curve the mean height ct. */
export const Z = 3;
/** The same two for s = l/2, turned about the axis to X₁ = 0. They are those of s = 0 half a period later. */
export const MIDDLE_Y = 4;
export const MIDDLE_Z = 5;
/** By what fraction the last tangent misses the mirror line. Only rounding makes it nonzero. */
export const CLOSURE = 6;
export const PLACEMENT_LENGTH = 7;

/** What a walk needs of its polygon. `sn` and `tn` are those of l/2. */
export interface Side {
  sigma: number;
  Lambda: number;
  l: number;
  sn: number;
  tn: number;
}

export interface Corners {
  /** As in `GaussPhases`. */
  q: Int;
  n: Int;
  parity: Int;
  inverse: number;
  sigma: number;
  /** sn α and cs α − 1 for the angle α of a corner, and for half of it. */
  fullS: number;
  fullK: number;
  halfS: number;
  halfK: number;
}

function snOf(sigma: number, x: number): number {
  return sigma > 0 ? Math.sinh(x) : Math.sin(x);
}

/** Sets the corners for the time p/q. */
function begin({ sigma, Lambda }: Side, p: number, q: number, corners: Corners): void {
  const divisor = gcd(p, q);
  corners.q = toInt(q / divisor);
  corners.n = toInt(sidesPerSide(q / divisor));
  corners.parity = toInt(parityOf(q / divisor));
  corners.inverse = phaseInverse(p / divisor, q / divisor);
  corners.sigma = sigma;
  const angle = angleAfter(sigma, Lambda, corners.n);
  const quarter = snOf(sigma, angle / 4);
  // cs α − 1 is written as 2σ sn²(α/2), which keeps its digits when α is small.
  corners.fullS = snOf(sigma, angle);
  corners.halfS = snOf(sigma, angle / 2);
  corners.fullK = 2 * sigma * (corners.halfS * corners.halfS);
  corners.halfK = 2 * sigma * (quarter * quarter);
}

/** `roots` and `tangents` may be empty. */
function takeSteps(
  { q, n, parity, inverse, sigma, fullS, fullK, halfS, halfK }: Corners,
  roots: RootsOfUnity,
  state: Float64Array,
  tangents: Float64Array,
): void {
  const order: number = roots.cos.length;
  const stride = toInt(order / q);
  // Corner j has the phase inverse·j(j + parity) mod q, which is advanced by differences.
  let phase = 0;
  let increment = toInt((inverse * (1 + parity)) % q);
  const secondDifference = toInt((2 * inverse) % q);

  let t1: number = 1;
  let t2: number = 0;
  let t3: number = 0;
  let a1: number = 0;
  let a2: number = 1;
  let a3: number = 0;
  let b1: number = 0;
  let b2: number = 0;
  let b3: number = 1;
  let x1: number = 0;
  let x2: number = 0;
  let x3: number = 0;
  let sum2: number = 0;
  let sum3: number = 0;

  for (let i = 0; i <= n; i++) {
    if ((i & 1) === parity) {
      const S = i === 0 || i === n ? halfS : fullS;
      const K = i === 0 || i === n ? halfK : fullK;
      const cos = stride > 0 ? roots.cos[phase * stride] : Math.cos((2 * Math.PI * phase) / q);
      const sin = stride > 0 ? roots.sin[phase * stride] : Math.sin((2 * Math.PI * phase) / q);
      phase += increment;
      if (phase >= q) phase -= q;
      increment += secondDifference;
      if (increment >= q) increment -= q;

      const u1 = cos * a1 + sin * b1;
      const u2 = cos * a2 + sin * b2;
      const u3 = cos * a3 + sin * b3;
      const d1 = sigma * S * t1 + K * u1;
      const d2 = sigma * S * t2 + K * u2;
      const d3 = sigma * S * t3 + K * u3;
      t1 += K * t1 + S * u1;
      t2 += K * t2 + S * u2;
      t3 += K * t3 + S * u3;
      a1 += cos * d1;
      a2 += cos * d2;
      a3 += cos * d3;
      b1 += sin * d1;
      b2 += sin * d2;
      b3 += sin * d3;
    }
    if (i === n) break;
    if (tangents.length > 0) {
      tangents[3 * i] = t1;
      tangents[3 * i + 1] = t2;
      tangents[3 * i + 2] = t3;
    }
    sum2 += x2 + t2 / 2;
    sum3 += x3 + t3 / 2;
    x1 += t1;
    x2 += t2;
    x3 += t3;
  }
  state[TANGENT + 1] = t2;
  state[TANGENT + 2] = t3;
  state[POSITION] = x1;
  state[POSITION + 1] = x2;
  state[POSITION + 2] = x3;
  state[POSITION_SUM + 1] = sum2;
  state[POSITION_SUM + 2] = sum3;
}

/** Writes the placement of a finished walk of n steps, from `at` on. */
function place(
  { sigma, l, sn, tn }: Side,
  n: number,
  state: Float64Array,
  out: Float64Array,
  at: Int,
): void {
  const h = l / (2 * n);
  const rho = Math.hypot(state[TANGENT + 1], state[TANGENT + 2]);
  const cos = state[TANGENT + 1] / rho;
  const sin = state[TANGENT + 2] / rho;
  const z = (-h * (cos * state[POSITION_SUM + 2] - sin * state[POSITION_SUM + 1])) / n;
  out[at + COS] = cos;
  out[at + SIN] = sin;
  out[at + Y] =
    (sigma * h * state[POSITION]) / tn -
    h * (cos * state[POSITION + 1] + sin * state[POSITION + 2]);
  out[at + Z] = z;
  out[at + MIDDLE_Y] = (sigma * h * state[POSITION]) / sn;
  out[at + MIDDLE_Z] = z + h * (cos * state[POSITION + 2] - sin * state[POSITION + 1]);
  out[at + CLOSURE] = Math.abs(rho / sn - 1);
}

/**
 * Walks at each time, given as p and q in turn, from time `from` on until about `most` steps are taken. Returns the
 * next time. `tangents` is empty, or takes those of a single walk.
 */
export function walkAt(
  side: Side,
  times: Readonly<Float64Array>,
  roots: Fixed<RootsOfUnity>,
  corners: Scratch<Corners>,
  state: Scratch<Float64Array>,
  tangents: Float64Array,
  placements: Float64Array,
  from: Int,
  most: Int,
): Int {
  let k = from;
  for (let work = 0; 2 * k < times.length && work < most; k++) {
    begin(side, times[2 * k], times[2 * k + 1], corners);
    takeSteps(corners, roots, state, tangents);
    place(side, corners.n, state, placements, PLACEMENT_LENGTH * k);
    work += corners.n;
  }
  return k;
}
