/**
 * On the nodes, mode l + mN equals mode l times (−1)^m, so a series in l folds into N alternating
 * sums over m. These are the weights of the terms |m| = 0, 1, 2, …, sign included.
 */
import { tabulate } from "../sampling.ts";

/** The sum cut at |m| = lLim, as in Cayama, Cuesta and de la Hoz (2021), eq. 34. */
export function truncatedWeights(lLim: number): Float64Array {
  return tabulate(lLim + 1, (m) => (m & 1 ? -1 : 1));
}

/**
 * Weights w with Σ w_m·t_m ≈ Σ (−1)^m·t_m for smooth t, the error falling like 5.83^−count.
 * Cohen, Rodriguez Villegas and Zagier (2000).
 */
export function alternatingWeights(count: number): Float64Array {
  const p = new Float64Array(count + 1);
  p[0] = 1;
  for (let m = 0; m < count; m++) {
    p[m + 1] = (p[m] * 2 * (count + m) * (count - m)) / ((2 * m + 1) * (m + 1));
  }
  for (let m = count - 1; m >= 0; m--) p[m] += p[m + 1];
  return tabulate(count, (m) => ((m & 1 ? -1 : 1) * p[m + 1]) / p[0]);
}

/** The whole sum to rounding. Terms up to |m| = 1 are not yet smooth in m, so they count in full. */
export function acceleratedWeights(): Float64Array {
  return Float64Array.of(1, -1, ...alternatingWeights(16));
}
