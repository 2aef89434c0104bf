/** The sparse part of JᵀGJ, from the pairs of edges that the grids do not get right. */
import { asPart, progress, type Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import type { EdgeGeometry } from "./geometry.ts";
import { tabulated } from "./kernel.ts";
import { fillMeans } from "./near-means.compiled.ts";
import { newStack, pairData } from "./pair-mean.ts";
import { NEAR, type RadialPart } from "./radial.ts";
import { type Rows, RowSums, transpose } from "./rows.ts";
import { smoothPart } from "./splitting.ts";

const STAGE = "Integrating over neighbouring edges";
const EDGES_A_SLICE = 200;
const SUMMING = "Summing the near matrix";

/** A lower triangle L, such that the near matrix is L + Lᵀ. `factors` scale the levels. */
export function* nearMatrix(
  geometry: EdgeGeometry,
  kernel: RadialPart,
  factors: Float64Array,
): Task<Rows> {
  const { patches } = geometry.edges;
  const size = patches.starts.length - 1;
  const potentials = yield* nearPotentials(geometry, kernel, factors);
  const half = new RowSums(size, size, 0.6 * potentials.starts[geometry.edges.count]);
  const summing = inChunks(SUMMING, size, 400, (i) => {
    const { starts, columns, values } = patches;
    half.add(potentials, columns, values, starts[i], starts[i + 1], size);
    half.endRow();
  });
  yield* asPart(SUMMING, 0, 2, summing);
  return yield* asPart(SUMMING, 1, 2, folded(half));
}

/** GJ, where G has each pair once and half its diagonal. */
function* nearPotentials(
  geometry: EdgeGeometry,
  kernel: RadialPart,
  factors: Float64Array,
): Task<Rows> {
  const { edges, levels, splitting, points, closeRanges, demands } = geometry;
  const { starts, columns } = geometry.pairs;
  const size = edges.patches.starts.length - 1;
  const scales = factors.map((_, level) => 2 ** level / levels.step);
  const pairs = { starts, points, closeRanges, ofEdge: levels.ofEdge, factors, scales };
  const exact = smoothPart(kernel, splitting);
  const [quick, smooth, near] = [kernel, exact, { ...exact, part: NEAR }].map((part) =>
    tabulated(part, 2 * splitting.radius),
  );
  const [data, parts, stack] = [
    pairData(edges, demands),
    { kernel, quick, smooth, near },
    newStack(),
  ];
  const sums = new RowSums(edges.count, size, 0.75 * columns.length);
  for (let from = 0; from < edges.count; from += EDGES_A_SLICE) {
    const to = Math.min(edges.count, from + EDGES_A_SLICE);
    const partners = columns.subarray(starts[from], starts[to]);
    const means = new Float64Array(partners.length);
    fillMeans(pairs, data, parts, stack, from, to, partners, means);
    for (let e = from; e < to; e++) {
      sums.add(
        edges.charges,
        partners,
        means,
        starts[e] - starts[from],
        starts[e + 1] - starts[from],
        size,
      );
      sums.endRow();
    }
    yield progress(STAGE, to / edges.count);
  }
  return sums;
}

/** The lower triangle L with L + Lᵀ = B + Bᵀ. */
function* folded(matrix: Rows): Task<Rows> {
  const size = matrix.starts.length - 1;
  const mirror = yield* transpose(SUMMING, matrix, size);
  const lower = new RowSums(size, size, matrix.starts[size]);
  const row = new Int32Array(1);
  const one = Float64Array.of(1);
  yield* inChunks(SUMMING, size, 1500, (i) => {
    row[0] = i;
    lower.add(matrix, row, one, 0, 1, i);
    lower.add(mirror, row, one, 0, 1, i - 1);
    lower.endRow();
  });
  return lower.trimmed();
}

/** out = (L + Lᵀ)x. */
export function multiplyNear(lower: Rows, x: Float64Array, out: Float64Array): void {
  const { starts, columns, values } = lower;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    let sum = 0;
    out[i] = 0;
    let k = starts[i];
    const last = starts[i + 1] - 1;
    for (; k < last; k = (k + 2) | 0) {
      const j0 = columns[k];
      const j1 = columns[(k + 1) | 0];
      const entry0 = values[k];
      const entry1 = values[(k + 1) | 0];
      sum += entry0 * x[j0] + entry1 * x[j1];
      out[j0] += entry0 * value;
      out[j1] += entry1 * value;
    }
    if (k === last) {
      sum += values[k] * x[columns[k]];
      out[columns[k]] += values[k] * value;
    }
    out[i] += sum;
  }
}
