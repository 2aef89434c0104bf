/**
 * The profile as x → 0, from the Mellin–Barnes integrand's poles at z = 1 and z = α:
 * Q(x) = constant + A·x^(α−1). Both terms blow up where the poles meet, at α = 1, but the slope
 * dQ/d ln x does not, so Q is continued from a known value by integrating that.
 */
import { gamma, logGamma } from "../special/gamma.ts";

/** The terms left out are e to the minus this. */
const E_FOLDS = 30;

export interface NearField {
  /** The first pole: x·Q(x) vanishes like x to this power. */
  pole: number;
  /** The greatest ln x at which it holds. */
  to: number;
  /** Q at ln x, which may be −∞, less Q at `to`. */
  change: (logX: number) => number;
}

export function nearField(alpha: number, beta: number): NearField {
  if (beta === 1) {
    // Lévy's densities are smooth: Q ∝ Γ(1/α) − Γ(3/α)·x²/2 + …
    const to = -(E_FOLDS + logGamma(3 / alpha) - logGamma(1 / alpha)) / 2;
    return { pole: 1, to, change: () => 0 };
  }
  const pole = Math.min(alpha, 1);
  const to = -E_FOLDS / pole;
  const e = alpha - 1;
  const sineGamma =
    alpha === 2 ? Math.PI / 2 : Math.sin(Math.PI * (1 - alpha / 2)) * gamma(2 - alpha);
  const slope = (-sineGamma / (Math.PI * gamma(1 - beta))) * Math.exp(e * to);
  return {
    pole,
    to,
    change: (logX) => slope * (e === 0 ? logX - to : Math.expm1(e * (logX - to)) / e),
  };
}
