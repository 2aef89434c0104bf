/** Products with a list of long vectors, four at a time, which saves most of the memory traffic. */

export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

function dotFour(
  vectors: readonly Float64Array[],
  j: number,
  x: Float64Array,
  out: Float64Array,
): void {
  const q0 = vectors[j];
  const q1 = vectors[j + 1];
  const q2 = vectors[j + 2];
  const q3 = vectors[j + 3];
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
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

/** The dot product of x with each vector. */
export function dots(vectors: readonly Float64Array[], x: Float64Array): Float64Array {
  const out = new Float64Array(vectors.length);
  let j = 0;
  for (; j + 4 <= vectors.length; j += 4) dotFour(vectors, j, x, out);
  for (; j < vectors.length; j++) out[j] = dot(vectors[j], x);
  return out;
}

export function addMultiple(out: Float64Array, weight: number, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) out[i] += weight * x[i];
}

function addFour(
  out: Float64Array,
  vectors: readonly Float64Array[],
  weights: Float64Array,
  j: number,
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
  vectors: readonly Float64Array[],
  weights: Float64Array,
): void {
  let j = 0;
  for (; j + 4 <= vectors.length; j += 4) addFour(out, vectors, weights, j);
  for (; j < vectors.length; j++) addMultiple(out, weights[j], vectors[j]);
}

export function divide(x: Float64Array, divisor: number): void {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
}
