/**
 * What the grids leave out of G. They give a pair of edges the smooth part of the kernel, on the
 * coarser of their two levels, at their Gauss points. The near part is added at the same points,
 * and close pairs also get the error of that rule for the whole kernel.
 */
import type { Fixed, Int, Scratch } from "../../compiled/subset.ts";
import { pairMean, type PairData } from "./pair-mean.ts";
import { exactlyAt, valueAt, type RadialPart } from "./radial.ts";

/** Pairs that demand more are integrated without tables. Empirical. */
const TABLE_DEMAND = 1e6;

/** The first four are as in `EdgeGeometry`. */
export interface NearPairs {
  starts: Int32Array;
  points: Float64Array;
  closeRanges: Float64Array;
  ofEdge: Uint8Array;
  /** For each level, the factor of its means and that of its lengths. */
  factors: Float64Array;
  scales: Float64Array;
}

/** All but `kernel` have tables, and `quick` is the whole kernel too. */
export interface Parts {
  kernel: RadialPart;
  quick: RadialPart;
  smooth: RadialPart;
  near: RadialPart;
}

/** Fills the rows of the edges from `from` up to `to`, with half the diagonal entry. `partners` and `means` begin with the first of them. */
export function fillMeans(
  { starts, points, closeRanges, ofEdge, factors, scales }: Fixed<NearPairs>,
  data: Fixed<PairData>,
  { kernel, quick, smooth, near }: Fixed<Parts>,
  stack: Scratch<Float64Array>,
  from: Int,
  to: Int,
  partners: Readonly<Int32Array>,
  means: Float64Array,
): void {
  const { demands } = data;
  for (let e = from; e < to; e++) {
    const x0 = points[4 * e];
    const y0 = points[4 * e + 1];
    const x1 = points[4 * e + 2];
    const y1 = points[4 * e + 3];
    for (let k = starts[e] - starts[from]; k < starts[e + 1] - starts[from]; k++) {
      const f = partners[k];
      const level = ofEdge[e] < ofEdge[f] ? ofEdge[e] : ofEdge[f];
      const scale = scales[level];
      const dx = (points[4 * f] + points[4 * f + 2] - x0 - x1) / 2;
      const dy = (points[4 * f + 1] + points[4 * f + 3] - y0 - y1) / 2;
      const square = dx * dx + dy * dy;
      const close =
        square < closeRanges[e] * closeRanges[e] || square < closeRanges[f] * closeRanges[f];
      const careful = close && (demands[e] > TABLE_DEMAND || demands[f] > TABLE_DEMAND);
      const table = close ? smooth : near;
      let sum: number = 0;
      for (let at = 4 * f; at < 4 * f + 4; at += 2) {
        const u0 = scale * (points[at] - x0);
        const v0 = scale * (points[at + 1] - y0);
        const u1 = scale * (points[at] - x1);
        const v1 = scale * (points[at + 1] - y1);
        const rho0 = u0 * u0 + v0 * v0;
        const rho1 = u1 * u1 + v1 * v1;
        sum += careful
          ? exactlyAt(smooth, rho0) + exactlyAt(smooth, rho1)
          : valueAt(table, rho0) + valueAt(table, rho1);
      }
      const mean = close
        ? pairMean(data, careful ? kernel : quick, stack, e, f, scale) - sum / 4
        : sum / 4;
      means[k] = (e === f ? 0.5 : 1) * factors[level] * mean;
    }
  }
}
