/**
 * The Rayleigh–Ritz approximation of g(L)v. With H = S diag(θ) Sᵀ the projection of (L + σ)⁻¹ on
 * M-orthonormal vectors that start with v/‖v‖, the coordinates are ‖v‖ S g(1/θ − σ) Sᵀe₁.
 */
import type { Basis } from "./basis.ts";
import { addFromBasis, multiplyBy } from "./combinations.ts";
import { symmetricEigenpairs } from "./eigenpairs.ts";

export class RitzBasis implements Basis {
  readonly size: number;
  readonly eigenvalues: Float64Array;
  readonly norm: number;
  error = 0;
  private readonly vectors: readonly Float64Array[];
  /** The coordinates of the datum's component along each Ritz vector. */
  private readonly components: Float64Array[];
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
    const isExact = vectors.length === size;
    const rows = projection.slice(0, Math.ceil((2 * size) / 3));
    this.shortened = () =>
      isExact ? this : new RitzBasis(vectors, rows, norm, shift, [low, high]);
    const pairs = symmetricEigenpairs(projection);
    // Rounding can push the smallest θ to 0 or below, which is the top of the spectrum.
    this.eigenvalues = Float64Array.from(pairs, ({ value }) =>
      Math.min(Math.max(value > 0 ? 1 / value - shift : high, low), high),
    );
    this.components = pairs.map(({ tail }) => tail);
    for (const component of this.components) multiplyBy(component, norm * component[0]);
  }

  coordinates(g: (lambda: number) => number): Float64Array {
    const out = new Float64Array(this.size);
    addFromBasis(
      out,
      this.components,
      this.eigenvalues.map((lambda) => g(lambda)),
    );
    return out;
  }

  addTo(out: Float64Array, coordinates: Float64Array): void {
    addFromBasis(out, this.vectors, coordinates);
  }

  entry(unknown: number, coordinates: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < this.size; j++) sum += coordinates[j] * this.vectors[j][unknown];
    return sum;
  }
}
