import { spaces, type Geometry, type AmbientSpace } from "./space.ts";

/** A regular polygon and the constants of its motion. De la Hoz, Kumar and Vega (2021). */
export interface Polygon {
  geometry: Geometry;
  space: AmbientSpace;
  /** The side, and the angle between neighbouring sides. */
  l: number;
  /** The distance of the corners from the axis at t = 0. */
  radius: number;
  /** |ln cs(l/2)| */
  Lambda: number;
  /** The strength of a corner: the curvature near it is c₀/√t. */
  c0: number;
  period: number;
  /** The speed at which the centre of mass rises. */
  speed: number;
}

export function regularPolygon(geometry: Geometry, l: number): Polygon {
  const space = spaces[geometry];
  const { sigma, sn, tn } = space;
  const Lambda = sigma * Math.log1p(2 * sigma * sn(l / 4) ** 2);
  return {
    geometry,
    space,
    l,
    radius: l / 2 / sn(l / 2),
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
}: {
  geometry: Geometry;
  l: number;
  sides: number;
}): Polygon {
  return regularPolygon(geometry, geometry === "euclidean" ? (2 * Math.PI) / sides : l);
}

/** How many sides each side has become at a time with the reduced denominator q. */
export function sidesPerSide(q: number): number {
  return q % 2 === 1 ? q : q / 2;
}

/** The angle between neighbours once each side has become n: cs(angle/2) = cs(l/2)^(1/n). */
export function turningAngle({ space: { sigma, arcsn }, Lambda }: Polygon, n: number): number {
  return 2 * arcsn(Math.sqrt(sigma * Math.expm1((2 * sigma * Lambda) / n)));
}
