/**
 * The stiffness −C∬φᵢ(x)·φⱼ(y)·(y − x)^(−1−2s) of separated hats i < j, by the kernel's Taylor series
 * about the centres of their supports. Hat i lives on x[i], x[i + 1], x[i + 2].
 */
import { kernelConstant } from "./kernel.ts";

const TOLERANCE = 1e-12;
/** For hats that are `areFar`, each term is at most about half the one before. */
const MOST_TERMS = Math.ceil(-Math.log2(TOLERANCE));

/** Whether the gap between the supports exceeds their mean length. */
export function areFar(x: Float64Array, i: number, j: number): boolean {
  return 2 * (x[j] - x[i + 2]) > x[i + 2] - x[i] + (x[j + 2] - x[j]);
}

/**
 * ∫φ(u)·uᵏ/k! du for each hat, moved to [−1, 1]. With its peak at a, this is 2hₖ/(k + 2)!, where
 * hₖ is the complete symmetric polynomial in −1, a and 1.
 */
function hatMoments(x: Float64Array): Float64Array {
  const moments = new Float64Array((x.length - 2) * MOST_TERMS);
  for (let i = 0; i < x.length - 2; i++) {
    const peak = (2 * (x[i + 1] - x[i])) / (x[i + 2] - x[i]) - 1;
    for (let k = 0, h = 0, factor = 2; k < MOST_TERMS; k++) {
      h = peak * h + ((k + 1) % 2);
      factor /= k + 2;
      moments[i * MOST_TERMS + k] = factor * h;
    }
  }
  return moments;
}

export function farHats(x: Float64Array, s: number): (i: number, j: number) => number {
  const C = kernelConstant(s);
  const moments = hatMoments(x);
  const left = new Float64Array(MOST_TERMS);
  const right = new Float64Array(MOST_TERMS);

  return (i, j) => {
    const leftRadius = (x[i + 2] - x[i]) / 2;
    const rightRadius = (x[j + 2] - x[j]) / 2;
    // Built from differences, since the centres themselves would be rounded.
    const distance = x[j] - x[i + 2] + leftRadius + rightRadius;
    const p = leftRadius / distance;
    const q = rightRadius / distance;
    let sum = 0;
    let leftPower = p;
    let rightPower = q;
    let rising = 1;
    for (let n = 0, bound = 1; bound > TOLERANCE; n++, bound *= p + q) {
      left[n] = moments[i * MOST_TERMS + n] * leftPower;
      right[n] = moments[j * MOST_TERMS + n] * rightPower;
      let moment = 0;
      for (let k = 0; k <= n; k++) moment += left[k] * right[n - k];
      sum += rising * moment;
      leftPower *= p;
      rightPower *= -q;
      rising *= 1 + 2 * s + n;
    }
    return -C * sum * Math.exp((1 - 2 * s) * Math.log(distance));
  };
}
