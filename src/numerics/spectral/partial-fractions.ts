/** Rational Stieltjes functions of the Laplacian: one positive definite solve for each pole. */
import { addMultiple } from "../krylov/combinations.ts";
import type { Resolvent } from "../space.ts";
import type { Factor, ShiftedSolver } from "../sparse/shifted-solver.ts";
import { asPart, progress, type Task } from "../task.ts";

/** Σ weights[j] / (λ + shifts[j]), with positive weights and ascending shifts ≥ 0. */
export interface PartialFractions {
  shifts: Float64Array;
  weights: Float64Array;
}

export function fractionsOf(terms: readonly { shift: number; weight: number }[]): PartialFractions {
  return {
    shifts: Float64Array.from(terms, (term) => term.shift),
    weights: Float64Array.from(terms, (term) => term.weight),
  };
}

export function valueAt({ shifts, weights }: PartialFractions, lambda: number): number {
  let sum = 0;
  for (let j = 0; j < shifts.length; j++) sum += weights[j] / (lambda + shifts[j]);
  return sum;
}

/** The function with all its factors kept, for many right sides. */
export class FactoredFractions implements Resolvent {
  readonly poles: number;
  /** The largest relative error over the spectrum, against the function that it stands for. */
  readonly error: number;
  private readonly weights: Float64Array;
  private readonly factors: Factor[];
  private readonly term: Float64Array;

  constructor(weights: Float64Array, factors: Factor[], size: number, error: number) {
    this.poles = factors.length;
    this.error = error;
    this.weights = weights;
    this.factors = factors;
    this.term = new Float64Array(size);
  }

  *apply(load: Float64Array, out: Float64Array): Task<void> {
    const { term, poles } = this;
    out.fill(0);
    for (let j = 0; j < poles; j++) {
      this.factors[j].solve(load, term);
      addMultiple(out, this.weights[j], term);
      yield progress("Solving", (j + 1) / poles);
    }
  }
}

export function* factorFractions(
  solver: ShiftedSolver,
  { shifts, weights }: PartialFractions,
  error: number,
): Task<FactoredFractions> {
  const factors: Factor[] = [];
  for (let j = 0; j < shifts.length; j++) {
    const factoring = solver.factor(shifts[j], 1);
    factors.push(yield* asPart("Preparing the time steps", j, shifts.length, factoring));
  }
  return new FactoredFractions(weights, factors, solver.pencil.mass.size, error);
}
