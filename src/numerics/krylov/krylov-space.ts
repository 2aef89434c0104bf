/**
 * A growing list of M-orthonormal vectors, with the Lanczos step that extends it. Gram–Schmidt runs
 * against the whole list, and again whenever it cancels much (Daniel, Gragg, Kaufman and Stewart, 1976).
 */
import type { SparseMatrix } from "../sparse/matrix.ts";
import { multiplyFixed } from "../sparse/product.compiled.ts";
import type { Factor } from "../sparse/shifted-solver.ts";
import { progress, type Task } from "../task.ts";
import { addFromBasis, addMultiple, divide, dot, basisDots } from "./combinations.ts";

/** A remainder below this share of its vector is rounding error. */
const BREAKDOWN = 1e-12;
/** Overlaps this small are left, which spares most Lanczos steps their correction. */
const ORTHOGONAL = 1e-13;
/** About this many multiply-adds are done between two pauses. */
const SLICE = 4e6;

/** Pauses without a report, because only its caller knows how far the work is. */
export type Steps<Result> = Generator<void, Result, void>;

export function* reporting<Result>(
  stage: string,
  fraction: number,
  steps: Steps<Result>,
): Task<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    yield progress(stage, fraction);
  }
}

export class KrylovSpace {
  readonly vectors: Float64Array[];
  /** M times the vector that was appended last. */
  readonly weighted: Float64Array;
  private readonly mass: SparseMatrix;
  private readonly scratch: Float64Array;
  private coupling = 0;

  /** New vectors are also kept orthogonal to the M-orthonormal `locked`, which start the list. */
  constructor(mass: SparseMatrix, locked: readonly Float64Array[] = []) {
    this.mass = mass;
    this.vectors = [...locked];
    this.weighted = new Float64Array(mass.size);
    this.scratch = new Float64Array(mass.size);
  }

  /**
   * Makes w orthonormal to the list, in place, and appends it. Returns the norm of its new part, or 0
   * without appending if that is rounding error. `removed` is the norm of what was taken off before,
   * and relative overlaps up to `slack` are left.
   */
  *append(w: Float64Array, removed = 0, slack = 0): Steps<number> {
    const { mass, vectors, scratch } = this;
    if (vectors.length === mass.size) return 0;
    const batch = 4 * Math.ceil(SLICE / 4 / mass.size);
    const overlaps = new Float64Array(vectors.length);
    multiplyFixed(mass, w, scratch);
    let norm = Math.sqrt(dot(w, scratch));
    const floor = BREAKDOWN * Math.hypot(norm, removed);
    for (let before = Infinity; norm > floor && norm < before / 2;) {
      for (let j = 0; j < vectors.length; j += batch) {
        overlaps.set(basisDots(vectors.slice(j, j + batch), scratch), j);
        yield;
      }
      if (overlaps.every((overlap) => Math.abs(overlap) <= slack * norm)) break;
      divide(overlaps, -1);
      for (let j = 0; j < vectors.length; j += batch) {
        addFromBasis(w, vectors.slice(j, j + batch), overlaps.subarray(j));
        yield;
      }
      multiplyFixed(mass, w, scratch);
      before = norm;
      norm = Math.sqrt(dot(w, scratch));
    }
    if (!(norm > floor)) return 0;
    divide(w, norm);
    divide(scratch, norm);
    this.weighted.set(scratch);
    vectors.push(w);
    return norm;
  }

  /**
   * One Lanczos step for K⁻¹M, where `factor` is that of K. Returns the last vector's diagonal entry,
   * and its coupling to the new vector. That is 0, and there is no new vector, in an invariant space.
   */
  *step(factor: Factor): Steps<{ diagonal: number; coupling: number }> {
    const { vectors, weighted } = this;
    const w = new Float64Array(weighted.length);
    factor.solve(weighted, w);
    yield;
    const diagonal = dot(w, weighted);
    addMultiple(w, -diagonal, vectors[vectors.length - 1]);
    if (this.coupling > 0) addMultiple(w, -this.coupling, vectors[vectors.length - 2]);
    this.coupling = yield* this.append(w, diagonal, ORTHOGONAL);
    return { diagonal, coupling: this.coupling };
  }
}
