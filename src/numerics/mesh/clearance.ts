/** How far a point is from a domain's boundary. */
import type { Domain } from "./domain.ts";
import { outlineOf, type Curve, type Outline } from "./outline.ts";
import { chainOf, nearestShare, squaredDistanceToEdge, turn, type Chain } from "./polygon.ts";

/**
 * Positive inside the domain and negative outside. Near the boundary its size is the distance to it, and
 * farther in it is at most that. An interval ignores y.
 */
export type Clearance = (x: number, y: number) => number;

/** The cells along a side of the grid that sorts a polygon's edges. */
const CELLS = 128;

/** Exact for a circle. For an ellipse it follows from the slope of x²/a² + y²/b² and a bound on its bending. */
function fromCurve({ a, b, isHole }: Curve, x: number, y: number): number {
  const u = x / a;
  const v = y / b;
  const depth = 1 - u * u - v * v;
  if (!(depth > -1e100)) return isHole ? Infinity : -Infinity;
  const slope = Math.sqrt((u * u) / (a * a) + (v * v) / (b * b));
  const bending = 1 / Math.min(a * a, b * b);
  const inside = depth / (slope + Math.sqrt(Math.max(0, slope * slope + bending * depth)));
  return isHole ? -inside : inside;
}

/** The domain lies to the left of every edge. */
function signedDistance(chain: Chain, edges: ArrayLike<number>, x: number, y: number): number {
  const { vertices, next, previous } = chain;
  let [nearest, least] = [0, Infinity];
  for (let k = 0; k < edges.length; k++) {
    const squared = squaredDistanceToEdge(x, y, vertices[edges[k]], vertices[next[edges[k]]]);
    if (squared >= least) continue;
    nearest = edges[k];
    least = squared;
  }
  const a = vertices[nearest];
  const b = vertices[next[nearest]];
  const share = nearestShare(x, y, a, b);
  let side = (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
  if (share === 0 || share === 1) {
    // A point that is nearest to a corner is inside if that corner is reflex.
    const corner = share === 0 ? nearest : next[nearest];
    const bend = turn(vertices[previous[corner]], vertices[corner], vertices[next[corner]]);
    if (Math.abs(bend) > 1e-9 * Math.abs(side)) side = -bend;
  }
  return side > 0 ? Math.sqrt(least) : -Math.sqrt(least);
}

/** Each cell of a grid learns, when it is first visited, which edges can be the nearest in it. */
function ofPolygon({ rings, bounds }: Outline): Clearance {
  const chain = chainOf(rings);
  const { vertices, next } = chain;
  const all = Int32Array.from(vertices.keys());
  const [left, bottom] = [bounds.x[0], bounds.y[0]];
  const [width, height] = [(bounds.x[1] - left) / CELLS, (bounds.y[1] - bottom) / CELLS];
  const diagonal = Math.hypot(width, height);
  const cells = new Array<{ clearance: number; edges?: Int32Array } | undefined>(CELLS * CELLS);

  function cellAt(x: number, y: number): NonNullable<(typeof cells)[number]> {
    const clearance = signedDistance(chain, all, x, y);
    if (Math.abs(clearance) > 6 * diagonal) return { clearance };
    const reach = (Math.abs(clearance) + diagonal) ** 2;
    const isNear = (i: number): boolean =>
      squaredDistanceToEdge(x, y, vertices[i], vertices[next[i]]) <= reach;
    return { clearance, edges: all.filter(isNear) };
  }

  return (x, y) => {
    const i = Math.floor((x - left) / width);
    const j = Math.floor((y - bottom) / height);
    if (!(i >= 0 && i < CELLS && j >= 0 && j < CELLS))
      return -Math.max(left - x, x - bounds.x[1], bottom - y, y - bounds.y[1], 0);
    const { clearance, edges } = (cells[i * CELLS + j] ??= cellAt(
      left + (i + 0.5) * width,
      bottom + (j + 0.5) * height,
    ));
    return edges
      ? signedDistance(chain, edges, x, y)
      : clearance - Math.sign(clearance) * (diagonal / 2);
  };
}

export function clearanceOf(domain: Domain): Clearance {
  if (domain.shape === "interval") return (x) => Math.min(x - domain.from, domain.to - x);
  const outline = outlineOf(domain);
  const [outer, hole] = outline.curves;
  if (!outer) return ofPolygon(outline);
  if (!hole) return (x, y) => fromCurve(outer, x, y);
  return (x, y) => Math.min(fromCurve(outer, x, y), fromCurve(hole, x, y));
}

/** A point well inside the domain: of a lattice and of points beside the edges, the one with the most clearance. */
export function deepestPoint(domain: Domain, clearance: Clearance): [number, number] {
  const { bounds, rings, measure, perimeter } = outlineOf(domain);
  const along = ([from, to]: number[], k: number): number => from + ((to - from) * k) / 40;
  const lattice = Array.from({ length: 39 * 39 }, (_, k): [number, number] => [
    along(bounds.x, 1 + Math.floor(k / 39)),
    along(bounds.y, 1 + (k % 39)),
  ]);
  // A thin domain may hold no point of the lattice.
  const besideEdges = rings.flatMap((ring) =>
    ring.slice(0, 100).flatMap(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      return [1, 1e-2, 1e-4].map((share): [number, number] => {
        const inward = (share * measure) / perimeter / Math.hypot(bx - ax, by - ay);
        return [(ax + bx) / 2 - inward * (by - ay), (ay + by) / 2 + inward * (bx - ax)];
      });
    }),
  );
  const middle: [number, number] = [along(bounds.x, 20), along(bounds.y, 20)];
  return [...lattice, ...besideEdges].reduce(
    (best, point) =>
      clearance(...point) > 1.000001 * Math.max(0, clearance(...best)) ? point : best,
    middle,
  );
}
