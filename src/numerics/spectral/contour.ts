/** The fractional heat equation's solution at any time from one set of solves (Lei 2018, chapter III). */
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import { asPart, type Task } from "../task.ts";
import {
  coefficientOf,
  type Complex,
  CONTOUR_STAGE,
  type ContourRule,
  decay,
  inverse,
  ruleError,
  solveAt,
  type Station,
  stationsOf,
  STRIP,
  times,
} from "./hyperbola.ts";
import { sincNodes, sincSolve } from "./sinc.ts";
import type { Bounds } from "./spectrum.ts";

export type { ContourRule };

/** The x > 0 with x·eˣ = value. Newton's method on ln x is convex, and starts above the root. */
function lambertW(value: number): number {
  let log = Math.log(Math.log1p(value));
  for (let n = 0; n < 10; n++) log -= (Math.exp(log) + log - Math.log(value)) / (Math.exp(log) + 1);
  return Math.exp(log);
}

/**
 * The two steps of Lei (2018): k = ln N/(sN), and the k that balances the errors of spacing and of
 * truncation at time T. Both lose accuracy at times far below T, and the first one for small T too.
 */
export function contourRule(
  rule: "log" | "balanced",
  s: number,
  T: number,
  N: number,
  b: number,
): ContourRule {
  if (rule === "log") return { N, b, k: Math.log(Math.max(N, 2)) / (s * N) };
  const kappa =
    Math.cos(s * (Math.PI / 4 + STRIP)) * (Math.SQRT2 * b * Math.sin(Math.PI / 4 - STRIP)) ** s;
  const target = (2 ** (1 + s) * Math.PI * STRIP) / (kappa * T);
  return { N, b, k: lambertW(s * N * target) / (s * N) };
}

/** The largest absolute error of the rule for exp(−tλˢ) over the spectrum. */
export function contourError(rule: ContourRule, s: number, t: number, bounds: Bounds): number {
  return ruleError(rule, s, bounds, (mu) => decay(mu, t));
}

interface Solution {
  station: Station;
  re: Float64Array;
  im: Float64Array;
}

/** L⁻ˢ of the datum. */
interface SteadyState {
  s: number;
  u: Float64Array;
}

export class ContourExpansion {
  private readonly rule: ContourRule;
  private readonly solutions: Solution[];
  private readonly steady?: SteadyState;

  constructor(rule: ContourRule, solutions: Solution[], steady?: SteadyState) {
    this.rule = rule;
    this.solutions = solutions;
    this.steady = steady;
  }

  /**
   * Adds exp(−tLˢ) of the datum ("initial", for t > 0) or (1 − exp(−tLˢ))L⁻ˢ of it ("source"). The
   * second decays too slowly along the contour, so only its transient is integrated there.
   */
  addTo(out: Float64Array, s: number, t: number, part: "initial" | "source"): void {
    if (part === "initial") return this.integrate(out, s, 1, (mu) => decay(mu, t));
    if (this.steady?.s !== s) throw new RangeError(`No source of order ${s} was prepared.`);
    if (t === 0) return;
    const { u } = this.steady;
    for (let i = 0; i < out.length; i++) out[i] += u[i];
    this.integrate(out, s, -1, (mu) => times(decay(mu, t), inverse(mu)));
  }

  private integrate(out: Float64Array, s: number, sign: number, g: (mu: Complex) => Complex): void {
    for (const { station, re, im } of this.solutions) {
      const c = coefficientOf(this.rule, station, s, g);
      const [ofIm, ofRe] = [sign * c.re, sign * c.im];
      if (ofIm === 0 && ofRe === 0) continue;
      for (let i = 0; i < out.length; i++) out[i] += ofIm * im[i] + ofRe * re[i];
    }
  }
}

/**
 * Solves once at each node, with one factor alive at a time. If the load is a source, give its s as
 * `sourceOrder`: the steady state then costs a sinc rule's real solves besides.
 */
export function* contourExpansion(
  solver: ShiftedSolver,
  rule: ContourRule,
  load: Float64Array,
  sourceOrder?: number,
): Task<ContourExpansion> {
  const { bounds } = solver.pencil;
  const stations = stationsOf(rule, bounds);
  const solutions: Solution[] = [];
  for (const [j, station] of stations.entries()) {
    const [re, im] = [load.slice(), new Float64Array(load.length)];
    yield* asPart(CONTOUR_STAGE, j, stations.length, solveAt(solver, station, re, im));
    solutions.push({ station, re, im });
  }
  if (sourceOrder === undefined) return new ContourExpansion(rule, solutions);
  const u = yield* sincSolve(solver, sourceOrder, load, sincNodes(bounds));
  return new ContourExpansion(rule, solutions, { s: sourceOrder, u });
}
