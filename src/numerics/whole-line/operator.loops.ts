/** The loops of the operator on the line. The files that call them have the formulas. */
import type { Fixed, Int } from "../compiled/subset.ts";

/** The 2N cosine coefficients that stand for w in `midpoint-laplacian.ts`. Returns the term l = 0. */
export function differentiate(
  a: Readonly<Float64Array>,
  constantTerms: Fixed<Float64Array>,
  fine: Float64Array,
): number {
  const N = fine.length >> 1;
  let constant: number = 0;
  for (let n = 1; 2 * n < N; n++) constant += constantTerms[n] * a[2 * n];
  for (let m = 0; m < N; m++) fine[m] = 0;
  for (let m = 1; m <= N; m++) {
    const order: number = m;
    fine[2 * N - m] = (order - 1) * (order + 1) * (m + 1 < N ? a[m + 1] - a[m - 1] : -a[m - 1]);
  }
  return constant;
}

/** A forward FFT read backwards is the inverse one. Each node takes the sum of its two fine points. */
export function toNodes(
  fine: Readonly<Float64Array>,
  constant: number,
  g: Fixed<Float64Array>,
  out: Float64Array,
): void {
  const N = g.length;
  for (let j = 0; j < N; j++) {
    const at = 2 * ((N - j) & (N - 1));
    out[j] = g[j] * (constant + fine[at] + fine[at + 1]);
  }
}

/** Adds a function that is given by its even and its odd part at each node with x > 0. */
export function addByParity(parts: Readonly<Float64Array>, out: Float64Array): void {
  const N = parts.length;
  for (let j = 0; 2 * j < N; j++) {
    out[j] += parts[2 * j] + parts[2 * j + 1];
    out[N - 1 - j] += parts[2 * j] - parts[2 * j + 1];
  }
}

export function multiplyByParity(
  entries: Fixed<Float64Array>,
  rows: Int,
  columns: Int,
  vector: Readonly<Float64Array>,
  out: Float64Array,
): void {
  // Two rows at once share the loads of the vector and give four independent sums.
  for (let row = 0; row < rows; row += 2) {
    const upper = row * columns;
    const lower = upper + columns;
    let upperEven: number = 0;
    let upperOdd: number = 0;
    let lowerEven: number = 0;
    let lowerOdd: number = 0;
    for (let k = 0; k < columns; k += 2) {
      const even = vector[k];
      const odd = vector[k + 1];
      upperEven += entries[upper + k] * even;
      upperOdd += entries[upper + k + 1] * odd;
      lowerEven += entries[lower + k] * even;
      lowerOdd += entries[lower + k + 1] * odd;
    }
    out[2 * row] = upperEven;
    out[2 * row + 1] = upperOdd;
    out[2 * row + 2] = lowerEven;
    out[2 * row + 3] = lowerOdd;
  }
}

/** Adds the terms l ± mN of mode k to the alias sums, for an m ≥ 1, where k − 2l keeps one sign. */
export function addAliases(
  A: Fixed<Float64Array>,
  beta: Fixed<Float64Array>,
  k: Int,
  m: Int,
  square: number,
  slope: number,
  folded: Float64Array,
): void {
  const N = folded.length;
  const q = k & 1;
  const squareAbove = q > 0 ? -square : square;
  const slopeAbove = q > 0 ? -slope : slope;
  const shiftAbove = (k + q) >> 1;
  const shiftBelow = k >> 1;
  const first = m * N - (N >> 1);
  for (let r = 0; r < N; r++) {
    const above = first + r;
    const below = first + N - r;
    folded[r] +=
      A[above] * (squareAbove - slopeAbove * above) * beta[above - shiftAbove] +
      A[below] * (square + slope * below) * beta[below + shiftBelow];
  }
}

/** Adds the terms with |l| up to N/2. That of l = 0 is left to `constantTerm`. */
export function addCentralTerms(
  A: Fixed<Float64Array>,
  beta: Fixed<Float64Array>,
  k: Int,
  square: number,
  folded: Float64Array,
): void {
  const half = folded.length >> 1;
  const slope: number = 4 * k;
  for (let l = -half; l < half; l++) {
    const d = k - 2 * l;
    const term = A[l < 0 ? -l : l] * (square - slope * l) * beta[(d < 0 ? -d : d) >> 1];
    folded[half + l] += d < 0 && (k & 1) > 0 ? -term : term;
  }
}

/**
 * t(n) = t(n−1)·(1 − gap/(2n + offset)). Written as one quotient, the factor would be rounded the
 * same way at every n, and the error would grow like n instead of √n.
 */
export function recur(t: Float64Array, from: Int, to: Int, gap: number, offset: number): void {
  let value = t[from - 1];
  for (let n = from; n < to; n++) {
    value -= value * (gap / (2 * n + offset));
    t[n] = value;
  }
}

/** Lagrange's product, with 0 as one more point. */
function productOfGaps(square: number, squares: Float64Array, skipped: Int): number {
  let product = square;
  for (let n = 0; n < squares.length; n++) if (n !== skipped) product *= square - squares[n];
  return product;
}

/** Fills the Lagrange weights of the modes of parity q, from the squares of the sampled modes. */
export function fillWeights(
  squares: Readonly<Float64Array>,
  q: Int,
  N: Int,
  entries: Float64Array,
): void {
  for (let m = 0; m < squares.length; m++) {
    const scale = 1 / productOfGaps(squares[m], squares, m);
    for (let k = q; k < N; k += 2) {
      const mode: number = k;
      entries[m * N + k] = scale * productOfGaps(mode * mode, squares, m);
    }
  }
}

/** The alias sums times their twists, as complex numbers in the order of an FFT. */
export function twist(
  folded: Readonly<Float64Array>,
  twistRe: Fixed<Float64Array>,
  twistIm: Fixed<Float64Array>,
  spectrum: Float64Array,
): void {
  const N = folded.length;
  const half = N >> 1;
  for (let r = 0; r < N; r++) {
    spectrum[2 * (r ^ half)] = folded[r] * twistRe[r];
    spectrum[2 * (r ^ half) + 1] = folded[r] * twistIm[r];
  }
}

/** The images of cos ks and sin ks, from the conjugate of their sum. */
export function takeImages(
  values: Readonly<Float64Array>,
  g: Fixed<Float64Array>,
  isOdd: boolean,
  cos: Float64Array,
  sin: Float64Array,
): void {
  for (let j = 0; j < cos.length; j++) {
    const re = g[j] * values[2 * j];
    const im = -g[j] * values[2 * j + 1];
    cos[j] = isOdd ? -im : re;
    sin[j] = isOdd ? re : im;
  }
}

/** The series of cosines, or else of sines, with these coefficients and `highest` for mode N, at x. */
export function seriesAt(
  a: Readonly<Float64Array>,
  highest: number,
  isEven: boolean,
  L: number,
  x: number,
): number {
  const angle = Math.atan2(L, Math.abs(x));
  const cos = x < 0 ? -Math.cos(angle) : Math.cos(angle);
  const sin = Math.sin(angle);
  const cos2 = Math.cos(2 * angle);
  const sin2 = 2 * sin * cos;
  let evenRe = highest;
  let evenIm: number = 0;
  let oddRe: number = 0;
  let oddIm: number = 0;
  for (let k = a.length - 2; k >= 0; k -= 2) {
    const nextEven = a[k] + evenRe * cos2 - evenIm * sin2;
    evenIm = evenRe * sin2 + evenIm * cos2;
    evenRe = nextEven;
    const nextOdd = a[k + 1] + oddRe * cos2 - oddIm * sin2;
    oddIm = oddRe * sin2 + oddIm * cos2;
    oddRe = nextOdd;
  }
  return isEven ? evenRe + oddRe * cos - oddIm * sin : evenIm + oddRe * sin + oddIm * cos;
}
