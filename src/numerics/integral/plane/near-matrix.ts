/**
 * What the grids leave out of JᵀGJ. They give a pair of edges the smooth part of the kernel, on the
 * coarser of their two levels, at their Gauss points. The rest is sparse.
 */
import { asPart, type Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import { DEMAND, type EdgeGeometry } from "./geometry.ts";
import { type EdgeKernel, type Radial, RadialTable } from "./kernel.ts";
import { PairMeans } from "./pair-mean.ts";
import { type Rows, RowSums, transpose } from "./rows.ts";
import { RADIUS, SmoothPart } from "./splitting.ts";

const STAGE = "Integrating over neighbouring edges";
const SUMMING = "Summing the near matrix";
/** Pairs that demand more are integrated without tables. Empirical. */
const TABLE_DEMAND = 100 * DEMAND;

/** A lower triangle L, such that the near matrix is L + Lᵀ. `factors` scale the levels. */
export function* nearMatrix(
  geometry: EdgeGeometry,
  kernel: EdgeKernel,
  factors: Float64Array,
): Task<Rows> {
  const { patches } = geometry.edges;
  const size = patches.starts.length - 1;
  const potentials = yield* nearPotentials(geometry, kernel, factors);
  const half = new RowSums(size, size, 0.6 * potentials.starts[geometry.edges.count]);
  const summing = inChunks(SUMMING, size, 1000, (i) => {
    const { starts, columns, values } = patches;
    half.add(potentials, columns, values, starts[i], starts[i + 1], size);
    half.endRow();
  });
  yield* asPart(SUMMING, 0, 2, summing);
  return yield* asPart(SUMMING, 1, 2, folded(half));
}

/** GJ, where G has each pair once and half its diagonal. */
function* nearPotentials(
  { edges, levels, points, demands, closeRanges, pairs }: EdgeGeometry,
  kernel: EdgeKernel,
  factors: Float64Array,
): Task<Rows> {
  const size = edges.patches.starts.length - 1;
  const { ofEdge, step } = levels;
  const smooth = new SmoothPart(kernel, RADIUS);
  const nearAt = (rho: number): number => (rho < RADIUS ** 2 ? kernel.at(rho) - smooth.at(rho) : 0);
  const nearTable = new RadialTable({ at: nearAt }, 2 * RADIUS);
  const smoothTable = new RadialTable(smooth, 2 * RADIUS);
  const quick = new PairMeans(edges, demands, kernel, new RadialTable(kernel, 2 * RADIUS));
  const careful = new PairMeans(edges, demands, kernel);
  const scales = factors.map((_, level) => 2 ** level / step);

  const sums = new RowSums(edges.count, size, 0.7 * pairs.columns.length);
  const means = new Float64Array(edges.count);
  const partners = new Int32Array(edges.count);
  yield* inChunks(STAGE, edges.count, 200, (e) => {
    const first = pairs.starts[e];
    const count = pairs.starts[e + 1] - first;
    const x = points[4 * e] + points[4 * e + 2];
    const y = points[4 * e + 1] + points[4 * e + 3];
    for (let k = 0; k < count; k++) {
      const f = (partners[k] = pairs.columns[first + k]);
      const level = Math.min(ofEdge[e], ofEdge[f]);
      const scale = scales[level];
      const dx = (points[4 * f] + points[4 * f + 2] - x) / 2;
      const dy = (points[4 * f + 1] + points[4 * f + 3] - y) / 2;
      const range = Math.max(closeRanges[e], closeRanges[f]);
      const close = dx * dx + dy * dy < range * range;
      let mean: number;
      if (close && Math.max(demands[e], demands[f]) > TABLE_DEMAND) {
        mean = careful.mean(e, f, scale) - twoPointMean(smooth, points, e, f, scale);
      } else {
        mean = twoPointMean(close ? smoothTable : nearTable, points, e, f, scale);
        if (close) mean = quick.mean(e, f, scale) - mean;
      }
      means[k] = (e === f ? 0.5 : 1) * factors[level] * mean;
    }
    sums.add(edges.charges, partners, means, 0, count, size);
    sums.endRow();
  });
  return sums;
}

function twoPointMean(
  g: Radial,
  points: Float64Array,
  e: number,
  f: number,
  scale: number,
): number {
  let sum = 0;
  for (let k = 0; k < 4; k++) {
    const a = 4 * e + (k & 2);
    const b = 4 * f + 2 * (k & 1);
    const dx = scale * (points[a] - points[b]);
    const dy = scale * (points[a + 1] - points[b + 1]);
    sum += g.at(dx * dx + dy * dy);
  }
  return sum / 4;
}

/** The lower triangle L with L + Lᵀ = B + Bᵀ. */
function* folded(matrix: Rows): Task<Rows> {
  const size = matrix.starts.length - 1;
  const mirror = yield* transpose(SUMMING, matrix, size);
  const lower = new RowSums(size, size, matrix.starts[size]);
  const row = new Int32Array(1);
  const one = Float64Array.of(1);
  yield* inChunks(SUMMING, size, 4000, (i) => {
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
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const j = columns[k];
      const entry = values[k];
      sum += entry * x[j];
      out[j] += entry * value;
    }
    out[i] += sum;
  }
}
