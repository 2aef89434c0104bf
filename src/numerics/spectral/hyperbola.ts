/**
 * The trapezoid rule for Cauchy's integral on the hyperbola z(y) = b(cosh y + i sinh y), which
 * encloses the spectrum when b is below it (Lei 2018, eq. III.25):
 *
 *     g(L) ≈ (k/π) Σ′_{j = 0..N} Im[ g(z_j) z′_j (L − z_j)⁻¹ ],   z_j = z(jk),
 *
 * where Σ′ halves the first term. The lower half of the contour is the conjugate of the upper.
 */
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import type { Task } from "../task.ts";
import { type Bounds, largestOver, samplesFor } from "./spectrum.ts";

export interface ContourRule {
  /** The nodes are j = −N..N. */
  N: number;
  /** Where the contour crosses the real axis. The theory needs b < λ₁/√2. */
  b: number;
  k: number;
}

export interface Complex {
  re: number;
  im: number;
}

/** The half-width of the strip in y where Lei (2018) takes the integrand to be analytic. */
export const STRIP = Math.PI / 8;

export const CONTOUR_STAGE = "Solving at the contour's nodes";

/** One shifted solve, and the nodes j = first..last that use it. */
export interface Station {
  z: Complex;
  /** z′k/π, halved at j = 0. */
  weight: Complex;
  first: number;
  last: number;
}

export function times(p: Complex, q: Complex): Complex {
  return { re: p.re * q.re - p.im * q.im, im: p.re * q.im + p.im * q.re };
}

/**
 * For small s the nodes run past the range of doubles. Far beyond the spectrum z′(L − z)⁻¹ is −1
 * to rounding, so all the nodes out there share the last station.
 */
export function stationsOf({ N, b, k }: ContourRule, bounds: Bounds): Station[] {
  const far = 38 + Math.max(0, Math.log(bounds[1] / b));
  const count = Math.min(N, Math.ceil(far / k)) + 1;
  return Array.from({ length: count }, (_, j) => {
    const y = Math.min(j * k, far);
    const z = { re: b * Math.cosh(y), im: b * Math.sinh(y) };
    const share = (j === 0 ? k / 2 : k) / Math.PI;
    const weight = { re: share * z.im, im: share * z.re };
    return { z, weight, first: j, last: j === count - 1 ? N : j };
  });
}

/** z_jˢ, through the logarithm of z_j. */
export function powerAt({ b, k }: ContourRule, j: number, s: number): Complex {
  const y = j * k;
  const logModulus = Math.log(b) + y + Math.log((1 + Math.exp(-4 * y)) / 2) / 2;
  const modulus = Math.exp(Math.min(s * logModulus, 300));
  const angle = s * Math.atan(Math.tanh(y));
  return { re: modulus * Math.cos(angle), im: modulus * Math.sin(angle) };
}

/** exp(−tμ). */
export function decay(mu: Complex, t: number): Complex {
  const modulus = Math.exp(-t * mu.re);
  if (modulus === 0) return { re: 0, im: 0 };
  return { re: modulus * Math.cos(t * mu.im), im: -modulus * Math.sin(t * mu.im) };
}

export function inverse({ re, im }: Complex): Complex {
  const square = re * re + im * im;
  return { re: re / square, im: -im / square };
}

/** (1 − exp(−tμ))/μ, without cancellation for small tμ. */
export function growth(mu: Complex, t: number): Complex {
  const angle = t * mu.im;
  const re = 2 * Math.sin(angle / 2) ** 2 - Math.expm1(-t * mu.re) * Math.cos(angle);
  return times({ re, im: Math.exp(-t * mu.re) * Math.sin(angle) }, inverse(mu));
}

/** What multiplies the station's (L − z)⁻¹ in the rule for g(Lˢ). */
export function coefficientOf(
  rule: ContourRule,
  { weight, first, last }: Station,
  s: number,
  g: (mu: Complex) => Complex,
): Complex {
  const sum = { re: 0, im: 0 };
  for (let j = first; j <= last; j++) {
    const value = g(powerAt(rule, j, s));
    sum.re += value.re;
    sum.im += value.im;
  }
  return times(sum, weight);
}

/** The largest absolute error of the rule for g(λˢ) over the spectrum. */
export function ruleError(
  rule: ContourRule,
  s: number,
  bounds: Bounds,
  g: (mu: Complex) => Complex,
): number {
  const stations = stationsOf(rule, bounds);
  const terms = new Float64Array(4 * stations.length);
  stations.forEach((station, j) => {
    const { re, im } = coefficientOf(rule, station, s, g);
    terms.set([re, im, station.z.re, station.z.im], 4 * j);
  });
  return largestOver(bounds, samplesFor(bounds, rule.k, 4 * stations.length), (lambda) => {
    let sum = 0;
    for (let at = 0; at < terms.length; at += 4) {
      const gap = lambda - terms[at + 2];
      const height = terms[at + 3];
      sum += (terms[at] * height + terms[at + 1] * gap) / (gap * gap + height * height);
    }
    return sum - g({ re: lambda ** s, im: 0 }).re;
  });
}

/** Replaces re + i·im by (A − zM)⁻¹ of it, and lets the factor go. */
export function* solveAt(
  solver: ShiftedSolver,
  { z }: Station,
  re: Float64Array,
  im: Float64Array,
): Task<void> {
  (yield* solver.factorComplex(z.re, z.im)).solve(re, im);
}
