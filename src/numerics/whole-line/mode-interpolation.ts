/**
 * Interpolation in the mode number, for functions of k that are even, vanish at k = 0 and are analytic
 * for |k| < 2N. They are k² times a function of k², which is interpolated near Chebyshev points, even
 * and odd k apart. The error falls about fourteen-fold with each point.
 */
import { fillWeights } from "./operator.compiled.ts";
import { ParityMatrix } from "./parity-matrix.ts";

const POINTS = 12;

/** On a smaller grid the points would not round to different modes. */
export const SMALLEST_INTERPOLATED_N = 128;

export interface ModeInterpolation {
  /** `modes[2m + q]` is the m-th sampled mode of parity q. */
  modes: number[];
  /** Entry (m, k) is the weight in mode k of the m-th sample of k's parity. */
  weights: ParityMatrix;
}

const interpolations = new Map<number, ModeInterpolation>();

/** Shared between all operators of one N, since it does not depend on α or L. */
export function modeInterpolation(N: number): ModeInterpolation {
  let interpolation = interpolations.get(N);
  if (!interpolation) interpolations.set(N, (interpolation = interpolate(N)));
  return interpolation;
}

function interpolate(N: number): ModeInterpolation {
  const modes: number[] = [];
  for (let m = 0; m < POINTS; m++) {
    const point = (N - 2) * Math.cos((Math.PI * (2 * m + 1)) / (4 * POINTS));
    modes.push(2 * Math.round(point / 2), 2 * Math.round((point - 1) / 2) + 1);
  }
  const weights = new ParityMatrix(POINTS, N);
  for (const q of [0, 1]) {
    const squares = Float64Array.from({ length: POINTS }, (_, m) => modes[2 * m + q] ** 2);
    fillWeights(squares, q, N, weights.entries);
  }
  return { modes, weights };
}
