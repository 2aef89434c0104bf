/** The loops of `eigenpairs.ts`. Row k of `tails` has the last entries of the k-th vector. */
import type { Int } from "../compiled/subset.ts";

/** Turns two runs of `count` entries, whose entries lie `stride` apart, by the angle of (c, s). */
function rotate(
  values: Float64Array,
  first: Int,
  second: Int,
  stride: Int,
  count: Int,
  c: number,
  s: number,
): void {
  for (let i = 0; i < count * stride; i += stride) {
    const value = values[first + i];
    values[first + i] = c * value + s * values[second + i];
    values[second + i] = c * values[second + i] - s * value;
  }
}

/** Makes a symmetric matrix tridiagonal by Givens rotations, which also act on the whole vectors in `tails`. */
export function tridiagonalise(size: Int, matrix: Float64Array, tails: Float64Array): void {
  for (let j = 0; j < size - 2; j++) {
    const next = j + 1;
    for (let i = j + 2; i < size; i++) {
      const kept = matrix[next * size + j];
      const removed = matrix[i * size + j];
      const r = Math.sqrt(kept * kept + removed * removed);
      if (removed === 0 || r === 0) continue;
      rotate(matrix, next * size + j, i * size + j, 1, size - j, kept / r, removed / r);
      rotate(matrix, j * size + next, j * size + i, size, size - j, kept / r, removed / r);
      rotate(tails, next * size, i * size, 1, size, kept / r, removed / r);
    }
  }
}

/** One QR step on the unreduced block from `first` to `last`, which chases a bulge down it. */
function chase(
  d: Float64Array,
  e: Float64Array,
  tails: Float64Array,
  entries: Int,
  first: Int,
  last: Int,
): void {
  const half = (d[last - 1] - d[last]) / 2;
  const root = Math.hypot(half, e[last - 1]);
  let x = d[first] - d[last] + (e[last - 1] * e[last - 1]) / (half < 0 ? half - root : half + root);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const r = Math.sqrt(x * x + bulge * bulge);
    const c: number = r > 0 ? x / r : 1;
    const s: number = r > 0 ? bulge / r : 0;
    if (k > first) e[k - 1] = r;
    const t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
    d[k] += s * t;
    d[k + 1] -= s * t;
    x = c * t - e[k];
    e[k] = x;
    if (k + 1 < last) {
      bulge = s * e[k + 1];
      e[k + 1] *= c;
    }
    rotate(tails, k * entries, (k + 1) * entries, 1, entries, c, s);
  }
}

function splits(d: Float64Array, e: Float64Array, k: Int): boolean {
  return Math.abs(e[k]) <= 2.220446049250313e-16 * (Math.abs(d[k]) + Math.abs(d[k + 1]));
}

/** Takes up to so many steps on the diagonal d and the couplings e, of which those after `last` are done. Returns the new `last`. */
export function diagonalise(
  d: Float64Array,
  e: Float64Array,
  tails: Float64Array,
  entries: Int,
  last: Int,
  steps: Int,
): Int {
  while (last > 0 && steps > 0) {
    let first = last;
    while (first > 0 && !splits(d, e, first - 1)) first--;
    if (first === last) last--;
    else {
      chase(d, e, tails, entries, first, last);
      steps--;
    }
  }
  return last;
}
