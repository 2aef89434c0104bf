/** All that the fast edge form needs of a mesh, none of which depends on s. */
import type { ElementSpace } from "../../fem/space.ts";
import type { Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import { type Edges, edgesOf } from "./edges.ts";
import { type Levels, levelsOf } from "./levels.ts";
import { neighbours } from "./neighbours.ts";
import { demandsOf, twoPointRange } from "./pair-mean.ts";
import type { Pattern } from "./rows.ts";
import { SparseGrid } from "./sparse-grid.ts";
import { type Splitting, splittingFor } from "./splitting.ts";
import { boxesOf, gaussPoints, type Spreading, spreadingOf } from "./spreading.ts";
import { stencilLinks } from "./stencil.ts";
import { coverParents, transferLinks } from "./transfer.ts";

/** How far beyond δ the middles of a near pair may be, in lengths of an edge. Empirical. */
const MARGIN = 0.1;
/** The peak of memory while the form is built, empirical. */
const BYTES_PER_EDGE = 700;
const BYTES_PER_PAIR = 22;
const MOST_BYTES = 1.1e9;

export interface EdgeGeometry {
  edges: Edges;
  levels: Levels;
  splitting: Splitting;
  /** x and y of both Gauss points of each edge. */
  points: Float64Array;
  demands: Float64Array;
  /** The middles of two edges must be further apart than these, for two Gauss points to do. */
  closeRanges: Float64Array;
  /** The pairs of edges that the grids do not get right, each of them once. */
  pairs: Pattern;
  grids: Grids;
}

/** The values on all grids share one array, in which level 0 comes first. */
export interface Grids {
  nodes: number;
  spreading: Spreading;
  /** From level 1 on, the links within each grid and those to the one before. */
  finer: { stencil: Int32Array; transfer: Int32Array }[];
}

export function* edgeGeometry(space: ElementSpace): Task<EdgeGeometry> {
  const edges = yield* edgesOf(space);
  const { count, segments, lengths } = edges;
  const levels = yield* levelsOf(edges);
  const splitting = splittingFor(space.mesh);
  const demands = demandsOf(edges, splitting.demand);
  const closeRanges = new Float64Array(count);
  const discs = new Float64Array(3 * count);
  yield* inChunks("Finding neighbouring edges", count, 50_000, (e) => {
    const radius = (splitting.radius * levels.step) / (1 << levels.ofEdge[e]);
    closeRanges[e] = lengths[e] * twoPointRange(demands[e]);
    discs[3 * e] = (segments[4 * e] + segments[4 * e + 2]) / 2;
    discs[3 * e + 1] = (segments[4 * e + 1] + segments[4 * e + 3]) / 2;
    discs[3 * e + 2] = Math.max(radius + MARGIN * lengths[e], closeRanges[e]);
  });
  const mostPairs = Math.floor((MOST_BYTES - BYTES_PER_EDGE * count) / BYTES_PER_PAIR);
  const pairs = mostPairs > count && (yield* neighbours(discs, mostPairs));
  if (!pairs) {
    throw new Error(
      "The integral operator would need more than 1 GB of memory on this mesh. " +
        "Take a larger step or less grading.",
    );
  }
  const points = gaussPoints(edges);
  const grids = yield* gridsOf(edges, points, levels, splitting);
  return { edges, levels, splitting, points, demands, closeRanges, pairs, grids };
}

function* gridsOf(
  edges: Edges,
  points: Float64Array,
  levels: Levels,
  splitting: Splitting,
): Task<Grids> {
  const grids = Array.from({ length: levels.count }, () => new SparseGrid());
  for (let y = 0; y < levels.height; y++) grids[0].cover(y, 0, levels.width);
  const boxes = yield* boxesOf(edges, points, levels, grids);
  for (let level = levels.count - 1; level > 1; level--) {
    yield* coverParents(grids[level], grids[level - 1]);
  }
  const nodes = grids.reduce((start, grid) => grid.store(start), 0);
  const finer = [];
  for (let level = 1; level < levels.count; level++) {
    finer.push({
      stencil: yield* stencilLinks(grids[level], splitting),
      transfer: yield* transferLinks(grids[level], grids[level - 1]),
    });
  }
  return { nodes, finer, spreading: yield* spreadingOf(edges, points, levels, grids, boxes) };
}
