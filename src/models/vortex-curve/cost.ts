import type { Cost } from "../../contract/model.ts";
import { lengthOf } from "../../numerics/filament/sides.ts";
import { polygonSides, type CurveParams } from "./parameters.ts";

/** With these X is good to about 0.3% of the perimeter. */
export const CORNER_POINTS = 512;
export const MOST_RING_POINTS = 512;
export const STOPS = 360;

/** Empirical: the step for a curve whose every mode matters, from the spacing of its points. */
export function stepFor(spacing: number): number {
  return 5 * (spacing / Math.PI) ** 2;
}

/** Empirical, as are the seconds below. */
export function secondsAStep({ given, ringCount }: CurveParams, N: number): number {
  return given === "rings" ? 1e-8 * (ringCount * N) ** 2 + 1e-6 * ringCount * N : 3e-8 * N;
}

/** The widest spacing of a ring's points that meets the tolerance. */
export function ringSpacingFor({ coreRadius, tolerance }: CurveParams): number {
  return coreRadius / Math.max(1, (0.8 * Math.log(1 / tolerance)) / (2 * Math.PI));
}

export function ringPoints(params: CurveParams): number {
  if (params.N !== "auto") return params.N;
  const widest = 2 * Math.PI * Math.max(1, params.ringRatio ** (params.ringCount - 1));
  const needed = Math.max(32, widest / ringSpacingFor(params));
  return Math.min(MOST_RING_POINTS, 2 ** Math.ceil(Math.log2(needed)));
}

/** What a smooth curve needs shows only as it runs, so a typical one stands in for it. */
function typicalSettings(params: CurveParams): { N: number; dt: number } {
  const { given, N, coreRadius, tolerance } = params;
  if (given === "corners") {
    const count = N === "auto" ? CORNER_POINTS : N;
    return { N: count, dt: stepFor(lengthOf(polygonSides(params)) / count) };
  }
  const coarseness = tolerance ** 0.25;
  if (given === "rings") return { N: ringPoints(params), dt: 10 * coreRadius * coarseness };
  return { N: N === "auto" ? 128 : N, dt: 0.2 * coarseness };
}

export function costOf(params: CurveParams): Cost {
  const typical = typicalSettings(params);
  const steps = params.T / (params.dt === "auto" ? typical.dt : params.dt);
  return {
    seconds: 0.3 + (STOPS + steps) * secondsAStep(params, typical.N),
    megabytes: 50 + 0.01 * typical.N,
  };
}
