/** Horner's scheme for a polynomial in a band matrix, whose coefficients mix four vectors. */
import { Kernel } from "../kernel.ts";
import type { Band, Four } from "./band.ts";
import { CODE } from "./horner-bytes.ts";

const kernel = new Kernel<{ twoLevels(c: number, stride: number, keep: number): void }>(CODE);

/** The outer product trails the input by this many places. */
const LAG = 8;

/**
 * Two levels of the scheme, sum ← w₀ + D(w₁ + D·w₂), in one pass: reading memory is what takes the
 * time. Here wₘ = Σ c[4m + i]·vᵢ, except that with `keep`, w₂ is the sum so far.
 * Each finished entry is spread over the five rows that it
 * enters, so the inner product trails the input by 4 places, and the outer by 8.
 */
function twoLevels(
  { diagonal, near, far }: Band,
  c: Float64Array,
  vectors: readonly Float64Array[],
  keep: boolean,
  sum: Float64Array,
): void {
  const v0 = vectors[0],
    v1 = vectors[1],
    v2 = vectors[2],
    v3 = vectors[3];
  const a0 = c[0],
    a1 = c[1],
    a2 = c[2],
    a3 = c[3];
  const b0 = c[4],
    b1 = c[5],
    b2 = c[6],
    b3 = c[7];
  const c0 = c[8],
    c1 = c[9],
    c2 = c[10],
    c3 = c[11];
  const size = sum.length;
  for (let parity = 0; parity < 2; parity++) {
    // The unfinished rows of both products, oldest first, and the matrix so many places back.
    let inner0 = 0,
      inner1 = 0,
      inner2 = 0,
      inner3 = 0;
    let outer0 = 0,
      outer1 = 0,
      outer2 = 0,
      outer3 = 0;
    let far2 = 0,
      far4 = 0,
      far6 = 0,
      far8 = 0;
    let near2 = 0,
      near4 = 0,
      near6 = 0;
    let diagonal2 = 0,
      diagonal4 = 0;
    for (let j = parity; j < size + 8; j += 2) {
      let w0 = 0,
        w1 = 0,
        w2 = 0,
        diagonal0 = 0,
        near0 = 0,
        far0 = 0;
      if (j < size) {
        const p = v0[j],
          q = v1[j],
          r = v2[j],
          s = v3[j];
        w0 = a0 * p + a1 * q + (a2 * r + a3 * s);
        w1 = b0 * p + b1 * q + (b2 * r + b3 * s);
        w2 = keep ? sum[j] : c0 * p + c1 * q + (c2 * r + c3 * s);
        diagonal0 = diagonal[j];
        near0 = near[j];
        far0 = far[j];
      }
      const inner = inner0 + far4 * w2;
      inner0 = inner1 + near2 * w2;
      inner1 = inner2 + diagonal0 * w2 + w1;
      inner2 = inner3 + near0 * w2;
      inner3 = far0 * w2;
      if (j >= 8) sum[j - 8] = outer0 + far8 * inner;
      outer0 = outer1 + near6 * inner;
      outer1 = outer2 + diagonal4 * inner;
      outer2 = outer3 + near4 * inner;
      outer3 = far4 * inner + w0;
      far8 = far6;
      far6 = far4;
      far4 = far2;
      far2 = far0;
      near6 = near4;
      near4 = near2;
      near2 = near0;
      diagonal4 = diagonal2;
      diagonal2 = diagonal0;
    }
  }
}

/**
 * `passes` holds the twelve coefficients of each two levels, innermost first. The matrix has an even
 * size, and `out` may be one of the vectors.
 */
export function horner(
  band: Band,
  passes: readonly Float64Array[],
  vectors: Four<Float64Array>,
  out: Float64Array,
): void {
  const { loops } = kernel;
  const size = out.length;
  const stride = size + LAG;
  const coefficients = 8 * stride + LAG;
  const heap = kernel.heap(coefficients + 12);
  const sum = heap.subarray(7 * stride + LAG, 8 * stride);
  if (!loops) {
    passes.forEach((c, k) => twoLevels(band, c, vectors, k > 0, sum));
    return out.set(sum);
  }
  // The kernel's eight rows, of which the sum is the last, lie between zeros.
  for (let at = 0; at < coefficients; at += stride) for (let j = 0; j < LAG; j++) heap[at + j] = 0;
  const rows = [...vectors, band.diagonal, band.near, band.far];
  for (let row = 0; row < rows.length; row++) heap.set(rows[row], row * stride + LAG);
  for (let k = 0; k < passes.length; k++) {
    heap.set(passes[k], coefficients);
    loops.twoLevels(8 * coefficients, 8 * stride, k);
  }
  out.set(sum);
}
