/** The nodes and the time steps of a simulation. The page reads this too, for the cost. */
import { reduce, type Fraction } from "../../../numerics/fraction.ts";
import { polygonOf, type Polygon } from "../../../numerics/filament/polygon.ts";
import { wholeSpan } from "../outline.ts";
import type { PolygonParams } from "../parameters.ts";

/**
 * The largest stable Δt/Δs² for small waves. The shortest has the frequency 16/(3Δs²) under the
 * five-point stencil, and RK4 is stable up to Δt times frequency = 2√2.
 */
export const STABILITY_LIMIT = (3 * Math.SQRT2) / 8;

/** De la Hoz, Kumar and Vega (2021) compare at this many times in a period. With 64 nodes a side they are their steps too. */
const PAPER_TIMES = 1260;
/** An automatic step lands on every multiple of 1/12 of a period, where the shapes are simplest. */
const SIMPLE_TIMES = 12;

const MOST_ROWS = 2520;

/** Node j is at s = jΔs. Both ends belong to the range. */
export interface NodeRange {
  from: number;
  to: number;
  /** If given, only one node in so many is meant, starting with the first. */
  stride?: number;
}

export interface Plan {
  polygon: Polygon;
  isFixed: boolean;
  /** Nodes a side. */
  m: number;
  ds: number;
  dt: number;
  /** Whether the step is automatic, and so may be shortened if it proves unstable. */
  mayShorten: boolean;
  /** Twice the node about which the curve is symmetric. It is odd if that lies between two. */
  mirror: number;
  /** The nodes that are stepped: half a side, or half the sides between fixed ends. */
  stepped: NodeRange;
  /** The nodes at which the error is measured: one side, or the inner half between fixed ends. */
  compared: NodeRange;
  /** The final time, in periods. */
  end: Fraction;
  /** The steps are checked against the exact curve this many times in a period… */
  checksPerPeriod: number;
  /** …and this many times after the start. The last check is at the final time. */
  checks: number;
  stepsPerCheck: number;
}

/** Rounds up, but not for a rounding error. */
export function countUp(x: number): number {
  return Math.ceil(x * (1 - 1e-12));
}

function nodesOf(params: PolygonParams): Pick<Plan, "mirror" | "stepped" | "compared"> {
  const m = params.nodesPerSide;
  if (params.ends === "periodic") {
    return { mirror: 0, stepped: { from: 0, to: m >> 1 }, compared: { from: 0, to: m - 1 } };
  }
  const { first, count } = wholeSpan(params);
  const mirror = (2 * first + count) * m;
  const from = Math.ceil(mirror / 2 - (count * m) / 4);
  return {
    mirror,
    stepped: { from: Math.ceil(mirror / 2), to: (first + count) * m },
    compared: { from, to: mirror - from },
  };
}

export function planOf(params: PolygonParams): Plan {
  const polygon = polygonOf(params);
  const m = params.nodesPerSide;
  const end = reduce(params);
  const periods = end.p / end.q;
  // The automatic step has Δt/Δs² = 0.517: corners make the true limit a little below the linear.
  const steps = params.dt === "auto" ? PAPER_TIMES * (m / 64) ** 2 : polygon.period / params.dt;
  // A short run is checked more often, so that it still has frames enough to play.
  const mostChecks = PAPER_TIMES * Math.max(1, Math.min(16, Math.floor(0.2 / periods)));
  const stepsPerCheck = countUp(steps / mostChecks);
  const multiple = params.dt === "auto" ? SIMPLE_TIMES : 1;
  const checksPerPeriod = multiple * countUp(steps / stepsPerCheck / multiple);
  return {
    polygon,
    isFixed: params.ends === "fixed",
    m,
    ds: polygon.l / m,
    dt: polygon.period / (checksPerPeriod * stepsPerCheck),
    mayShorten: params.dt === "auto",
    ...nodesOf(params),
    end,
    checksPerPeriod,
    checks: Math.ceil((end.p * checksPerPeriod) / end.q),
    stepsPerCheck,
  };
}

/** A longer run keeps only some of its checks, so that memory does not grow with it. */
export function rowStride({ checks }: Plan): number {
  return Math.max(1, Math.ceil(checks / MOST_ROWS));
}

export function sizeOf({ from, to, stride = 1 }: NodeRange): number {
  return Math.floor((to - from) / stride) + 1;
}
