/**
 * Weights of convolution quadrature for ∂ₜ^β, 0 < β ≤ 2: the Taylor coefficients of δ(ξ)^β, with
 * δ = 1 − ξ for backward Euler (Mastroberti Bersetche 2019, eq. 4.1.15) and
 * δ = (3/2)(1 − ξ)(1 − ξ/3) for BDF2.
 */
export type Scheme = "bdf2" | "backward-euler";

/** 3⁻ᵏ is below rounding from here on. */
const BDF2_TERMS = 40;

export function convolutionWeights(scheme: Scheme, beta: number, count: number): Float64Array {
  const euler = new Float64Array(count);
  euler[0] = 1;
  for (let j = 1; j < count; j++) euler[j] = euler[j - 1] * (1 - (beta + 1) / j);
  if (scheme === "backward-euler") return euler;
  return euler.map((_, j) => {
    let sum = 0;
    for (let k = Math.min(j, BDF2_TERMS - 1); k >= 0; k--) sum = sum / 3 + euler[k] * euler[j - k];
    return 1.5 ** beta * sum;
  });
}

/** The exponentials of `tailOfWeights` stand for the weights after this many. */
export const EXACT_WEIGHTS = 24;

/**
 * w_j ≈ Σ size·exp(−j·rate) for EXACT_WEIGHTS < j ≤ steps, to about 5e-10 relative for β < 1. This
 * is Cauchy's integral for w_j folded onto the cut ξ = e^rate > 1, by a double-exponential
 * trapezoid rule whose start and spacing are empirical.
 */
export function tailOfWeights(
  scheme: Scheme,
  beta: number,
  steps: number,
): { size: number; rate: number }[] {
  const spacing = 0.3;
  const tail = [];
  for (let u = -3.3; ; u += spacing) {
    const rate = Math.exp(u - Math.exp(-u)) / Math.max(steps, 100);
    if (rate >= Math.log(3)) return tail;
    const delta = Math.expm1(rate) * (scheme === "bdf2" ? (3 - Math.exp(rate)) / 2 : 1);
    const density = (-Math.sin(Math.PI * beta) / Math.PI) * delta ** beta;
    tail.push({ size: spacing * rate * (1 + Math.exp(-u)) * density, rate });
  }
}
