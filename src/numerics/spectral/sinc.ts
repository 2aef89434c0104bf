/**
 * L⁻ˢ by the sinc rule for Balakrishnan's integral (Lei 2018, chapter II):
 *
 *     λ⁻ˢ ≈ (k sin πs / π) Σ_j exp((1 − s) y_j) / (exp(y_j) + λ),   y_j = y₀ + jk.
 *
 * Truncating the sum would take about 1/(s(1 − s)) times as many nodes as covering the spectrum
 * does. Beyond the spectrum its terms are geometric, so each tail is summed into one pole that
 * matches the first two terms of its expansion in λ, and the count does not depend on s.
 */
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import { asPart, type Task } from "../task.ts";
import { fractionsOf, type PartialFractions, valueAt } from "./partial-fractions.ts";
import { type Bounds, largestOver, samplesFor } from "./spectrum.ts";

/** A tail that starts this far in y from the spectrum is exact to rounding. */
const WIDEST_MARGIN = 20;

/** Balances the rule's error exp(−2π²/k) with the tails' exp(−2·margin). */
function stepOf(nodes: number, [low, high]: Bounds): number {
  const [width, gaps] = [Math.log(high / low), nodes - 1];
  const balanced = (width + Math.sqrt(width ** 2 + 8 * Math.PI ** 2 * gaps)) / (2 * gaps);
  return Math.min(balanced, (width + 2 * WIDEST_MARGIN) / gaps);
}

/** The count of nodes with a step of at most k. The default has a relative error below 1e-8. */
export function sincNodes([low, high]: Bounds, k = 1): number {
  return 1 + Math.ceil((Math.log(high / low) + (2 * Math.PI ** 2) / k) / k);
}

/** λ⁻ˢ on the spectrum with `nodes` poles, the two tails among them. At s = 1 it is 1/λ itself. */
export function sincRule(s: number, nodes: number, bounds: Bounds): PartialFractions {
  if (s === 1) return fractionsOf([{ shift: 0, weight: 1 }]);
  const k = stepOf(nodes, bounds);
  const centre = Math.log(bounds[0] * bounds[1]) / 2;
  const scale = (k * Math.sin(Math.PI * Math.min(s, 1 - s))) / Math.PI;
  const shifts = Float64Array.from({ length: nodes }, (_, j) =>
    Math.exp(centre + (j - (nodes - 1) / 2) * k),
  );
  const weights = shifts.map((shift) => scale * shift ** (1 - s));
  const series = (rate: number): number => -1 / Math.expm1(-rate * k);
  weights[0] *= series(1 - s);
  shifts[0] *= series(2 - s) / series(1 - s);
  weights[nodes - 1] *= series(s) ** 2 / series(1 + s);
  shifts[nodes - 1] *= series(s) / series(1 + s);
  return { shifts, weights };
}

/** The largest relative error of the rule over the spectrum. */
export function sincError(s: number, nodes: number, bounds: Bounds): number {
  const rule = sincRule(s, nodes, bounds);
  const samples = samplesFor(bounds, stepOf(nodes, bounds), nodes);
  return largestOver(bounds, samples, (lambda) => valueAt(rule, lambda) * lambda ** s - 1);
}

/** L⁻ˢ M⁻¹ load, with one factor alive at a time. */
export function* sincSolve(
  solver: ShiftedSolver,
  s: number,
  load: Float64Array,
  nodes: number,
): Task<Float64Array> {
  const { shifts, weights } = sincRule(s, nodes, solver.pencil.bounds);
  const sum = new Float64Array(load.length);
  const term = new Float64Array(load.length);
  for (let j = 0; j < shifts.length; j++) {
    const factoring = solver.factor(shifts[j], 1);
    (yield* asPart("Solving at the sinc nodes", j, shifts.length, factoring)).solve(load, term);
    for (let i = 0; i < sum.length; i++) sum[i] += weights[j] * term[i];
  }
  return sum;
}
