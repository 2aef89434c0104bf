import nearOrigin from "@stdlib/math-base-special-hyp2f1";
import { terminates } from "./hyp1f1.ts";

const START = -0.5;
/** The package's recurrences take as many steps as a parameter is large. */
const LARGEST_PARAMETER = 100;

/** The series of a terminating a, which is a polynomial in z. */
function polynomial(a: number, b: number, c: number, z: number): number {
  let [term, sum] = [1, 1];
  for (let k = 0; k < -a; k++) {
    term *= ((a + k) * (b + k) * z) / ((c + k) * (k + 1));
    sum += term;
  }
  return sum;
}

/**
 * Carries the function from `START` down to z by Taylor series of its differential equation, each
 * step a third of the way to the singularity at 0. Unlike the formula in 1/z, this does not care
 * whether a − b is a whole number or close to one.
 */
function continued(a: number, b: number, c: number, z: number): number {
  let value = nearOrigin(a, b, c, START);
  // z F′(z), which stays the size of F however far z goes.
  let slope = ((START * a * b) / c) * nearOrigin(a + 1, b + 1, c + 1, START);
  for (let at = START; at > z;) {
    const next = Math.max(z, (4 / 3) * at);
    const step = (next - at) / at;
    const w = at / (1 - at);
    let [older, newer] = [value, slope * step];
    let rate = newer;
    value += newer;
    for (let n = 0; n < 500; n++) {
      const drift = (n + c) / (1 - at) - (2 * n + a + b + 1) * w;
      const term =
        (step * ((n + a) * (n + b) * step * w * older - (n + 1) * drift * newer)) /
        ((n + 1) * (n + 2));
      value += term;
      rate += (n + 2) * term;
      older = newer;
      newer = term;
      if (!(Math.abs(older) + Math.abs(newer) > 1e-18 * Math.abs(value))) break;
    }
    slope = (rate * (1 + step)) / step;
    at = next;
  }
  return value;
}

/** Gauss's function ₂F₁(a, b; c; z), for finite z ≤ 1 and parameters up to 100 in size. */
export function hyp2f1(a: number, b: number, c: number, z: number): number {
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c));
  if (!(largest <= LARGEST_PARAMETER && Number.isFinite(z))) return NaN;
  if (z >= START) return z > 1 && !terminates(a) && !terminates(b) ? NaN : nearOrigin(a, b, c, z);
  if (terminates(a)) return polynomial(a, b, c, z);
  if (terminates(b)) return polynomial(b, a, c, z);
  // Pfaff's transformation. Here the slower power of z is absent, and rounding would bring it in.
  if (terminates(c - a)) return (1 - z) ** -b * polynomial(c - a, b, c, z / (z - 1));
  if (terminates(c - b)) return (1 - z) ** -a * polynomial(c - b, a, c, z / (z - 1));
  return continued(a, b, c, z);
}
