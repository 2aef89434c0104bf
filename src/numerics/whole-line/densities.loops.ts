/** The loops of `positive-diffusion.ts` and `local-interpolation.ts`, and sums over the nodes. */
import type { Fixed, Int } from "../compiled/subset.ts";
import { limited, SLACK, type Stencils } from "./limited-quintic.ts";

/** Smaller values are set to 0, before they become subnormal, and slow. */
export const SMALLEST_DENSITY = 1e-300;

/** The Thomas algorithm for two densities, with the ten weights of each node in turn. */
export function sweep(w: Fixed<Float64Array>, u: Float64Array, v: Float64Array): void {
  const last = u.length - 1;
  let uBefore: number = 0;
  let vBefore: number = 0;
  let uHere = u[0];
  let vHere = v[0];
  let uCarried: number = 0;
  let vCarried: number = 0;
  for (let n = 0, k = 0; n <= last; n++, k += 10) {
    const next = n < last ? n + 1 : n;
    const uAfter = u[next];
    const vAfter = v[next];
    uCarried = w[k] * uBefore + w[k + 1] * uHere + w[k + 2] * uAfter + w[k + 3] * uCarried;
    vCarried = w[k + 5] * vBefore + w[k + 6] * vHere + w[k + 7] * vAfter + w[k + 8] * vCarried;
    u[n] = uCarried;
    v[n] = vCarried;
    uBefore = uHere;
    vBefore = vHere;
    uHere = uAfter;
    vHere = vAfter;
  }
  for (let n = last, k = 10 * last; n >= 0; n--, k -= 10) {
    uCarried = u[n] + w[k + 4] * uCarried;
    vCarried = v[n] + w[k + 9] * vCarried;
    if (uCarried < SMALLEST_DENSITY) uCarried = 0;
    if (vCarried < SMALLEST_DENSITY) vCarried = 0;
    u[n] = uCarried;
    v[n] = vCarried;
  }
}

export function limitAll(
  stencils: Fixed<Stencils>,
  u: Readonly<Float64Array>,
  values: Float64Array,
): void {
  const { nodes } = stencils;
  for (let p = 0; p < values.length; p++) {
    const lesser = Math.min(u[nodes[6 * p + 2]], u[nodes[6 * p + 3]]);
    values[p] = limited(stencils, p, u, SLACK * Math.abs(lesser));
  }
}

/** Σ weights·w², without so many nodes at each end. */
export function weightedSquares(
  w: Readonly<Float64Array>,
  weights: Fixed<Float64Array>,
  skipped: Int,
): number {
  let sum: number = 0;
  for (let n = skipped; n + skipped < w.length; n++) sum += weights[n] * w[n] * w[n];
  return sum;
}

/** The same for the second differences. */
export function weightedBends(w: Readonly<Float64Array>, weights: Fixed<Float64Array>): number {
  let sum: number = 0;
  for (let n = 1; n + 1 < w.length; n++) {
    const bend = w[n - 1] - 2 * w[n] + w[n + 1];
    sum += weights[n] * bend * bend;
  }
  return sum;
}
