import { addCombination, addMultiple } from "./combinations.ts";

/** A datum's part along one Ritz vector. */
export interface Part {
  eigenvalue: number;
  /** Its L² norm. */
  size: number;
  coordinates: Float64Array;
}

/** A datum v as a sum of approximate eigenvectors of an operator A, on which g(A) only scales. */
export class ModalSum {
  /** By ascending eigenvalue. */
  readonly parts: readonly Part[];
  private readonly vectors: readonly Float64Array[];

  constructor(vectors: readonly Float64Array[], parts: readonly Part[]) {
    this.vectors = vectors.slice(0, parts.length);
    this.parts = parts;
  }

  /** The L² norm of g(A)v. */
  normOf(g: (eigenvalue: number) => number): number {
    return Math.hypot(...this.parts.map(({ eigenvalue, size }) => g(eigenvalue) * size));
  }

  coordinatesOf(g: (eigenvalue: number) => number): Float64Array {
    const sum = new Float64Array(this.parts.length);
    for (const { eigenvalue, coordinates } of this.parts)
      addMultiple(sum, g(eigenvalue), coordinates);
    return sum;
  }

  /** Adds g(A)v to `out`. */
  addTo(out: Float64Array, g: (eigenvalue: number) => number): void {
    addCombination(out, this.vectors, this.coordinatesOf(g));
  }
}
