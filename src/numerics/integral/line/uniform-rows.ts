/**
 * First rows of the Toeplitz matrices on elements of unit length. Their entries are central
 * differences of the kernel's antiderivative P, which cancel to nothing far from the diagonal, so
 * from k = 3 on they are summed as Taylor series about k.
 */
import { kernelAntiderivative, kernelConstant, powerLogarithm } from "./kernel.ts";

const SERIES_FROM = 3;

/** Σⱼ (a·4ʲ + b)·P⁽²ʲ⁺⁴⁾(k)/(2j + 4)!, divided by −C. */
function taylorSum(k: number, s: number, a: number, b: number): number {
  let sum = 0;
  let term = 1 / 24;
  for (let n = 0, power = a; Math.abs((power + b) * term) > 1e-17 * sum; n += 2, power *= 4) {
    sum += (power + b) * term;
    term *= ((2 * s + n + 1) * (2 * s + n + 2)) / ((n + 5) * (n + 6) * k * k);
  }
  return sum * k ** (-1 - 2 * s);
}

/** κₖ = δ⁴P(k) for k < count: the stiffness of two hats k nodes apart. */
export function hatRow(count: number, s: number): Float64Array {
  const P = kernelAntiderivative(s);
  const C = kernelConstant(s);
  const row = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    row[k] =
      k < SERIES_FROM
        ? P(k - 2) - 4 * P(k - 1) + 6 * P(k) - 4 * P(k + 1) + P(k + 2)
        : -C * taylorSum(k, s, 32, -8);
  }
  return row;
}

/**
 * tₖ = constant − δ²P(k) for k < count, so that κ = −δ²t: the same form in terms of the slopes on
 * two elements k apart. Slopes sum to zero, so the constant is free; it makes the far end small.
 */
export function slopeRow(count: number, s: number): Float64Array {
  const C = kernelConstant(s);
  const e = 1 - 2 * s;
  const factor = count ** e / (2 * s);
  const row = new Float64Array(Math.max(count, SERIES_FROM + 2));
  for (let k = SERIES_FROM; k < row.length; k++) {
    row[k] = C * (taylorSum(k, s, 0, 2) - factor * powerLogarithm(k / count, e));
  }
  const near = hatRow(SERIES_FROM + 1, s);
  for (let k = SERIES_FROM; k > 0; k--) row[k - 1] = 2 * row[k] - row[k + 1] - near[k];
  return row.subarray(0, count);
}
