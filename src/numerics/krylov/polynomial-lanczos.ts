/**
 * The plain Lanczos recurrence for M⁻¹K, which suits functions that oscillate: cos(t√λ) needs about
 * t√λ_max/2 vectors. They are not reorthogonalised, since g(A)v stays accurate without that (Druskin
 * and Knizhnerman, 1991). A recurrence can be continued, and shares its vectors with the longer one.
 */
import { multiply, type SparseMatrix } from "../sparse/matrix.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { addMultiple, divide, dot } from "./combinations.ts";
import { reporting } from "./krylov-space.ts";
import { ModalSum } from "./modal-sum.ts";
import { tridiagonalEigenpairs } from "./eigenpairs.ts";

const STAGE = "Building a basis for waves";
const BREAKDOWN = 1e-13;

export interface Product {
  /** out = Kx. */
  apply(x: Float64Array, out: Float64Array): void;
  mass: SparseMatrix;
  massFactor: Factor;
}

export interface Recurrence {
  /** The datum's L² norm. */
  norm: number;
  /** One more than there are diagonals, unless the space is invariant. */
  vectors: Float64Array[];
  diagonals: number[];
  couplings: number[];
  sum: ModalSum;
}

function normalise(mass: SparseMatrix, w: Float64Array): number {
  const unit = maxAbs(w);
  if (unit === 0) return 0;
  divide(w, unit);
  const weighted = new Float64Array(w.length);
  multiply(mass, w, weighted);
  const norm = Math.sqrt(dot(w, weighted));
  divide(w, norm);
  return unit * norm;
}

export function startRecurrence(mass: SparseMatrix, v: Float64Array): Recurrence {
  const first = v.slice();
  const norm = normalise(mass, first);
  const vectors = norm > 0 ? [first] : [];
  return { norm, vectors, diagonals: [], couplings: [], sum: new ModalSum([], []) };
}

export function* continueRecurrence(
  { apply, mass, massFactor }: Product,
  from: Recurrence,
  size: number,
): Task<Recurrence> {
  const { norm } = from;
  const [vectors, diagonals, couplings] = [
    [...from.vectors],
    [...from.diagonals],
    [...from.couplings],
  ];
  for (let k = diagonals.length; k < size && k < vectors.length; k++) {
    const w = new Float64Array(mass.size);
    apply(vectors[k], w);
    diagonals.push(dot(w, vectors[k]));
    massFactor.solve(w, w);
    addMultiple(w, -diagonals[k], vectors[k]);
    if (k > 0) addMultiple(w, -couplings[k - 1], vectors[k - 1]);
    couplings.push(normalise(mass, w));
    if (couplings[k] > BREAKDOWN * diagonals[k]) vectors.push(w);
    yield progress(STAGE, k / size);
  }
  if (diagonals.length === from.diagonals.length) return from;
  const pairs = tridiagonalEigenpairs(diagonals, couplings, diagonals.length);
  const parts = (yield* reporting(STAGE, 1, pairs)).reverse().map(({ value, tail }) => {
    const weight = norm * tail[0];
    return {
      eigenvalue: Math.max(value, Number.MIN_VALUE),
      size: Math.abs(weight),
      coordinates: tail.map((entry) => weight * entry),
    };
  });
  return { norm, vectors, diagonals, couplings, sum: new ModalSum(vectors, parts) };
}
