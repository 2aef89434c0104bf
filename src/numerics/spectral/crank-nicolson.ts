/**
 * Crank–Nicolson for ∂ₜu + Lˢu = f (Lei 2018, section IV.4.3):
 *
 *     uⁿ⁺¹ = (1 + τLˢ/2)⁻¹ (2uⁿ + τ f(t_{n+1/2})) − uⁿ,
 *
 * with the sinc rule of Lei (2018) for the resolvent. The rule is compressed to a few poles, far
 * more accurately than its own error matters, so that the factors fit in memory.
 */
import { multiply } from "../sparse/matrix.ts";
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import type { Task } from "../task.ts";
import { timeAt, type LinearProblem, type Step, type StepState } from "../time/stepping.ts";
import { compress } from "./compress.ts";
import {
  factorFractions,
  fractionsOf,
  type PartialFractions,
  valueAt,
} from "./partial-fractions.ts";
import { type Bounds, largestOver, samplesFor } from "./spectrum.ts";

/** Poles further than this in the logarithm from the spectrum are at 0 or ∞, to rounding. */
const FAR = 37;
/** What the compression may add to the error over all the steps. */
const COMPRESSION_ERROR = 1e-7;

/** The text prints the reciprocal of this step, which does not converge. */
function stepOf(s: number, N: number): number {
  const strip = Math.min(Math.PI / 2, Math.PI / s - Math.PI) / 2;
  return Math.sqrt((2 * Math.PI * strip) / (s * N));
}

/**
 * 1/(1 + τλˢ) ≈ (k sin πs/π) Σ_{|j| ≤ N} 1/((1 + λτ^(1/s) exp(−y_j)) (2 cosh sy_j + 2 cos πs)).
 * At s = 1 the density collapses into the one exact pole.
 */
function resolventRule(s: number, tau: number, N: number, bounds: Bounds): PartialFractions {
  if (s === 1) return fractionsOf([{ shift: 1 / tau, weight: 1 / tau }]);
  const k = stepOf(s, N);
  const [least, most] = [bounds[0] * Math.exp(-FAR), bounds[1] * Math.exp(FAR)];
  const scale = (k * Math.sin(Math.PI * s)) / (4 * Math.PI);
  const terms: { shift: number; weight: number }[] = [];
  for (let j = -N; j <= N; j++) {
    const density = scale / (Math.sinh((s * j * k) / 2) ** 2 + Math.cos((Math.PI * s) / 2) ** 2);
    const shift = Math.min(Math.max(Math.exp(j * k - Math.log(tau) / s), least), most);
    const previous = terms.at(-1);
    if (previous?.shift === shift) previous.weight += density * shift;
    else terms.push({ shift, weight: density * shift });
  }
  return fractionsOf(terms);
}

/** The largest absolute error over the spectrum of the rule for 1/(1 + dt·λˢ/2), made each step. */
export function crankNicolsonError(s: number, dt: number, N: number, bounds: Bounds): number {
  const rule = resolventRule(s, dt / 2, N, bounds);
  const samples = samplesFor(bounds, s === 1 ? 1 : stepOf(s, N), rule.shifts.length);
  const exact = (lambda: number): number => 1 / (1 + (dt / 2) * lambda ** s);
  return largestOver(bounds, samples, (lambda) => valueAt(rule, lambda) - exact(lambda));
}

export function* crankNicolson(
  solver: ShiftedSolver,
  s: number,
  problem: LinearProblem,
  N: number,
  state: StepState,
): Task<Step> {
  const { mass, v, T, steps } = problem;
  const { bounds } = solver.pencil;
  const [size, dt] = [v.length, T / steps];
  const rule = resolventRule(s, dt / 2, N, bounds);
  const { fractions, error } = yield* compress(rule, bounds, COMPRESSION_ERROR / (2 * steps));
  const resolvent = yield* factorFractions(solver, fractions, error);
  const [u, load, middle] = [state.u, new Float64Array(size), new Float64Array(size)];

  return function* () {
    multiply(mass, u, load);
    if (problem.loadAt) {
      const source = yield* problem.loadAt(timeAt(problem, state.steps + 0.5));
      for (let i = 0; i < size; i++) load[i] += (dt / 2) * source[i];
    }
    yield* resolvent.apply(load, middle);
    for (let i = 0; i < size; i++) u[i] = 2 * middle[i] - u[i];
    state.steps++;
  };
}
