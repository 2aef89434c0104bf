import { logGamma } from "../special/gamma.ts";

const TERMS = 40;
const SMALLEST_TERM = 1e-17;

export interface FarField {
  /** The least ln x at which it holds. */
  from: number;
  /** ln x ↦ x·Q(x). */
  at: (logX: number) => number;
}

/**
 * The profile's heavy tail, from the Mellin–Barnes integrand's poles at z = −kα:
 *
 *   x·Q(x) = −(1/π) Σ sin(πkα/2)·Γ(1 + kα)/Γ(1 + kβ)·(−x^−α)ᵏ,  k ≥ 1.
 *
 * It converges for β > α and is asymptotic for β < α. At α = 2 it vanishes.
 */
export function farField(alpha: number, beta: number): FarField {
  const logRatio = (k: number): number => logGamma(1 + k * alpha) - logGamma(1 + k * beta);
  const coefficients = Float64Array.from(
    { length: TERMS },
    (_, k) => (Math.sin(Math.PI * k * (1 - alpha / 2)) * Math.exp(logRatio(k))) / Math.PI,
  );
  const converged = (logRatio(TERMS) - Math.log(SMALLEST_TERM)) / (TERMS * alpha);
  return {
    // Past x^−α = e the terms would cancel.
    from: Math.max(converged, -1 / alpha),
    at(logX) {
      const power = Math.exp(-alpha * logX);
      let sum = 0;
      for (let k = TERMS - 1; k > 0; k--) sum = (sum + coefficients[k]) * power;
      return sum;
    },
  };
}
