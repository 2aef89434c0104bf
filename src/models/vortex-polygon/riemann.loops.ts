/** The loops of `riemann.ts`. */
import { toInt, type Fixed, type Int, type Scratch } from "../../numerics/compiled/subset.ts";
import type { RootsOfUnity } from "../../numerics/roots-of-unity.ts";

export interface ComplexPath {
  re: Float64Array;
  im: Float64Array;
}

/**
 * Adds Σ weights·exp(2πi·frequencies·j/samples) to the entries j = first, first + stride, …, for each `first` from `from` up
 * to `to`. `merged` has the length of such a list. Terms whose frequencies agree modulo that length merge, as in one stage of an FFT.
 */
export function addAlongStride(
  frequencies: Readonly<Int32Array>,
  weights: Readonly<Float64Array>,
  { cos, sin }: Fixed<RootsOfUnity>,
  from: Int,
  to: Int,
  stride: Int,
  merged: Scratch<ComplexPath>,
  { re, im }: ComplexPath,
): void {
  const samples = cos.length;
  const count = merged.re.length;
  for (let first = from; first < to; first++) {
    for (let f = 0; f < count; f++) {
      merged.re[f] = 0;
      merged.im[f] = 0;
    }
    for (let k = 0; k < weights.length; k++) {
      const frequency: number = frequencies[k];
      const phase = toInt((frequency * first) % samples);
      merged.re[frequencies[k] % count] += weights[k] * cos[phase];
      merged.im[frequencies[k] % count] += weights[k] * sin[phase];
    }
    for (let f = 0; f < count; f++) {
      const a = merged.re[f];
      const b = merged.im[f];
      for (let j = first, phase = 0; j < samples && (a !== 0 || b !== 0); j += stride) {
        re[j] += a * cos[phase] - b * sin[phase];
        im[j] += a * sin[phase] + b * cos[phase];
        phase += f * stride;
        if (phase >= samples) phase -= samples;
      }
    }
  }
}

export function distances(
  a: Readonly<ComplexPath>,
  b: Readonly<ComplexPath>,
  out: Float64Array,
): void {
  for (let k = 0; k < out.length; k++) {
    const re = a.re[k] - b.re[k];
    const im = a.im[k] - b.im[k];
    out[k] = Math.sqrt(re * re + im * im);
  }
}
