/**
 * K[i, j] = ((−Δ)ˢφᵢ, φⱼ) for the hats of a space, extended by zero, where (−Δ)ˢ has the symbol
 * |ξ|²ˢ. It is dense, so most forms of it are only applied.
 */
export interface Stiffness {
  /** out = Kx. It allocates nothing, and the two must not overlap. */
  apply(x: Float64Array, out: Float64Array): void;
}

export class DenseStiffness implements Stiffness {
  /** Row after row, with both triangles. */
  readonly entries: Float64Array;

  constructor(entries: Float64Array) {
    this.entries = entries;
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { entries } = this;
    const size = x.length;
    out.fill(0);
    for (let i = 0; i < size; i++) {
      const row = i * size;
      const value = x[i];
      let sum = entries[row + i] * value;
      for (let j = 0; j < i; j++) {
        sum += entries[row + j] * x[j];
        out[j] += entries[row + j] * value;
      }
      out[i] += sum;
    }
  }
}
