import { convolutionWeights, EXACT_WEIGHTS, type Scheme, tailOfWeights } from "./weights.ts";

/**
 * The memory term Σ_{j ≥ 1} w_j W^(n−j) of convolution quadrature, with W⁰ = 0, at a cost that does
 * not grow with n. The latest W are kept; the older ones live on in one decaying sum for each
 * exponential of the weights' tail.
 */
export class History {
  /** w₀, the weight of the step being solved for. */
  readonly leadingWeight: number;
  private readonly weights: Float64Array;
  /** A ring: Wⁿ is at n modulo its length. */
  private readonly recent: Float64Array[];
  private readonly tail: { weight: number; decay: number; sum: Float64Array }[];
  private count = 0;

  constructor(scheme: Scheme, beta: number, steps: number, size: number) {
    const isLocal = Number.isInteger(beta);
    const tail = isLocal ? [] : tailOfWeights(scheme, beta, steps);
    const keepsAll = steps <= EXACT_WEIGHTS + tail.length;
    const kept = isLocal ? beta * (scheme === "bdf2" ? 2 : 1) : keepsAll ? steps : EXACT_WEIGHTS;
    this.weights = convolutionWeights(scheme, beta, kept + 1);
    this.leadingWeight = this.weights[0];
    this.recent = Array.from({ length: kept }, () => new Float64Array(size));
    this.tail = (keepsAll ? [] : tail).map((term) => ({
      weight: term.size * Math.exp(-(kept + 1) * term.rate),
      decay: Math.exp(-term.rate),
      sum: new Float64Array(size),
    }));
  }

  /** The memory term of the next step. */
  sum(out: Float64Array): void {
    const { recent, count } = this;
    out.fill(0);
    for (const { weight, sum } of this.tail) {
      for (let i = 0; i < out.length; i++) out[i] += weight * sum[i];
    }
    for (let j = Math.min(count, recent.length); j >= 1; j--) {
      const weight = this.weights[j];
      const past = recent[(count + 1 - j) % recent.length];
      for (let i = 0; i < out.length; i++) out[i] += weight * past[i];
    }
  }

  /** Records a copy of the step just solved. */
  push(w: Float64Array): void {
    const oldest = this.recent[++this.count % this.recent.length];
    for (const { decay, sum } of this.tail) {
      for (let i = 0; i < sum.length; i++) sum[i] = decay * sum[i] + oldest[i];
    }
    oldest.set(w);
  }
}
