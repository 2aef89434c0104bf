/**
 * The integral operator has the same energy space as the power Lˢ of the discrete Laplacian, and
 * their energies differ by a factor of about 2 on any mesh. So a rough rational function of L
 * preconditions it. The poles are fixed, and their sparse factors serve every s and shift.
 */
import { addMultiple, dot } from "../krylov/combinations.ts";
import { geomspace } from "../sampling.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import type { Task } from "../task.ts";

/** Empirical: the ratio of neighbouring poles, and how much worse a fit may get to spare a solve. */
const POLE_RATIO = 25;
const SPARING = 1.2;
const SWEEPS = 60;

/** Makes an approximation of g(L)M⁻¹, for a positive g that falls no faster than 1/λ. */
export type Preconditioning = (g: (lambda: number) => number) => Task<Factor>;

interface Fit {
  terms: { pole: number; weight: number; values: Float64Array }[];
  /** The largest ratio of the fit to its target, over the smallest. */
  spread: number;
}

/** The weights ≥ 0 that bring the sum of the terms' values nearest to 1, by coordinate descent. */
function fitOf(candidates: Fit["terms"]): Fit {
  const terms = candidates.map((term) => ({ ...term, weight: 0 }));
  const sum = new Float64Array(terms[0].values.length);
  const ones = sum.map(() => 1);
  // A slope is the product of a term with 1 − sum. The products of the terms keep it up to date.
  const slopes = Float64Array.from(terms, ({ values }) => dot(values, ones));
  const products = terms.map(({ values }) =>
    Float64Array.from(terms, (other) => dot(values, other.values)),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let k = 0; k < terms.length; k++) {
      const change = Math.max(-terms[k].weight, slopes[k] / products[k][k]);
      terms[k].weight += change;
      addMultiple(slopes, -change, products[k]);
    }
  }
  for (const { weight, values } of terms) addMultiple(sum, weight, values);
  return {
    terms: terms.filter(({ weight }) => weight > 0),
    spread: Math.max(...sum) / Math.min(...sum),
  };
}

/** A rough fit of g by Σ weight/(λ + pole), where an infinite pole stands for a constant term. */
export function fewestPoles(
  [low, high]: readonly [number, number],
  g: (lambda: number) => number,
): Fit {
  const count = Math.floor(Math.log(high / low) / Math.log(POLE_RATIO));
  const poles = [0, ...Array.from({ length: count }, (_, k) => low * POLE_RATIO ** (k + 1))];
  const samples = geomspace(low, high, 4 * count + 6);
  let fit = fitOf(
    [...poles, Infinity].map((pole) => ({
      pole,
      weight: 0,
      values: samples.map((lambda) => 1 / (pole < Infinity ? lambda + pole : 1) / g(lambda)),
    })),
  );
  const allowed = SPARING * fit.spread;
  for (const { pole } of fit.terms) {
    const others = fit.terms.filter((term) => term.pole !== pole);
    const without = others.length > 0 ? fitOf(others) : fit;
    if (without.spread <= allowed) fit = without;
  }
  return fit;
}

export class PoleSum implements Factor {
  private readonly terms: { weight: number; factor: Factor }[];
  private term = new Float64Array(0);

  constructor(terms: PoleSum["terms"]) {
    this.terms = terms;
  }

  /** Unlike a factor's, `out` must not be `right`. */
  solve(right: Float64Array, out: Float64Array): void {
    if (this.term.length !== out.length) this.term = new Float64Array(out.length);
    out.fill(0);
    for (const { weight, factor } of this.terms) {
      factor.solve(right, this.term);
      addMultiple(out, weight, this.term);
    }
  }
}

/** `factorAt` gives the factor of pole·M + A, or that of M for an infinite pole. */
export function preconditioning(
  bounds: readonly [number, number],
  factorAt: (pole: number) => Task<Factor>,
): Preconditioning {
  return function* (g) {
    const terms = [];
    for (const { pole, weight } of fewestPoles(bounds, g).terms)
      terms.push({ weight, factor: yield* factorAt(pole) });
    return new PoleSum(terms);
  };
}
