/**
 * The two ratios of gamma functions in Theorem 2.2 of Cayama, Cuesta and de la Hoz (2021), with the
 * theorem's constant absorbed by the reflection formula. As printed they multiply poles by zeros at
 * α = 0, 1 and 2; in this form they are finite on all of [0, 2]:
 *
 *     A(l) = Γ(l + (α−1)/2) / Γ(l + (3−α)/2),                     l ≥ 1
 *     β(0) = −Γ(1+α) / Γ((3+α)/2)²
 *     β(1) = −Γ(1+α) / (Γ(1+α/2)·Γ(2+α/2))
 *     β(d+2) = β(d)·(d−1−α)/(d+3+α),   β(−d) = (−1)^d·β(d)
 */
import { gamma } from "../special/gamma.ts";
import { progress, type Task } from "../task.ts";
import { recur } from "./operator.compiled.ts";

export interface GammaRatios {
  /** A(l), with 0 in place of A(0), which has a pole at α = 1. */
  A: Float64Array;
  /** `beta[q][n]` is β(2n + q). */
  beta: [Float64Array, Float64Array];
}

const ENTRIES_PER_PAUSE = 1 << 17;

/** Tabulates `count` values of A and of each parity of β. */
export function* gammaRatios(alpha: number, count: number): Task<GammaRatios> {
  const A = new Float64Array(count);
  const even = new Float64Array(count);
  const odd = new Float64Array(count);
  A[1] = gamma((1 + alpha) / 2) / gamma((5 - alpha) / 2);
  even[0] = -gamma(1 + alpha) / gamma((3 + alpha) / 2) ** 2;
  odd[0] = -gamma(1 + alpha) / (gamma(1 + alpha / 2) * gamma(2 + alpha / 2));
  for (let from = 1; from < count; from += ENTRIES_PER_PAUSE) {
    const to = Math.min(count, from + ENTRIES_PER_PAUSE);
    recur(A, Math.max(2, from), to, 4 - 2 * alpha, 1 - alpha);
    recur(even, from, to, 4 + 2 * alpha, 1 + alpha);
    recur(odd, from, to, 4 + 2 * alpha, 2 + alpha);
    yield progress("Tabulating gamma functions", to / count);
  }
  return { A, beta: [even, odd] };
}
