/**
 * Functions of a matrix of any stiffness, from tⁿψₙ(tZ) = (1/2πi)∫ exp(ts)·s⁻ⁿ·(s − Z)⁻¹ ds by the
 * midpoint rule on a hyperbola. One contour serves t = ½ and 1, so all the functions share its banded
 * solves. Its shape is from Weideman and Trefethen, Parabolic and hyperbolic contours for computing
 * the Bromwich integral (2007).
 */
import { tabulate } from "../sampling.ts";
import type { Band, SumMaker } from "./band.ts";
import type { PsiMix } from "./psi.ts";

type Complex = readonly [number, number];

/** In the upper half plane; the others are their conjugates. They give an error of 2·10⁻¹². */
const POLES = 18;
const ANGLE = 1.16;
/** To the right, away from the triple pole of ψ₃ at 0. It and the angle are tuned together. */
const SHIFT = 3;
/** Work arrays have this many zeros at each end, so that the loops need no special cases. */
const MARGIN = 4;
const SPAN = Math.acosh(Math.PI / ((4 * ANGLE - Math.PI) * Math.sin(ANGLE)));
const SIZE = (Math.PI * (4 * ANGLE - Math.PI) * POLES) / SPAN;

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const inverse = ([a, b]: Complex): Complex => [a / (a * a + b * b), -b / (a * a + b * b)];

const CONTOUR = Array.from({ length: POLES }, (_, k): { s: Complex; weight: Complex } => {
  const w = ((k + 0.5) * SPAN) / POLES;
  const [sin, cos, share] = [Math.sin(ANGLE), Math.cos(ANGLE), (SIZE * SPAN) / (POLES * Math.PI)];
  return {
    s: [SHIFT + SIZE * (1 - sin * Math.cosh(w)), SIZE * cos * Math.sinh(w)],
    weight: [share * cos * Math.cosh(w), share * sin * Math.sinh(w)],
  };
});

/** The factor of (s − Z)⁻¹ in the function, of whose sum the real part is taken. */
function residue({ whole = [], half = [] }: PsiMix, s: Complex, weight: Complex): Complex {
  let [re, im] = [0, 0];
  for (const [t, factors] of [[1, whole] as const, [0.5, half] as const]) {
    const size = Math.exp(t * s[0]);
    let term = times(weight, [size * Math.cos(t * s[1]), size * Math.sin(t * s[1])]);
    for (const factor of factors) {
      re += factor * term[0];
      im += factor * term[1];
      term = times(term, inverse([t * s[0], t * s[1]]));
    }
  }
  return [re, im];
}

/**
 * s − Z = LDLᵀ, which needs no pivoting since its imaginary part is definite. Row j holds, from
 * 6j on, the complex numbers 1/D(j), L(j, j − 2) and L(j, j − 4).
 */
function factorise({ diagonal, near, far }: Band, scale: number, s: Complex): Float64Array {
  const rows = new Float64Array(6 * (diagonal.length + MARGIN));
  const entry = (j: number, k: number): Complex =>
    j < 0 ? [0, 0] : [rows[6 * j + 2 * k], rows[6 * j + 2 * k + 1]];
  for (let j = 0; j < diagonal.length; j++) {
    const outer = j < 4 ? 0 : -scale * far[j - 4];
    const fill = entry(j - 2, 1);
    const inner: Complex = [(j < 2 ? 0 : -scale * near[j - 2]) - outer * fill[0], -outer * fill[1]];
    const second = times([outer, 0], entry(j - 4, 0));
    const first = times(inner, entry(j - 2, 0));
    const taken = times(first, inner);
    const pivot: Complex = [
      s[0] - scale * diagonal[j] - taken[0] - outer * second[0],
      s[1] - taken[1] - outer * second[1],
    ];
    rows.set([...inverse(pivot), ...first, ...second], 6 * j);
  }
  return rows;
}

/** Adds Re (s − Z)⁻¹ Σ cᵢ·vᵢ to `sum`. `z` is complex work space with margins. */
function addPole(
  rows: Float64Array,
  c: Float64Array,
  vectors: readonly Float64Array[],
  z: Float64Array,
  sum: Float64Array,
): void {
  const v0 = vectors[0];
  const v1 = vectors[1];
  const v2 = vectors[2];
  const v3 = vectors[3];
  for (let j = 0, r = 0, k = 2 * MARGIN; j < sum.length; j++, r += 6, k += 2) {
    const re = c[0] * v0[j] + c[2] * v1[j] + c[4] * v2[j] + c[6] * v3[j];
    const im = c[1] * v0[j] + c[3] * v1[j] + c[5] * v2[j] + c[7] * v3[j];
    const farRe = rows[r + 4] * z[k - 8] - rows[r + 5] * z[k - 7];
    const farIm = rows[r + 4] * z[k - 7] + rows[r + 5] * z[k - 8];
    const nearRe = rows[r + 2] * z[k - 4] - rows[r + 3] * z[k - 3];
    const nearIm = rows[r + 2] * z[k - 3] + rows[r + 3] * z[k - 4];
    z[k] = re - farRe - nearRe;
    z[k + 1] = im - farIm - nearIm;
  }
  for (let j = sum.length - 1, r = 6 * j, k = 2 * (j + MARGIN); j >= 0; j--, r -= 6, k -= 2) {
    const re = rows[r] * z[k] - rows[r + 1] * z[k + 1];
    const im = rows[r] * z[k + 1] + rows[r + 1] * z[k];
    const farRe = rows[r + 28] * z[k + 8] - rows[r + 29] * z[k + 9];
    const farIm = rows[r + 28] * z[k + 9] + rows[r + 29] * z[k + 8];
    const nearRe = rows[r + 14] * z[k + 4] - rows[r + 15] * z[k + 5];
    const nearIm = rows[r + 14] * z[k + 5] + rows[r + 15] * z[k + 4];
    sum[j] += z[k] = re - farRe - nearRe;
    z[k + 1] = im - farIm - nearIm;
  }
}

export const contourSums: SumMaker = (band, scale) => {
  const size = band.diagonal.length;
  const factors = CONTOUR.map(({ s }) => factorise(band, scale, s));
  const work = new Float64Array(2 * (size + 2 * MARGIN));
  const sum = new Float64Array(size);
  return (functions) => {
    const residues = CONTOUR.map(({ s, weight }) =>
      tabulate(8, (i) => residue(functions[i >> 1], s, weight)[i & 1]),
    );
    return (vectors, out) => {
      sum.fill(0);
      for (let k = 0; k < POLES; k++) addPole(factors[k], residues[k], vectors, work, sum);
      out.set(sum);
    };
  };
};
