import { spaces, type Geometry, type AmbientSpace } from "./space.ts";

/** A regular polygon and the constants of its motion. De la Hoz, Kumar and Vega (2021). */
export interface Polygon {
  geometry: Geometry;
  space: AmbientSpace;
  /** The side, and the angle about the axis from one side to the next. */
  l: number;
  /** The rise along a unit of length. A planar polygon has 0, and a helical one is Euclidean. */
  pitch: number;
  /** a = √(1 − pitch²), the level part of a unit of length. */
  level: number;
  /** The angle ρ between neighbouring sides, and the angle θ between the planes of neighbouring corners. */
  rho: number;
  theta: number;
  /** The distance of the corners from the axis at t = 0. */
  radius: number;
  /** |ln cs(ρ/2)| */
  Lambda: number;
  /** The strength of a corner: the curvature near it is c₀/√t. */
  c0: number;
  period: number;
  /** The speed at which the centre of mass rises. */
  speed: number;
}

export function regularPolygon(geometry: Geometry, l: number, pitch = 0): Polygon {
  const space = spaces[geometry];
  const { sigma, sn, tn } = space;
  const level = Math.sqrt(1 - pitch ** 2);
  const rho = pitch === 0 ? l : 2 * Math.asin(level * Math.sin(l / 2));
  const Lambda = sigma * Math.log1p(2 * sigma * sn(rho / 4) ** 2);
  return {
    geometry,
    space,
    l,
    pitch,
    level,
    rho,
    theta: 2 * Math.atan(pitch * tn(l / 2)),
    radius: (level * l) / 2 / sn(l / 2),
    Lambda,
    c0: Math.sqrt((2 * Lambda) / Math.PI),
    period: l ** 2 / (2 * Math.PI),
    speed: (4 * Lambda) / (l * tn(l / 2)),
  };
}

/** A Euclidean polygon is given by its number of sides, and a hyperbolic one by their length. */
export function polygonOf({
  geometry,
  l,
  sides,
  pitch,
}: {
  geometry: Geometry;
  l: number;
  sides: number;
  pitch?: number;
}): Polygon {
  return geometry === "euclidean"
    ? regularPolygon(geometry, (2 * Math.PI) / sides, pitch)
    : regularPolygon(geometry, l);
}

/** How many sides each side has become at a time with the reduced denominator q. */
export function sidesPerSide(q: number): number {
  return q % 2 === 1 ? q : q / 2;
}

/** The angle between neighbours once each side has become n: cs(angle/2) = cs(ρ/2)^(1/n). */
export function turningAngle({ space, Lambda }: Polygon, n: number): number {
  return angleAfter(space.sigma, Lambda, n);
}

/** The same from the polygon's two numbers. */
export function angleAfter(sigma: number, Lambda: number, n: number): number {
  const half = Math.sqrt(sigma * Math.expm1((2 * sigma * Lambda) / n));
  return 2 * (sigma > 0 ? Math.asinh(half) : Math.asin(half));
}

/** The numbers that tell one polygon from another. */
export function keyOf({ geometry, l, pitch }: Polygon): (string | number)[] {
  return [geometry, l, pitch];
}
