/** What is known of the corner without integrating. De la Hoz, Kumar and Vega (2021), section 4. */
import { spaces, type Geometry } from "../../numerics/filament/space.ts";
import type { Vector } from "../../numerics/filament/vector.ts";

/** The alternating series is summed this far, and its last partial sums are averaged this often. */
const TERMS = 200;
const AVERAGES = 12;

/** The angle l between the two arms' tangents: cs(l/2) = exp(σπc₀²/2). */
export function cornerAngle(geometry: Geometry, c0: number): number {
  const { sigma, arcsn } = spaces[geometry];
  // Written with sn(l/4), which keeps its digits for weak corners and for hairpins alike.
  return 4 * arcsn(Math.sqrt((sigma * Math.expm1((sigma * Math.PI * c0 ** 2) / 2)) / 2));
}

/** In degrees: between the arms in Euclidean space, and the hyperbolic angle l otherwise. */
export function inDegrees(geometry: Geometry, l: number): number {
  return geometry === "euclidean" ? 180 - (180 * l) / Math.PI : (180 * l) / Math.PI;
}

/** The c₀ of a corner with this angle in degrees. */
export function strengthAt(geometry: Geometry, degrees: number): number {
  const quarter = ((geometry === "euclidean" ? 180 - degrees : degrees) * Math.PI) / 720;
  const logarithm =
    geometry === "euclidean"
      ? -Math.log1p(-2 * Math.sin(quarter) ** 2)
      : Math.log1p(2 * Math.sinh(quarter) ** 2);
  return Math.sqrt((2 * logarithm) / Math.PI);
}

/**
 * The angle β from the second axis to the plane of the arms: the argument of
 * e^(iπ/4) Γ(1 + iσc₀²/4) Γ(1/2 − iσc₀²/4), as the series π/4 + Σ (−1)^k atan(σc₀²/2k).
 */
function planeAngle(geometry: Geometry, c0: number): number {
  const x = (spaces[geometry].sigma * c0 ** 2) / 2;
  const sums: number[] = [];
  for (let k = 1, sum = 0; k <= TERMS + AVERAGES; k++) {
    sum += (k % 2 === 0 ? 1 : -1) * Math.atan(x / k);
    if (k >= TERMS) sums.push(sum);
  }
  for (let count = AVERAGES; count > 0; count--) {
    for (let k = 0; k < count; k++) sums[k] = (sums[k] + sums[k + 1]) / 2;
  }
  return Math.PI / 4 + sums[0];
}

/** The limit A of the tangent as s → ∞. Equations 61, 74 and 75. */
export function exactLimit(geometry: Geometry, c0: number): Vector {
  const { sigma } = spaces[geometry];
  const across = Math.sqrt(sigma * Math.expm1(sigma * Math.PI * c0 ** 2));
  const beta = planeAngle(geometry, c0);
  return [
    Math.exp((sigma * Math.PI * c0 ** 2) / 2),
    across * Math.cos(beta),
    across * Math.sin(beta),
  ];
}
