/** The orthonormal polynomials for the weight (1 − t)^a t^b on (0, 1), and its Gauss rule (Golub and Welsch, 1969). */
import beta from "@stdlib/math-base-special-beta";
import { tridiagonalEigenpairs } from "../krylov/eigenpairs.ts";
import { tabulate } from "../sampling.ts";
import { finish } from "../task.ts";

/** couplings[k]·pₖ₊₁ = (t − diagonals[k])·pₖ − couplings[k − 1]·pₖ₋₁, from p₀ = `first`. */
export interface JacobiRecurrence {
  first: number;
  diagonals: Float64Array;
  couplings: Float64Array;
}

export function jacobiRecurrence(count: number, a: number, b: number): JacobiRecurrence {
  const diagonals = tabulate(count, (k) => {
    const c = 2 * k + a + b;
    return (1 + ((b - a) / (c + 2)) * (k === 0 ? 1 : (b + a) / c)) / 2;
  });
  const couplings = tabulate(count, (k) => {
    const [n, c] = [k + 1, 2 * k + 2 + a + b];
    return Math.sqrt((n * (n + a) * (n + b) * (n + a + b)) / (c * c * (c * c - 1)));
  });
  return { first: 1 / Math.sqrt(beta(a + 1, b + 1)), diagonals, couplings };
}

/** Writes scale·pₖ(t) for as many k as `out` holds. */
export function jacobiValues(
  { first, diagonals, couplings }: JacobiRecurrence,
  t: number,
  scale: number,
  out: Float64Array,
): void {
  for (let k = 0, value = scale * first, before = 0; k < out.length; k++) {
    out[k] = value;
    value = ((t - diagonals[k]) * value - before) / couplings[k];
    before = couplings[k] * out[k];
  }
}

export function gaussJacobi(count: number, a: number, b: number): { t: number; weight: number }[] {
  const recurrence = jacobiRecurrence(count, a, b);
  const values = new Float64Array(count);
  const pairs = tridiagonalEigenpairs([...recurrence.diagonals], [...recurrence.couplings], 1);
  return finish(pairs).map(({ value: t }) => {
    jacobiValues(recurrence, t, 1, values);
    return { t, weight: 1 / values.reduce((sum, value) => sum + value * value, 0) };
  });
}
