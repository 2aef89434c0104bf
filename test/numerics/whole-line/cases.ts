/** Functions whose fractional Laplacian is known, and data to try the operators on. */
import fc from "fast-check";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { maxAbs } from "../../../src/numerics/statistics.ts";

export const gaussian = (x) => Math.exp(-x * x);

/** The functions of the reference file, by their names there. */
export const FUNCTIONS = {
  "exp(-x^2)": gaussian,
  "(x^2-1)/(x^2+1)": (x) => (x * x - 1) / (x * x + 1),
  "x/sqrt(1+x^2)": (x) => x / Math.hypot(1, x),
  "x/(1+x^2)^1.5": (x) => x / (1 + x * x) ** 1.5,
  "2*x/(1+x^2)": (x) => (2 * x) / (1 + x * x),
};

/** Eq. 39 of the paper: 2^α·Γ(a)/√π·₁F₁(a; ½; −x²) with a = (1+α)/2. */
export function gaussianImage(alpha, x) {
  const [a, z] = [(1 + alpha) / 2, x * x];
  let [sum, term] = [0, 1];
  if (z < 50) {
    // Kummer's transformation leaves a series that does not alternate.
    for (let n = 0; n < 200; n++) {
      sum += term;
      term *= ((n - alpha / 2) * z) / ((n + 0.5) * (n + 1));
    }
    return ((2 ** alpha * gamma(a)) / Math.sqrt(Math.PI)) * Math.exp(-z) * sum;
  }
  for (let n = 0; n < 45; n++) {
    sum += term;
    term *= ((a + n) * (a + n + 0.5)) / ((n + 1) * z);
  }
  const reciprocalGamma = ((-alpha / 2) * (1 - alpha / 2)) / gamma(2 - alpha / 2);
  return 2 ** alpha * gamma(a) * reciprocalGamma * z ** -a * sum;
}

/** Eq. 37 of the paper: the image of exp(2is) for L = 1. */
export function secondModeImage(alpha, x) {
  const size = -2 * gamma(1 + alpha) * Math.hypot(1, x) ** (-1 - alpha);
  const angle = -(1 + alpha) * Math.atan(x);
  return { cos: size * Math.cos(angle), sin: size * Math.sin(angle) };
}

/** Uniform on [−1, 1], the same for the same seed. */
export function noise(count, seed = 1) {
  const integers = fc.noBias(fc.integer({ min: -1e9, max: 1e9 }));
  return Float64Array.from(fc.sample(integers, { numRuns: count, seed }), (n) => n / 1e9);
}

export function applied(operator, u) {
  const out = new Float64Array(u.length).fill(NaN);
  operator.apply(u, out);
  return out;
}

export const distance = (u, v) => maxAbs(u.map((value, j) => value - v[j]));

/** 0, 1 and 2, where the printed formula has poles, with their neighbours and some plain values. */
export const ALPHAS = [
  0,
  1e-12,
  0.3,
  1 - 2 ** -53,
  1,
  1 + 2 ** -52,
  1 + 1e-8,
  1.7,
  2 - 2 ** -52,
  2,
];
