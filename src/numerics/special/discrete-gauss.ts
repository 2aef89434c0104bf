/** The Gauss rule of a weighted sum, by the Lanczos process (Golub and Welsch, 1969). */
import { addMultiple, divide, dot } from "../krylov/combinations.ts";
import { tridiagonalEigenpairs } from "../krylov/eigenpairs.ts";
import { finish } from "../task.ts";

export interface Mass {
  at: number;
  weight: number;
}

/**
 * At most `count` masses that give the same sum as the given ones for every polynomial of a degree
 * below 2·count. The given ones must be positive, and at different places.
 */
export function discreteGauss(masses: Mass[], count: number): Mass[] {
  if (masses.length <= count) return masses;
  const total = masses.reduce((sum, { weight }) => sum + weight, 0);
  const basis = [Float64Array.from(masses, ({ weight }) => Math.sqrt(weight / total))];
  const [diagonal, couplings]: number[][] = [[], []];
  for (let j = 0; ; j++) {
    const next = basis[j].map((value, i) => masses[i].at * value);
    diagonal.push(dot(next, basis[j]));
    if (j === count - 1) break;
    for (const old of [...basis, ...basis]) addMultiple(next, -dot(next, old), old);
    couplings.push(Math.sqrt(dot(next, next)));
    divide(next, couplings[j]);
    basis.push(next);
  }
  // Reversed, so that the last entry of each eigenvector is the first, which gives its weight.
  const pairs = finish(tridiagonalEigenpairs(diagonal.reverse(), couplings.reverse(), 1));
  return pairs.map(({ value, tail }) => ({ at: value, weight: total * tail[0] ** 2 }));
}
