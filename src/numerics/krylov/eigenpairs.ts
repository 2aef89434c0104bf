/**
 * Eigenpairs of a small symmetric matrix by implicit QR steps with Wilkinson's shift (Golub and Van Loan,
 * section 8.3). Unlike the solver of ml-matrix, it needs no warm-up, and it can follow only the last
 * entries of the eigenvectors, which is all that a convergence check needs, in O(size²).
 */
import { tabulate } from "../sampling.ts";
import { maxAbs } from "../statistics.ts";
import { finish } from "../task.ts";
import { divide } from "./combinations.ts";
import { diagonalise, tridiagonalise } from "./eigenpairs.compiled.ts";
import type { Steps } from "./krylov-space.ts";

export interface Eigenpair {
  value: number;
  /** The last entries of the unit eigenvector. */
  tail: Float64Array;
}

const STEPS_A_SLICE = 32;

/** The last so many columns of the identity, row by row. */
function lastColumns(size: number, entries: number): Float64Array {
  const tails = new Float64Array(size * entries);
  for (let i = 0; i < entries; i++) tails[(size - entries + i) * entries + i] = 1;
  return tails;
}

function* eigenpairsOf(d: Float64Array, e: Float64Array, tails: Float64Array): Steps<Eigenpair[]> {
  const [size, scale] = [d.length, maxAbs(d) || 1];
  const entries = tails.length / size;
  divide(d, scale);
  divide(e, scale);
  for (let last = size - 1, steps = 0; last > 0; steps += STEPS_A_SLICE) {
    if (steps > 30 * size) throw new Error("The projected eigenvalue problem did not converge.");
    if (steps > 0) yield;
    last = diagonalise(d, e, tails, entries, last, STEPS_A_SLICE);
  }
  return Array.from(d, (value, k) => ({
    value: scale * value,
    tail: tails.subarray(k * entries, (k + 1) * entries),
  })).sort((a, b) => b.value - a.value);
}

/** The eigenpairs, descending, with the last `entries` entries of each vector. */
export function tridiagonalEigenpairs(
  diagonal: readonly number[],
  couplings: readonly number[],
  entries: number,
): Steps<Eigenpair[]> {
  return eigenpairsOf(
    Float64Array.from(diagonal),
    Float64Array.from(couplings),
    lastColumns(diagonal.length, entries),
  );
}

/** The eigenpairs, descending and with whole vectors, of the matrix that has these rows up to the diagonal. */
export function symmetricEigenpairs(rows: readonly ArrayLike<number>[]): Eigenpair[] {
  const size = rows.length;
  const [matrix, tails] = [new Float64Array(size * size), lastColumns(size, size)];
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) matrix[i * size + j] = matrix[j * size + i] = rows[i][j];
  // In this unit, squares neither overflow nor vanish.
  const unit = maxAbs(matrix) || 1;
  divide(matrix, unit);
  tridiagonalise(size, matrix, tails);
  const band = (offset: number): Float64Array =>
    tabulate(size - offset, (k) => unit * matrix[(k + offset) * size + k]);
  return size === 0 ? [] : finish(eigenpairsOf(band(0), band(1), tails));
}
