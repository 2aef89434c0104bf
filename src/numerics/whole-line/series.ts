/** The trigonometric interpolant in s of values at the nodes, where x = L·cot s. */
import { cosineTransform } from "../fourier/cosine-transform.ts";
import { tabulate } from "../sampling.ts";
import type { Extension, LineGrid } from "./grid.ts";
import { seriesAt } from "./operator.compiled.ts";

export interface Series {
  at(x: number): number;
}

/**
 * Writes the coefficients of cos ks (even extension) or sin ks (odd) to `out[k]`, k = 0…N−1, and
 * returns that of mode N, which only a sine series has.
 */
export function expand(values: Float64Array, extension: Extension, out: Float64Array): number {
  const N = values.length;
  if (extension === "even") {
    cosineTransform(N).toCoefficients(values, out);
    return 0;
  }
  // On the nodes, sin ks = (−1)^j·cos (N−k)s.
  for (let j = 0; j < N; j++) out[j] = j & 1 ? -values[j] : values[j];
  cosineTransform(N).toCoefficients(out, out);
  const highest = out[0];
  out[0] = 0;
  for (let k = 1; 2 * k < N; k++) {
    const low = out[k];
    out[k] = out[N - k];
    out[N - k] = low;
  }
  return highest;
}

class TrigonometricSeries implements Series {
  private readonly L: number;
  private readonly extension: Extension;
  private readonly coefficients: Float64Array;
  private readonly highest: number;

  constructor(grid: LineGrid, values: Float64Array, extension: Extension) {
    this.L = grid.L;
    this.extension = extension;
    this.coefficients = new Float64Array(grid.N);
    this.highest = expand(values, extension, this.coefficients);
  }

  /**
   * Horner's rule in exp(2is), which unlike Clenshaw's keeps its digits near s = 0 and π. Even and
   * odd modes make two chains that the processor can overlap.
   */
  at(x: number): number {
    return seriesAt(this.coefficients, this.highest, this.extension === "even", this.L, x);
  }
}

/** O(N log N) to build and O(N) to evaluate, at any x, infinite ones included. */
export function seriesOf(
  grid: LineGrid,
  values: Float64Array,
  extension: Extension = "even",
): Series {
  return new TrigonometricSeries(grid, values, extension);
}

/**
 * The even interpolant at the nodes of `lineGrid(factor·N, L)`, for a power of two `factor`. The fine
 * nodes are the coarse ones shifted by ±δ, ±3δ, …, so transforms of length N do, and no plan of the
 * fine length has to be built and kept.
 */
export function resample(grid: LineGrid, values: Float64Array, factor: number): Float64Array {
  if (factor === 1) return values.slice();
  const { N } = grid;
  const transform = cosineTransform(N);
  const a = new Float64Array(N);
  transform.toCoefficients(values, a);

  const delta = Math.PI / (2 * N * factor);
  const stepCos = tabulate(N, (k) => Math.cos(2 * k * delta));
  const stepSin = tabulate(N, (k) => Math.sin(2 * k * delta));
  const shiftedRe = tabulate(N, (k) => a[k] * Math.cos(k * delta));
  const shiftedIm = tabulate(N, (k) => a[k] * Math.sin(k * delta));
  const cosines = new Float64Array(N);
  const sines = new Float64Array(N);
  const fine = new Float64Array(factor * N);
  const half = factor >> 1;
  for (let shift = 0; shift < half; shift++) {
    transform.toValues(shiftedRe, cosines);
    sines[0] = 0;
    for (let k = 1; k < N; k++) sines[N - k] = shiftedIm[k];
    transform.toValues(sines, sines);
    for (let j = 0; j < N; j++) {
      const sine = j & 1 ? -sines[j] : sines[j];
      fine[j * factor + half + shift] = cosines[j] - sine;
      fine[j * factor + half - 1 - shift] = cosines[j] + sine;
    }
    for (let k = 0; k < N; k++) {
      const re = shiftedRe[k];
      shiftedRe[k] = re * stepCos[k] - shiftedIm[k] * stepSin[k];
      shiftedIm[k] = re * stepSin[k] + shiftedIm[k] * stepCos[k];
    }
  }
  return fine;
}

/** The even interpolant of values on 2N nodes, at the N nodes that lie between their pairs. */
export function restrict(fine: Float64Array): Float64Array {
  const N = fine.length / 2;
  const a = new Float64Array(2 * N);
  cosineTransform(2 * N).toCoefficients(fine, a);
  // On the N nodes, cos (2N − k)s = −cos ks.
  const values = tabulate(N, (k) => (k === 0 ? a[0] : a[k] - a[2 * N - k]));
  cosineTransform(N).toValues(values, values);
  return values;
}
