/**
 * What the grids leave out of G. They give a pair of edges the smooth part of the kernel, on the
 * coarser of their two levels, at their Gauss points. The near part is added at the same points,
 * and close pairs also get the error of that rule for the whole kernel.
 */
import type { EdgeGeometry } from "./geometry.ts";
import { type EdgeKernel, type Radial, RadialTable } from "./kernel.ts";
import { PairMeans } from "./pair-mean.ts";
import { SmoothPart } from "./splitting.ts";

/** Pairs that demand more are integrated without tables. Empirical. */
const TABLE_DEMAND = 1e6;

export class NearMeans {
  /** The row that was filled last. */
  readonly partners: Int32Array;
  readonly means: Float64Array;
  private readonly geometry: EdgeGeometry;
  private readonly factors: Float64Array;
  private readonly scales: Float64Array;
  private readonly smooth: SmoothPart;
  private readonly smoothTable: RadialTable;
  private readonly nearTable: RadialTable;
  private readonly quick: PairMeans;
  private readonly careful: PairMeans;

  constructor(geometry: EdgeGeometry, kernel: EdgeKernel, factors: Float64Array) {
    const { edges, levels, splitting, demands } = geometry;
    const smooth = new SmoothPart(kernel, splitting);
    const square = splitting.radius ** 2;
    const range = 2 * splitting.radius;
    const near: Radial = { at: (rho) => (rho < square ? kernel.at(rho) - smooth.at(rho) : 0) };
    this.partners = new Int32Array(edges.count);
    this.means = new Float64Array(edges.count);
    this.geometry = geometry;
    this.factors = factors;
    this.scales = factors.map((_, level) => 2 ** level / levels.step);
    this.smooth = smooth;
    this.smoothTable = new RadialTable(smooth, range);
    this.nearTable = new RadialTable(near, range);
    this.quick = new PairMeans(edges, demands, kernel, new RadialTable(kernel, range));
    this.careful = new PairMeans(edges, demands, kernel);
  }

  /** Fills the row of edge e, with half the diagonal entry, and returns its length. */
  fill(e: number): number {
    const { partners, means, factors, scales, smoothTable, nearTable } = this;
    const { pairs, points, closeRanges, demands } = this.geometry;
    const { ofEdge } = this.geometry.levels;
    const first = pairs.starts[e];
    const count = pairs.starts[e + 1] - first;
    const x0 = points[4 * e];
    const y0 = points[4 * e + 1];
    const x1 = points[4 * e + 2];
    const y1 = points[4 * e + 3];
    for (let k = 0; k < count; k++) {
      const f = (partners[k] = pairs.columns[first + k]);
      const level = Math.min(ofEdge[e], ofEdge[f]);
      const scale = scales[level];
      const dx = (points[4 * f] + points[4 * f + 2] - x0 - x1) / 2;
      const dy = (points[4 * f + 1] + points[4 * f + 3] - y0 - y1) / 2;
      const square = dx * dx + dy * dy;
      const close =
        square < closeRanges[e] * closeRanges[e] || square < closeRanges[f] * closeRanges[f];
      const careful = close && (demands[e] > TABLE_DEMAND || demands[f] > TABLE_DEMAND);
      const table = close ? smoothTable : nearTable;
      let sum = 0;
      for (let at = 4 * f; at < 4 * f + 4; at += 2) {
        const u0 = scale * (points[at] - x0);
        const v0 = scale * (points[at + 1] - y0);
        const u1 = scale * (points[at] - x1);
        const v1 = scale * (points[at + 1] - y1);
        const rho0 = u0 * u0 + v0 * v0;
        const rho1 = u1 * u1 + v1 * v1;
        sum += careful
          ? this.smooth.at(rho0) + this.smooth.at(rho1)
          : table.at(rho0) + table.at(rho1);
      }
      const mean = close
        ? (careful ? this.careful : this.quick).mean(e, f, scale) - sum / 4
        : sum / 4;
      means[k] = (e === f ? 0.5 : 1) * factors[level] * mean;
    }
    return count;
  }
}
