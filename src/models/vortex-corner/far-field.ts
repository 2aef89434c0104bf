/**
 * The curve at t = 1, far from its tip. There the equation of near-field.ts has the solutions
 *
 *     P = s Σ p_k s^(−2k)   and   W = exp(is²/4) s^(−2 − iκ) Σ w_k s^(−2k),   p₀ = w₀ = 1,
 *
 * so each coordinate is A·P + B·Re W + C·Im W. P′ → 1 and W′ → 0, so A is the tangent's limit.
 */

/** The series diverge, but from `farReach` on their terms pass below rounding before this one. */
const TERMS = 40;
const NEGLIGIBLE = 1e-18;

export interface FarField {
  kappa: number;
  p: Float64Array;
  wRe: Float64Array;
  wIm: Float64Array;
  /** A, B and C, for each coordinate in turn. */
  weights: Float64Array;
}

/** From where on the expansions hold to rounding. */
export function farReach(kappa: number): number {
  return 24 + 1.5 * Math.abs(kappa);
}

function coefficients(kappa: number): Pick<FarField, "p" | "wRe" | "wIm"> {
  const [p, wRe, wIm] = [0, 1, 2].map(() => new Float64Array(TERMS));
  p[0] = wRe[0] = 1;
  for (let k = 1; k < TERMS; k++) {
    const m = 5 - 2 * k;
    const third = k > 1 ? m * (m - 1) * (m - 2) * p[k - 2] : 0;
    p[k] = (2 / k) * (third - kappa * (m - 2) * p[k - 1]);

    // With μ_k = −2 − 2k − iκ: −k w_k = (3iμ²/2 − κμ) w, at k − 1, + μ(μ − 1)(μ − 2) w, at k − 2.
    const a = -2 * k;
    const [fRe, fIm] = [2 * a * kappa, 1.5 * a * a - 0.5 * kappa ** 2];
    let re = fRe * wRe[k - 1] - fIm * wIm[k - 1];
    let im = fRe * wIm[k - 1] + fIm * wRe[k - 1];
    if (k > 1) {
      let [gRe, gIm] = [wRe[k - 2], wIm[k - 2]];
      for (const b of [a + 2, a + 1, a])
        [gRe, gIm] = [b * gRe + kappa * gIm, b * gIm - kappa * gRe];
      re += gRe;
      im += gIm;
    }
    wRe[k] = -re / k;
    wIm[k] = -im / k;
  }
  return { p, wRe, wIm };
}

/** P, Re W and Im W; then their first derivatives; then their second. */
const basis = new Float64Array(9);

function fillBasis({ kappa, p, wRe, wIm }: Omit<FarField, "weights">, s: number): void {
  basis.fill(0);
  const inverse = 1 / (s * s);
  // The second derivative of s^μ exp(is²/4) is (μ(μ − 1)/s² + i(μ + 1/2) − s²/4) times itself.
  const turn = s / 2 - kappa / s;
  for (let k = 0, power = 1; k < TERMS; k++, power *= inverse) {
    const term = p[k] * power;
    const re = wRe[k] * power * inverse;
    const im = wIm[k] * power * inverse;
    const m = 1 - 2 * k;
    const a = -2 - 2 * k;
    const bendRe = a * (a - 1) * inverse - turn * turn;
    const bendIm = a + 0.5 - kappa * (2 * a - 1) * inverse;
    basis[0] += s * term;
    basis[1] += re;
    basis[2] += im;
    basis[3] += m * term;
    basis[4] += (a / s) * re - turn * im;
    basis[5] += (a / s) * im + turn * re;
    basis[6] += (m * (m - 1) * term) / s;
    basis[7] += bendRe * re - bendIm * im;
    basis[8] += bendRe * im + bendIm * re;
    if (Math.abs(term) + (Math.abs(wRe[k]) + Math.abs(wIm[k])) * power < NEGLIGIBLE) break;
  }
  const phase = (s * s) / 4 - kappa * Math.log(s);
  const cos = Math.cos(phase);
  const sin = Math.sin(phase);
  for (let i = 1; i < 9; i += 3) {
    const re = basis[i];
    basis[i] = cos * re - sin * basis[i + 1];
    basis[i + 1] = sin * re + cos * basis[i + 1];
  }
}

/** The far field that has these X, X′ and X″ at s, for each coordinate in turn. */
export function matchFarField(kappa: number, s: number, jet: Float64Array): FarField {
  const series = { kappa, ...coefficients(kappa) };
  fillBasis(series, s);
  const at = (row: number, column: number): number => basis[3 * (row % 3) + (column % 3)];
  const cofactor = (i: number, j: number): number =>
    at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1);
  const expandDown = (column: number, entry: (row: number) => number): number =>
    [0, 1, 2].reduce((total, row) => total + entry(row) * cofactor(row, column), 0);
  const wronskian = expandDown(0, (row) => at(row, 0));
  const weights = jet.map((_, i) => expandDown(i % 3, (row) => jet[i - (i % 3) + row]) / wronskian);
  return { ...series, weights };
}

/** Writes X, X′ and X″ of each coordinate in turn, for s from `farReach` on. */
export function farJet(field: FarField, s: number, jet: Float64Array): void {
  const { weights } = field;
  fillBasis(field, s);
  for (let i = 0; i < 9; i += 3) {
    for (let order = 0; order < 3; order++) {
      jet[i + order] =
        weights[i] * basis[3 * order] +
        weights[i + 1] * basis[3 * order + 1] +
        weights[i + 2] * basis[3 * order + 2];
    }
  }
}
