/**
 * (shift + Lˢ)⁻¹ as a short sum of positive definite solves, for time stepping.
 *
 * The approximation is made in the operator: q(λ) ≈ λ⁻ˢ, and then 1/(shift + 1/q) is split into
 * partial fractions exactly. A stepper therefore solves the problem of an operator within the
 * tolerance of Lˢ, and the error does not add up over the steps, however short they are.
 */
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import type { Task } from "../task.ts";
import { compress } from "./compress.ts";
import {
  type FactoredFractions,
  factorFractions,
  fractionsOf,
  type PartialFractions,
  valueAt,
} from "./partial-fractions.ts";
import { sincNodes, sincRule } from "./sinc.ts";
import { largestOver } from "./spectrum.ts";

/** The sinc rule with this step is exact to rounding. */
const EXACT_STEP = 0.55;
const LEAST_TOLERANCE = 1e-12;
/** Enough to narrow the whole range of doubles, in the logarithm, down to rounding. */
const BISECTIONS = 64;

/**
 * q/(1 + cq). It has one pole beyond each of q's and before the next, where q = −1/c. Each is found
 * as an offset from q's pole, which keeps its residue accurate when the two nearly coincide.
 */
function shifted(q: PartialFractions, c: number): PartialFractions {
  if (c === 0) return q;
  const { shifts, weights } = q;
  const beyondAll = c * weights.reduce((sum, weight) => sum + weight, 0);
  const terms = Array.from(shifts, (origin, i) => {
    const seen = { shifts: shifts.map((shift) => shift - origin), weights };
    let [low, high] = [1e-200, i + 1 < shifts.length ? seen.shifts[i + 1] : beyondAll];
    for (let n = 0; n < BISECTIONS; n++) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (c * valueAt(seen, -middle) < -1) low = middle;
      else high = middle;
    }
    const slope = weights.reduce((sum, w, j) => sum + w * (c / (seen.shifts[j] - low)) ** 2, 0);
    return { shift: origin + low, weight: 1 / slope };
  });
  return fractionsOf(terms);
}

/**
 * For shift ≥ 0. Rounding limits the compression to about 1e-16·√(λ_max/λ_min); a tolerance below
 * that gets the whole sinc rule.
 */
export function* spectralResolvent(
  solver: ShiftedSolver,
  s: number,
  shift: number,
  tolerance = 1e-8,
): Task<FactoredFractions> {
  const { bounds } = solver.pencil;
  const power = sincRule(s, sincNodes(bounds, EXACT_STEP), bounds);
  const goal = Math.max(tolerance, LEAST_TOLERANCE);
  const short = yield* compress(power, bounds, goal);
  const resolvent = shifted(short.error <= goal ? short.fractions : power, shift);
  const relative = (lambda: number): number =>
    valueAt(resolvent, lambda) * (shift + lambda ** s) - 1;
  const error = largestOver(bounds, 32 * resolvent.shifts.length, relative);
  return yield* factorFractions(solver, resolvent, error);
}
