import type { Vector } from "./vector.ts";

export type Geometry = "hyperbolic" | "euclidean";

/**
 * Euclidean or Minkowski space, in one notation: a unit tangent has T₁² − σ(T₂² + T₃²) = 1, and
 * cs, sn, tn are the circular or the hyperbolic functions.
 */
export interface AmbientSpace {
  sigma: 1 | -1;
  cs(x: number): number;
  sn(x: number): number;
  tn(x: number): number;
  arcsn(x: number): number;
}

export const spaces: Record<Geometry, AmbientSpace> = {
  hyperbolic: { sigma: 1, cs: Math.cosh, sn: Math.sinh, tn: Math.tanh, arcsn: Math.asinh },
  euclidean: { sigma: -1, cs: Math.cos, sn: Math.sin, tn: Math.tan, arcsn: Math.asin },
};

/** The length of the difference of two unit tangents. */
export function chord({ sigma }: AmbientSpace, a: Vector, b: Vector): number {
  const square = (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2 - sigma * (a[0] - b[0]) ** 2;
  return Math.sqrt(Math.max(0, square));
}

/** The angle between two unit tangents, accurate when it is small. */
export function angleBetween(space: AmbientSpace, a: Vector, b: Vector): number {
  return 2 * space.arcsn(chord(space, a, b) / 2);
}
