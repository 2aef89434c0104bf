/** A few vectors that hold g(L)v for one datum v and a whole family of functions g. */
export interface Basis {
  readonly size: number;
  /** Ritz values of L, ascending. */
  readonly eigenvalues: Float64Array;
  /** M-norm of the datum. */
  readonly norm: number;
  /** The stopping rule's last estimate, relative to norm. */
  readonly error: number;
  /** Coordinates of g(L)v in an M-orthonormal basis, so that their Euclidean norm is the L2 norm. */
  coordinates(g: (lambda: number) => number): Float64Array;
  /** Adds the vector with these coordinates to out. */
  addTo(out: Float64Array, coordinates: Float64Array): void;
  /** The basis of the first two thirds of the vectors, or itself if it is exact. */
  shortened(): Basis;
  /** The same vector's entry at one unknown, in O(size). */
  entry(unknown: number, coordinates: Float64Array): number;
}
