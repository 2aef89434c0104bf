/** Periodic complex functions as Fourier modes, in the layout of `fft`: from 0 up, and then the negative ones. */
import { fft } from "../fourier/fft.ts";
import { plus, times, vectorAt, type Vector } from "./vector.ts";

/** The whole number of waves that mode j of n has in a period. */
export function wavesOf(j: number, n: number): number {
  return 2 * j < n ? j : j - n;
}

export function modesOf(values: Float64Array): Float64Array {
  const modes = new Float64Array(values.length);
  fft(values, modes);
  for (let i = 0; i < modes.length; i++) modes[i] *= 2 / modes.length;
  return modes;
}

/** The same function with n modes: cut off, or padded with zeros. */
export function resized(
  modes: Float64Array,
  n: number,
  kept: Float64Array = new Float64Array(2 * n),
): Float64Array {
  const half = Math.min(n, modes.length / 2);
  kept.set(modes.subarray(0, half));
  kept.set(modes.subarray(modes.length - half), 2 * n - half);
  return kept;
}

let scratch = new Float64Array(0);

/** The values at n equally spaced points, where n is no less than the count of modes. */
export function valuesAt(
  modes: Float64Array,
  n = modes.length / 2,
  values: Float64Array = new Float64Array(2 * n),
): Float64Array {
  if (scratch.length < 2 * n) scratch = new Float64Array(2 * n);
  const conjugate = resized(modes, n, scratch.subarray(0, 2 * n).fill(0));
  for (let i = 1; i < 2 * n; i += 2) conjugate[i] = -conjugate[i];
  fft(conjugate, values);
  for (let i = 1; i < 2 * n; i += 2) values[i] = -values[i];
  return values;
}

/** The modes of the derivative, or with the order −1 of the integral of the function less its mean. */
export function derivativeOf(modes: Float64Array, period: number, order: 1 | -1 = 1): Float64Array {
  const n = modes.length / 2;
  const out = new Float64Array(2 * n);
  for (let j = 1; j < n; j++) {
    // The highest mode stands for both signs, so it has no derivative of its own.
    if (2 * j === n) continue;
    const k = (2 * Math.PI * wavesOf(j, n)) / period;
    const factor = order === 1 ? k : -1 / k;
    out[2 * j] = -factor * modes[2 * j + 1];
    out[2 * j + 1] = factor * modes[2 * j];
  }
  return out;
}

/** The derivative of each coordinate of equally spaced triples. */
export function derivativeOfTriples(triples: Float64Array, period: number): Float64Array {
  const n = triples.length / 3;
  const [slopes, pairs] = [new Float64Array(3 * n), new Float64Array(2 * n)];
  // Two real coordinates go through one complex transform.
  for (const axis of [0, 2]) {
    for (let j = 0; j < n; j++) {
      pairs[2 * j] = triples[3 * j + axis];
      pairs[2 * j + 1] = axis === 0 ? triples[3 * j + 1] : 0;
    }
    const values = valuesAt(derivativeOf(modesOf(pairs), period));
    for (let j = 0; j < n; j++) {
      slopes[3 * j + axis] = values[2 * j];
      if (axis === 0) slopes[3 * j + 1] = values[2 * j + 1];
    }
  }
  return slopes;
}

/** Equally spaced triples at n such points instead. */
export function resampledTriples(triples: Float64Array, n: number): Float64Array {
  const [out, pairs] = [new Float64Array(3 * n), new Float64Array((2 * triples.length) / 3)];
  for (let axis = 0; axis < 3; axis++) {
    for (let j = 0; 2 * j < pairs.length; j++) pairs[2 * j] = triples[3 * j + axis];
    const values = valuesAt(resized(modesOf(pairs), n));
    for (let j = 0; j < n; j++) out[3 * j + axis] = values[2 * j];
  }
  return out;
}

/** The largest size of the modes that have at least so many waves. */
export function largestFrom(modes: Float64Array, waves: number): number {
  const n = modes.length / 2;
  let most = 0;
  for (let j = waves; j < n && j <= n - waves; j++)
    most = Math.max(most, modes[2 * j] ** 2 + modes[2 * j + 1] ** 2);
  return Math.sqrt(most);
}

/** The trigonometric interpolant of an even count of equally spaced triples, at this share of the period. */
export function tripleAt(triples: Float64Array, share: number): Vector {
  const n = triples.length / 3;
  let [sum, weights]: [Vector, number] = [[0, 0, 0], 0];
  for (let j = 0; j < n; j++) {
    const weight = (j % 2 === 0 ? 1 : -1) / Math.tan(Math.PI * (share - j / n));
    if (!(Math.abs(weight) < 1e14)) return vectorAt(triples, j);
    [sum, weights] = [plus(sum, vectorAt(triples, j), weight), weights + weight];
  }
  return times(1 / weights, sum);
}
