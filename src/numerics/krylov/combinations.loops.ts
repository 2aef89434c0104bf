/** The loops of `combinations.ts`. A list is taken four vectors at a time, which saves most of the memory traffic. */
import type { Fixed, Int } from "../compiled/subset.ts";

export function dot(x: Readonly<Float64Array>, y: Readonly<Float64Array>): number {
  let sum: number = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

function dotFour(
  vectors: Fixed<Float64Array[]>,
  j: Int,
  x: Readonly<Float64Array>,
  out: Float64Array,
): void {
  const q0 = vectors[j];
  const q1 = vectors[j + 1];
  const q2 = vectors[j + 2];
  const q3 = vectors[j + 3];
  let s0: number = 0;
  let s1: number = 0;
  let s2: number = 0;
  let s3: number = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    s0 += q0[i] * value;
    s1 += q1[i] * value;
    s2 += q2[i] * value;
    s3 += q3[i] * value;
  }
  out[j] = s0;
  out[j + 1] = s1;
  out[j + 2] = s2;
  out[j + 3] = s3;
}

export function dotEach(
  vectors: Fixed<Float64Array[]>,
  x: Readonly<Float64Array>,
  out: Float64Array,
): void {
  let j = 0;
  for (; j + 4 <= vectors.length; j += 4) dotFour(vectors, j, x, out);
  for (; j < vectors.length; j++) out[j] = dot(vectors[j], x);
}

/** Σ x·|y|. */
export function dotOfSizes(x: Readonly<Float64Array>, y: Readonly<Float64Array>): number {
  let sum: number = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * Math.abs(y[i]);
  return sum;
}

export function addMultiple(out: Float64Array, weight: number, x: Readonly<Float64Array>): void {
  for (let i = 0; i < x.length; i++) out[i] += weight * x[i];
}

function addFour(
  out: Float64Array,
  vectors: Fixed<Float64Array[]>,
  weights: Readonly<Float64Array>,
  j: Int,
): void {
  const q0 = vectors[j];
  const q1 = vectors[j + 1];
  const q2 = vectors[j + 2];
  const q3 = vectors[j + 3];
  const c0 = weights[j];
  const c1 = weights[j + 1];
  const c2 = weights[j + 2];
  const c3 = weights[j + 3];
  for (let i = 0; i < q0.length; i++) out[i] += c0 * q0[i] + c1 * q1[i] + c2 * q2[i] + c3 * q3[i];
}

/** out += Σ weights[j]·vectors[j]. */
export function addCombination(
  out: Float64Array,
  vectors: Fixed<Float64Array[]>,
  weights: Readonly<Float64Array>,
): void {
  let j = 0;
  for (; j + 4 <= vectors.length; j += 4) addFour(out, vectors, weights, j);
  for (; j < vectors.length; j++) addMultiple(out, weights[j], vectors[j]);
}

export function divide(x: Float64Array, divisor: number): void {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
}

export function multiplyBy(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** out = a·x + b·y. It may be x or y. */
export function mix(
  out: Float64Array,
  a: number,
  x: Readonly<Float64Array>,
  b: number,
  y: Readonly<Float64Array>,
): void {
  for (let i = 0; i < out.length; i++) out[i] = a * x[i] + b * y[i];
}

/** Multiplies entry by entry. */
export function weigh(x: Float64Array, weights: Readonly<Float64Array>): void {
  for (let i = 0; i < x.length; i++) x[i] *= weights[i];
}

export function clamp(x: Float64Array, least: number, most: number): void {
  for (let i = 0; i < x.length; i++) x[i] = Math.min(most, Math.max(least, x[i]));
}
