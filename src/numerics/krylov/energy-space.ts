/** A growing list of vectors that are orthonormal in the energy xᵀBx, with their images under B. None changes once it is listed. */
import { addCombination, addFromBasis, basisDots, divide, dot } from "./combinations.ts";

/** A remainder below this share of its vector would have an image that is mostly rounding error. */
const BREAKDOWN = 1e-7;

export class EnergySpace {
  vectors: Float64Array[] = [];
  images: Float64Array[] = [];
  /**
   * A bound on how far the images' rounding errors have grown. An image that is deflated beside its
   * vector takes on the errors of the older ones, so over many vectors they can grow geometrically.
   */
  drift = 1;

  /** Takes from w, and from its image if given, its part within the space. Returns that part's norm. */
  deflate(w: Float64Array, image?: Float64Array): number {
    const overlaps = basisDots(this.images, w);
    divide(overlaps, -1);
    addFromBasis(w, this.vectors, overlaps);
    if (image) addFromBasis(image, this.images, overlaps);
    return Math.hypot(...overlaps);
  }

  /** Makes the two arrays its own. Returns the norm of w's new part, or 0 if it adds nothing. */
  append(w: Float64Array, image: Float64Array): number {
    const removed = this.deflate(w, image);
    let norm = Math.sqrt(dot(w, image));
    if (!(norm > BREAKDOWN * removed) || this.vectors.length === w.length) return 0;
    // After any real cancellation, one pass would hand on the old vectors' errors enlarged.
    if (norm < removed) {
      this.deflate(w, image);
      norm = Math.sqrt(dot(w, image));
    }
    this.drift *= Math.hypot(1, removed / norm);
    divide(w, norm);
    divide(image, norm);
    this.vectors.push(w);
    this.images.push(image);
    return norm;
  }

  /** Computes the images afresh, and makes the vectors orthonormal again. */
  renew(apply: (x: Float64Array, out: Float64Array) => void): void {
    const { vectors } = this;
    [this.vectors, this.images, this.drift] = [[], [], 1];
    for (const vector of vectors) {
      const image = new Float64Array(vector.length);
      apply(vector, image);
      this.append(vector.slice(), image);
    }
  }

  /** Keeps only the vectors that have these orthonormal coordinates. */
  shrinkTo(coordinates: readonly Float64Array[]): void {
    this.vectors = coordinates.map((each) => combination(this.vectors, each, addFromBasis));
    this.images = coordinates.map((each) => combination(this.images, each, addFromBasis));
  }
}

export function combination(
  vectors: readonly Float64Array[],
  weights: Float64Array,
  add = addCombination,
): Float64Array {
  const out = new Float64Array(vectors[0].length);
  add(out, vectors, weights);
  return out;
}
