/**
 * Eigenvalues of a symmetric tridiagonal matrix by implicit QR steps with Wilkinson's shift (Golub
 * and Van Loan, section 8.3). Unlike a dense solver, it can follow only the last entries of the
 * eigenvectors, which is all that a convergence check needs, in O(size²).
 */
import type { Steps } from "./krylov-space.ts";

export interface Eigenpair {
  value: number;
  /** The last entries of the unit eigenvector. */
  tail: Float64Array;
}

/** One QR step on the unreduced block from `first` to `last`, which chases a bulge down it. */
function chase(
  d: Float64Array,
  e: Float64Array,
  tails: Float64Array[],
  first: number,
  last: number,
): void {
  const half = (d[last - 1] - d[last]) / 2;
  const root = Math.hypot(half, e[last - 1]);
  let x = d[first] - d[last] + e[last - 1] ** 2 / (half < 0 ? half - root : half + root);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const r = Math.sqrt(x * x + bulge * bulge);
    const c = r > 0 ? x / r : 1;
    const s = r > 0 ? bulge / r : 0;
    if (k > first) e[k - 1] = r;
    const t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
    d[k] += s * t;
    d[k + 1] -= s * t;
    x = e[k] = c * t - e[k];
    if (k + 1 < last) {
      bulge = s * e[k + 1];
      e[k + 1] *= c;
    }
    const left = tails[k];
    const right = tails[k + 1];
    for (let i = 0; i < left.length; i++) {
      const value = left[i];
      left[i] = c * value + s * right[i];
      right[i] = c * right[i] - s * value;
    }
  }
}

/** The eigenpairs, descending, with the last `entries` entries of each vector. */
export function* tridiagonalEigenpairs(
  diagonal: readonly number[],
  couplings: readonly number[],
  entries: number,
): Steps<Eigenpair[]> {
  const size = diagonal.length;
  const scale = Math.max(...diagonal.map(Math.abs)) || 1;
  const d = Float64Array.from(diagonal, (value) => value / scale);
  const e = Float64Array.from(couplings, (value) => value / scale);
  const tails = diagonal.map(() => new Float64Array(entries));
  for (let i = 0; i < entries; i++) tails[size - entries + i][i] = 1;
  const splits = (k: number): boolean =>
    Math.abs(e[k]) <= Number.EPSILON * (Math.abs(d[k]) + Math.abs(d[k + 1]));

  for (let last = size - 1, steps = 1; last > 0;) {
    let first = last;
    while (first > 0 && !splits(first - 1)) first--;
    if (first === last) {
      last--;
      continue;
    }
    if (steps > 30 * size) throw new Error("The projected eigenvalue problem did not converge.");
    chase(d, e, tails, first, last);
    if (steps++ % 32 === 0) yield;
  }
  return tails.map((tail, k) => ({ value: scale * d[k], tail })).sort((a, b) => b.value - a.value);
}
