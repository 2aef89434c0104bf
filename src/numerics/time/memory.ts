import { addMultiple, mix } from "../krylov/combinations.ts";
import { convolutionWeights, EXACT_WEIGHTS, tailOfWeights, type Scheme } from "./weights.ts";

/** What `Memory` holds of the steps so far, as plain data. */
export interface Past {
  count: number;
  /** A ring: Wⁿ is at n modulo its length. */
  recent: Float64Array[];
  /** One for each exponential of the weights' tail. */
  sums: Float64Array[];
}

/**
 * The memory term Σ_{j ≥ 1} w_j W^(n−j) of convolution quadrature, with W⁰ = 0, at a cost that does
 * not grow with n. The latest W are kept; the older ones live on in one decaying sum for each
 * exponential of the weights' tail.
 */
export class Memory {
  /** w₀, the weight of the step being solved for. */
  readonly leadingWeight: number;
  readonly past: Past;
  private readonly weights: Float64Array;
  private readonly tail: { weight: number; decay: number }[];

  /** It lasts for `steps` steps. A `past` that is given must come from one with the same arguments. */
  constructor(scheme: Scheme, beta: number, steps: number, size: number, past?: Past) {
    const isLocal = Number.isInteger(beta);
    const tail = isLocal ? [] : tailOfWeights(scheme, beta, steps);
    const keepsAll = steps <= EXACT_WEIGHTS + tail.length;
    const kept = isLocal ? beta * (scheme === "bdf2" ? 2 : 1) : keepsAll ? steps : EXACT_WEIGHTS;
    this.weights = convolutionWeights(scheme, beta, kept + 1);
    this.leadingWeight = this.weights[0];
    this.tail = (keepsAll ? [] : tail).map((term) => ({
      weight: term.size * Math.exp(-(kept + 1) * term.rate),
      decay: Math.exp(-term.rate),
    }));
    const zeros = (length: number): Float64Array[] =>
      Array.from({ length }, () => new Float64Array(size));
    this.past = past ?? { count: 0, recent: zeros(kept), sums: zeros(this.tail.length) };
  }

  /** The memory term of the next step. */
  sum(out: Float64Array): void {
    const { recent, sums, count } = this.past;
    out.fill(0);
    this.tail.forEach(({ weight }, k) => addMultiple(out, weight, sums[k]));
    for (let j = Math.min(count, recent.length); j >= 1; j--)
      addMultiple(out, this.weights[j], recent[(count + 1 - j) % recent.length]);
  }

  /** Records a copy of the step just solved. */
  push(w: Float64Array): void {
    const { recent, sums } = this.past;
    const oldest = recent[++this.past.count % recent.length];
    this.tail.forEach(({ decay }, k) => mix(sums[k], decay, sums[k], 1, oldest));
    oldest.set(w);
  }
}
