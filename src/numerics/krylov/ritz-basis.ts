/**
 * The Rayleigh–Ritz approximation of g(L)v. With H = S diag(θ) Sᵀ the projection of (L + σ)⁻¹ on
 * M-orthonormal vectors that start with v/‖v‖, the coordinates are ‖v‖ S g(1/θ − σ) Sᵀe₁.
 */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Basis } from "./basis.ts";
import { addCombination } from "./combinations.ts";

export class RitzBasis implements Basis {
  readonly size: number;
  readonly eigenvalues: Float64Array;
  readonly norm: number;
  error = 0;
  private readonly vectors: readonly Float64Array[];
  /** Row i has the coordinates of the datum's component along Ritz vector i. */
  private readonly components: Float64Array;
  readonly shortened: () => Basis;

  /** `projection` has the rows of H up to the diagonal. Any further vectors are left out. */
  constructor(
    vectors: readonly Float64Array[],
    projection: readonly Float64Array[],
    norm: number,
    shift: number,
    [low, high]: readonly [number, number],
  ) {
    const size = projection.length;
    this.size = size;
    this.norm = norm;
    this.vectors = vectors.slice(0, size);
    this.eigenvalues = new Float64Array(size);
    this.components = new Float64Array(size * size);
    const isExact = vectors.length === size;
    const rows = projection.slice(0, Math.ceil((2 * size) / 3));
    this.shortened = () =>
      isExact ? this : new RitzBasis(vectors, rows, norm, shift, [low, high]);
    if (size === 0) return;

    const matrix = new Matrix(size, size);
    projection.forEach((row, i) => {
      row.forEach((value, j) => matrix.set(i, j, shift * value).set(j, i, shift * value));
    });
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
      assumeSymmetric: true,
    });
    for (let i = 0; i < size; i++) {
      const k = size - 1 - i;
      // Rounding can push the smallest θ to 0 or below, which is the top of the spectrum.
      const lambda = realEigenvalues[k] > 0 ? shift / realEigenvalues[k] - shift : high;
      this.eigenvalues[i] = Math.min(Math.max(lambda, low), high);
      const weight = norm * eigenvectorMatrix.get(0, k);
      for (let j = 0; j < size; j++) {
        this.components[i * size + j] = weight * eigenvectorMatrix.get(j, k);
      }
    }
  }

  coordinates(g: (lambda: number) => number): Float64Array {
    const { size, eigenvalues, components } = this;
    const out = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      const value = g(eigenvalues[i]);
      for (let j = 0; j < size; j++) out[j] += value * components[i * size + j];
    }
    return out;
  }

  addTo(out: Float64Array, coordinates: Float64Array): void {
    addCombination(out, this.vectors, coordinates);
  }

  entry(unknown: number, coordinates: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < this.size; j++) sum += coordinates[j] * this.vectors[j][unknown];
    return sum;
  }
}
