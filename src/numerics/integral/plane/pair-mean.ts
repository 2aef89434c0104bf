/**
 * The mean of the kernel over two edges. Homogeneity gives a closed form for an edge with itself,
 * and single integrals for edges that share a node (Duffy's map). The rest is Gauss quadrature,
 * whose error falls like B⁻²ⁿ for the Bernstein ellipse B that reaches the singularity. A `demand`
 * is the least B²ⁿ to accept.
 */
import type { Int } from "../../compiled/subset.ts";
import { gaussRule } from "../../fem/rules.ts";
import type { Edges } from "./edges.ts";
import { valueAt, type RadialPart } from "./radial.ts";

const MOST_POINTS = 10;
const MOST_HALVINGS = 24;
/** No charge of a well-shaped mesh is larger: those of a grid of cut squares reach 2. */
const USUAL_CHARGE = 3;
/** Of the lengths of neighbouring edges. */
const USUAL_RATIO = 2;
/** Edges that touch are few and their errors all have one sign, so they get more. Empirical. */
const TOUCHING_FACTOR = 10;
const HIGHEST_DEMAND = 1e14;
/** With larger charges, rounding leaves fewer than about three digits at small s. */
const LARGEST_CHARGE = 2e4;

/**
 * The demand of each edge. Flat triangles have charges as large as their aspect ratio, and the sums
 * over them cancel like its cube.
 */
export function demandsOf({ count, charges }: Edges, usual: number): Float64Array {
  const demands = new Float64Array(count);
  for (let e = 0; e < count; e++) {
    let charge = USUAL_CHARGE;
    for (let k = charges.starts[e]; k < charges.starts[e + 1]; k++) {
      charge = Math.max(charge, Math.abs(charges.values[k]));
    }
    if (!(charge <= LARGEST_CHARGE)) {
      throw new Error(
        "The triangles are too flat for the integral operator. " +
          "Take a smaller step or a domain that is less thin.",
      );
    }
    const excess = charge / USUAL_CHARGE;
    demands[e] = Math.min(HIGHEST_DEMAND, usual * excess * excess * excess);
  }
  return demands;
}

/** The distance between middles, in lengths of the longer edge, from which two points will do. */
export function twoPointRange(demand: number): number {
  const ellipse = Math.sqrt(Math.sqrt(demand));
  return (ellipse + 1 / ellipse + 2) / 4;
}

export interface PairData extends Pick<Edges, "ends" | "segments" | "lengths"> {
  demands: Float64Array;
  /** The Gauss rules of one point, of two, and so on, one after another. */
  rules: Float64Array;
}

export function pairData({ ends, segments, lengths }: Edges, demands: Float64Array): PairData {
  const rules = Array.from({ length: MOST_POINTS }, (_, k) => [...gaussRule(k + 1)]);
  return { ends, segments, lengths, demands, rules: Float64Array.from(rules.flat()) };
}

/** Room for each depth of halving to hold the vectors d, p and q of the offset d + u·p − v·q. */
export function newStack(): Float64Array {
  return new Float64Array(6 * (MOST_HALVINGS + 1));
}

/** The mean of g over edges e and f, with all lengths multiplied by `scale`. */
export function pairMean(
  { ends, segments, lengths, demands, rules }: PairData,
  values: RadialPart,
  stack: Float64Array,
  e: Int,
  f: Int,
  scale: number,
): number {
  const { s, strength } = values;
  if (e === f) {
    const rho = scale * lengths[e] * (scale * lengths[e]);
    const rest = strength * ((rho * (7 - 2 * s)) / 3 - 10 + 4 * s);
    return (2 * valueAt(values, rho) + rest) / ((3 - 2 * s) * (4 - 2 * s));
  }
  let demand = Math.max(demands[e], demands[f]);
  // Both edges start from their common node, if they have one.
  const a =
    2 * e + (ends[2 * e + 1] === ends[2 * f] || ends[2 * e + 1] === ends[2 * f + 1] ? 1 : 0);
  const b = 2 * f + (ends[a] === ends[2 * f + 1] ? 1 : 0);
  const px = scale * (segments[2 * (a ^ 1)] - segments[2 * a]);
  const py = scale * (segments[2 * (a ^ 1) + 1] - segments[2 * a + 1]);
  const qx = scale * (segments[2 * (b ^ 1)] - segments[2 * b]);
  const qy = scale * (segments[2 * (b ^ 1) + 1] - segments[2 * b + 1]);
  if (ends[a] !== ends[b]) {
    stack[0] = scale * (segments[2 * a] - segments[2 * b]);
    stack[1] = scale * (segments[2 * a + 1] - segments[2 * b + 1]);
    stack[2] = px;
    stack[3] = py;
    stack[4] = qx;
    stack[5] = qy;
    // A hat on the shorter edge has little energy, against which the errors on the longer count.
    const ratio = Math.max(lengths[e] / lengths[f], lengths[f] / lengths[e]);
    if (ratio > USUAL_RATIO) demand *= (ratio / USUAL_RATIO) * (ratio / USUAL_RATIO);
    return apart(rules, values, stack, demand, 0);
  }
  demand *= TOUCHING_FACTOR;
  const meanRho = (4 * (px * px + py * py + qx * qx + qy * qy)) / 3 - 2 * (px * qx + py * qy);
  let sum = strength * (meanRho / 2 - 2);
  for (let side = 0; side < 2; side++) {
    stack[0] = side > 0 ? px : qx;
    stack[1] = side > 0 ? py : qy;
    stack[2] = 0;
    stack[3] = 0;
    stack[4] = side > 0 ? qx : px;
    stack[5] = side > 0 ? qy : py;
    sum += apart(rules, values, stack, demand, 0);
  }
  return sum / (4 - 2 * s);
}

/** The mean over two disjoint segments on the stack, of which the first may be a point. */
function apart(
  rules: Float64Array,
  values: RadialPart,
  stack: Float64Array,
  demand: number,
  at: Int,
): number {
  const dx = stack[at];
  const dy = stack[at + 1];
  const px = stack[at + 2];
  const py = stack[at + 3];
  const qx = stack[at + 4];
  const qy = stack[at + 5];
  const p = Math.sqrt(px * px + py * py);
  const q = Math.sqrt(qx * qx + qy * qy);
  // The major axis of the ellipse about one segment that touches the other, nearly. The middle of
  // the longer one may be closer than its ends, which shows in the ellipse about it.
  let axisP: number;
  let axisQ: number;
  const mx = dx + (px - qx) / 2;
  const my = dy + (py - qy) / 2;
  const middle = Math.sqrt(mx * mx + my * my);
  if (middle > 2 * (p + q)) {
    axisP = 2 * middle - q;
    axisQ = 2 * middle - p;
  } else {
    const d00 = Math.sqrt(dx * dx + dy * dy);
    const d01 = Math.sqrt((dx - qx) * (dx - qx) + (dy - qy) * (dy - qy));
    const d10 = Math.sqrt((dx + px) * (dx + px) + (dy + py) * (dy + py));
    const d11 = Math.sqrt((dx + px - qx) * (dx + px - qx) + (dy + py - qy) * (dy + py - qy));
    axisP = Math.min(d00 + d10, d01 + d11);
    axisQ = Math.min(d00 + d01, d10 + d11);
    const shared = Math.min(axisP * axisP - p * p, axisQ * axisQ - q * q);
    if (p < q) axisP = Math.sqrt(p * p + shared);
    else axisQ = Math.sqrt(q * q + shared);
  }
  const countP = p === 0 ? 1 : pointsFor(axisP / p, demand);
  const countQ = pointsFor(axisQ / q, demand);
  if ((countP > MOST_POINTS || countQ > MOST_POINTS) && at < 6 * MOST_HALVINGS) {
    return halved(rules, values, stack, demand, at, p > q ? 2 : 4);
  }
  const usedP = countP < MOST_POINTS ? countP : MOST_POINTS;
  const usedQ = countQ < MOST_POINTS ? countQ : MOST_POINTS;
  const firstP = 3 * ((usedP * (usedP - 1)) >> 1);
  const firstQ = 3 * ((usedQ * (usedQ - 1)) >> 1);
  let sum: number = 0;
  for (let i = firstP; i < firstP + 3 * usedP; i += 3) {
    const x = dx + rules[i] * px;
    const y = dy + rules[i] * py;
    let inner: number = 0;
    for (let j = firstQ; j < firstQ + 3 * usedQ; j += 3) {
      const u = x - rules[j] * qx;
      const v = y - rules[j] * qy;
      inner += rules[j + 2] * valueAt(values, u * u + v * v);
    }
    sum += rules[i + 2] * inner;
  }
  return sum;
}

function halved(
  rules: Float64Array,
  values: RadialPart,
  stack: Float64Array,
  demand: number,
  at: Int,
  vector: 2 | 4,
): number {
  const next = at + 6;
  for (let k = 0; k < 6; k++) stack[next + k] = stack[at + k];
  stack[next + vector] /= 2;
  stack[next + vector + 1] /= 2;
  const first = apart(rules, values, stack, demand, next);
  const sign = vector === 2 ? 1 : -1;
  stack[next] += sign * stack[next + vector];
  stack[next + 1] += sign * stack[next + vector + 1];
  return (first + apart(rules, values, stack, demand, next)) / 2;
}

/** Gauss points for a singularity on the ellipse with this major axis, in lengths of the segment. */
function pointsFor(axis: number, demand: number): Int {
  const ellipse = axis + Math.sqrt(Math.max(0, axis * axis - 1));
  const gain = ellipse * ellipse;
  let count = 2;
  for (let met = gain * gain; met < demand && count <= MOST_POINTS; met *= gain) count++;
  return count;
}
