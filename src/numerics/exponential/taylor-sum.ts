/**
 * Functions of a mildly stiff matrix by their Taylor series, all four in one Horner scheme. The series
 * are cut where they err by 10⁻⁸ of the highest mode, whose own error is of the order of that mode. At
 * a tenth of its frequency, even degree 2 is then exact to 10⁻¹⁴.
 */
import { tabulate } from "../sampling.ts";
import type { SumMaker } from "./band.ts";
import { horner } from "./horner.ts";
import { psi, type PsiMix } from "./psi.ts";

const NEGLIGIBLE = 1e-8;

/** The coefficient of zᵐ. */
function coefficient({ whole = [], half = [] }: PsiMix, m: number): number {
  const sum = (weights: readonly number[]): number =>
    weights.reduce((total, weight, n) => total + weight * psi(m + n, 0), 0);
  return sum(whole) + sum(half) / 2 ** m;
}

export const taylorSums: SumMaker = (band, scale) => (functions) => {
  let degree = 2;
  const isLeftOut = (f: PsiMix): boolean =>
    Math.abs(coefficient(f, degree + 1)) * (scale * band.radius) ** (degree + 1) > NEGLIGIBLE;
  while (functions.some(isLeftOut)) degree += 2;
  const passes = Array.from({ length: degree / 2 }, (_, pass) =>
    tabulate(12, (k) => {
      const m = degree - 2 * (pass + 1) + (k >> 2);
      return coefficient(functions[k & 3], m) * scale ** m;
    }),
  );
  return (vectors, out) => horner(band, passes, vectors, out);
};
