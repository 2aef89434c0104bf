/**
 * Grids whose step halves from level to level, and the level of each edge: the one whose step suits
 * the cells around it. Level 0 covers the whole mesh. The choice only trades near pairs against
 * grid nodes, so the constants are empirical.
 */
import { kernelExtent } from "../../fourier/even-convolution.ts";
import type { Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import type { Edges } from "./edges.ts";
import { ORDER } from "./spline.ts";

const STAGE = "Choosing the grids";
/** The median size of cells, in steps of its level. */
const MEDIAN_SIZE = 1.3;
/** Cells of fewer steps go to the next level. */
const LEAST_SIZE = 0.85;
/** Level 0 is made coarser while it has longer edges, in steps, or more nodes for each edge. */
const LONGEST_EDGE = 12;
const NODES_PER_EDGE = 1.5;
/** Node numbers along a side must fit 32-bit integers. */
const FINEST_STEP = 2 ** -26;

export interface Levels {
  /** The step of level 0. A point x lies at x/step + ORDER on it. */
  step: number;
  /** The nodes of level 0. */
  width: number;
  height: number;
  count: number;
  ofEdge: Uint8Array;
}

export function* levelsOf(edges: Edges): Task<Levels> {
  const { segments, lengths } = edges;
  const sizes = yield* cellSizes(edges);
  let right = 0;
  let top = 0;
  let longest = 0;
  yield* inChunks(STAGE, edges.count, 100_000, (e) => {
    right = Math.max(right, segments[4 * e], segments[4 * e + 2]);
    top = Math.max(top, segments[4 * e + 1], segments[4 * e + 3]);
    longest = Math.max(longest, lengths[e]);
  });
  const stride = Math.ceil(edges.count / 5000);
  const sample = sizes.filter((_, e) => e % stride === 0).sort();
  const medianStep = sample[sample.length >> 1] / MEDIAN_SIZE;
  let step = medianStep;
  while (
    longest > LONGEST_EDGE * step ||
    (right / step) * (top / step) > NODES_PER_EDGE * edges.count
  ) {
    step *= 2;
  }
  // The transform is padded to a convenient length, so the grid of most edges can fill that for free.
  const nodesUpTo = (x: number): number => Math.floor(x / step + ORDER) + 1;
  const fitting = (x: number): number => x / (kernelExtent(nodesUpTo(x)) - ORDER - 0.01);
  if (step === medianStep) step = Math.min(step, Math.max(fitting(right), fitting(top)));
  const ofEdge = new Uint8Array(edges.count);
  let count = 1;
  yield* inChunks(STAGE, edges.count, 100_000, (e) => {
    for (let own = step; sizes[e] < LEAST_SIZE * own && own > FINEST_STEP; own /= 2) ofEdge[e]++;
    count = Math.max(count, ofEdge[e] + 1);
  });
  return { step, width: nodesUpTo(right), height: nodesUpTo(top), count, ofEdge };
}

/** The mean length of the edges at the ends of each edge, and at least half its own. */
function* cellSizes({ count, ends, lengths }: Edges): Task<Float64Array> {
  let nodes = 0;
  for (let k = 0; k < ends.length; k++) nodes = Math.max(nodes, ends[k] + 1);
  const sums = new Float64Array(nodes);
  const degrees = new Int32Array(nodes);
  yield* inChunks(STAGE, 2 * count, 200_000, (k) => {
    sums[ends[k]] += lengths[k >> 1];
    degrees[ends[k]]++;
  });
  const sizes = new Float64Array(count);
  yield* inChunks(STAGE, count, 100_000, (e) => {
    const a = ends[2 * e];
    const b = ends[2 * e + 1];
    sizes[e] = Math.max(lengths[e] / 2, (sums[a] + sums[b]) / (degrees[a] + degrees[b]));
  });
  return sizes;
}
