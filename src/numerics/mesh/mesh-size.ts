/** How large a mesh will be, without building it. */
import type { Domain, Vertex } from "./domain.ts";
import { boundsOf, outlineOf } from "./outline.ts";
import { edgeLengths } from "./polygon.ts";
import { cellsAlong, discRings, polygonSpacing, ringCount, sizeAt } from "./spacing.ts";

/** No mesher goes on beyond this many nodes. */
export const MAX_NODES = 600_000;

/** Nodes in an area of size², empirical. Equilateral triangles would have 2/√3. */
const DENSITY = 1.17;
/** The share more that a lattice needs to change its size, at a grading of 2, empirical. */
const GRADED_EXCESS = 0.17;
/** Nodes that lead from one very short edge to the cells around it, empirical. */
const SHORT_EDGE_NODES = 0.8;
/** A graded disc with more rings is far too large to mesh, and its rings are not worth listing. */
const MAX_LISTED_RINGS = 2000;

export class MeshTooLarge extends Error {
  constructor() {
    super(
      `The mesh would have more than ${MAX_NODES.toLocaleString("en")} nodes. ` +
        "Take a larger step, less grading or a domain without very thin parts.",
    );
    this.name = "MeshTooLarge";
  }
}

/** The number of interior nodes: exact for structured meshes, and within about 30% otherwise. */
export function estimatedUnknowns(domain: Domain, h: number, grading = 1): number {
  const { x, y } = boundsOf(domain);
  if (domain.shape === "interval") return cellsAlong(x[1] - x[0], h) - 1;
  if (domain.shape === "disc") {
    const rings = ringCount(h);
    if (grading === 1) return 1 + 3 * rings * (rings - 1);
    if (rings <= MAX_LISTED_RINGS) {
      return discRings(h, grading)
        .slice(0, -1)
        .reduce((sum, ring) => sum + ring.count, 1);
    }
  }
  if (grading === 1 && domain.shape === "rectangle") {
    return (cellsAlong(x[1] - x[0], h) - 1) * (cellsAlong(y[1] - y[0], h) - 1);
  }
  if (grading === 1 && domain.shape === "l-shape") {
    const n = cellsAlong(1, h);
    return (3 * n - 1) * (n - 1);
  }
  return polygonUnknowns(outlineOf(domain), h, grading);
}

/** Integrates the density of nodes over layers that shorten linearly away from the boundary. */
function polygonUnknowns(vertices: readonly Vertex[], h: number, grading: number): number {
  const spacing = polygonSpacing(vertices, h, grading);
  if (!(spacing.depth > 0)) return 1;
  const finest = sizeAt(spacing, 0);
  const layers = 64;
  let perLength = 0;
  for (let k = 1, from = 0; k <= layers; k++) {
    const to = finest * (spacing.depth / finest) ** ((k - 1) / (layers - 1));
    const middle = (from + to) / 2;
    perLength += ((to - from) * (1 - middle / spacing.depth)) / sizeAt(spacing, middle) ** 2;
    from = to;
  }
  const density = DENSITY * (1 + GRADED_EXCESS * Math.sqrt(grading - 1));
  let unknowns = 1;
  for (const length of edgeLengths(vertices)) {
    // Half of what a boundary node stands for lies outside (Pick's theorem).
    unknowns += length * (density * perLength - 0.5 / finest);
    if (length > 0) unknowns += SHORT_EDGE_NODES * Math.max(0, 1 - length / finest);
  }
  return Number.isNaN(unknowns) ? Infinity : Math.max(1, Math.round(unknowns));
}
