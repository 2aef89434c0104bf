import { tabulate } from "./sampling.ts";

/** exp(2πi k/n) for k = 0…n−1. */
export interface RootsOfUnity {
  cos: Float64Array;
  sin: Float64Array;
}

export function rootsOfUnity(n: number): RootsOfUnity {
  return {
    cos: tabulate(n, (k) => Math.cos((2 * Math.PI * k) / n)),
    sin: tabulate(n, (k) => Math.sin((2 * Math.PI * k) / n)),
  };
}
