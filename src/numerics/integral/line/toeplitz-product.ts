/** Products with the symmetric Toeplitz matrix of a given first row. */
import { fft } from "../../fourier/fft.ts";
import type { Stiffness } from "../stiffness.ts";
import { actOnTransform } from "./toeplitz-product.compiled.ts";

/** Up to this size the plain sum is as quick as the transform (empirical). */
const LARGEST_DIRECT = 16;

export function toeplitzProduct(row: Float64Array): Stiffness {
  return row.length <= LARGEST_DIRECT ? new DirectProduct(row) : new CirculantProduct(row);
}

class DirectProduct implements Stiffness {
  readonly row: Float64Array;

  constructor(row: Float64Array) {
    this.row = row;
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { row } = this;
    for (let i = 0; i < row.length; i++) {
      let sum = 0;
      for (let j = 0; j < row.length; j++) sum += row[Math.abs(i - j)] * x[j];
      out[i] = sum;
    }
  }
}

/**
 * The matrix is the corner of a circulant of order 2m. The 2m reals are read as m complex numbers,
 * on whose transform Z the circulant acts as Zₖ ↦ ownₖ·Zₖ + i·mirroredₖ·conj Z₋ₖ.
 */
class CirculantProduct implements Stiffness {
  readonly own: Float64Array;
  readonly mirrored: Float64Array;
  readonly input: Float64Array;
  readonly output: Float64Array;

  constructor(row: Float64Array) {
    let m = 2;
    while (m < row.length - 1) m *= 2;
    const column = (this.input = new Float64Array(2 * m));
    const Z = (this.output = new Float64Array(2 * m));
    column.set(row);
    for (let k = 1; k < row.length; k++) column[2 * m - k] = row[k];
    fft(column, Z);

    this.own = new Float64Array(m);
    this.mirrored = new Float64Array(m);
    for (let k = 0; k < m; k++) {
      const l = (m - k) & (m - 1);
      const cos = Math.cos((Math.PI * k) / m);
      const sin = Math.sin((Math.PI * k) / m);
      // The eigenvalues of frequencies k and k + m are even ± odd.
      const even = (Z[2 * k] + Z[2 * l]) / 2;
      const odd = (cos * (Z[2 * k + 1] + Z[2 * l + 1]) - sin * (Z[2 * k] - Z[2 * l])) / 2;
      this.own[k] = (even - odd * sin) / m;
      this.mirrored[k] = (odd * cos) / m;
    }
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { own, mirrored, input, output } = this;
    input.set(x);
    input.fill(0, x.length);
    fft(input, output);
    actOnTransform(own, mirrored, output, input);
    fft(input, output);
    out.set(output.subarray(0, x.length));
  }
}
