/** Values between the nodes of the mapped line, from the nearest nodes alone. */
import { limitAll } from "./densities.compiled.ts";
import type { LineGrid } from "./grid.ts";
import { limited, SLACK, type Stencils } from "./limited-quintic.ts";

export type { Stencils };

/** Past the outermost nodes the values are mirrored. */
export function stencilsAt({ N, L }: LineGrid, points: ArrayLike<number>): Stencils {
  const nodes = new Int32Array(6 * points.length);
  const weights = new Float64Array(6 * points.length).fill(1);
  const shares = new Float64Array(points.length);
  for (let p = 0; p < points.length; p++) {
    const place = (N * Math.atan2(L, points[p])) / Math.PI - 0.5;
    const cell = Math.floor(place);
    shares[p] = place - cell;
    for (let i = 0; i < 6; i++) {
      const n = cell + i - 2;
      nodes[6 * p + i] = n < 0 ? -1 - n : n < N ? n : 2 * N - 1 - n;
      for (let j = 0; j < 6; j++) if (j !== i) weights[6 * p + i] *= (shares[p] + 2 - j) / (i - j);
    }
  }
  return { nodes, weights, shares };
}

/** The values at the stencils' points, to draw. None is negative unless a node beside it is. */
export function interpolate(stencils: Stencils, u: Float64Array): Float32Array {
  const values = new Float64Array(stencils.shares.length);
  limitAll(stencils, u, values);
  return new Float32Array(values);
}

/** A density at x, to its full relative accuracy: in logarithms, or linearly where it has zeros. */
export function densityAt(grid: LineGrid, u: Float64Array, x: number): number {
  const stencil = stencilsAt(grid, [x]);
  const near = Float64Array.from(stencil.nodes, (n) => u[n]);
  if (near.includes(0)) return near[2] + stencil.shares[0] * (near[3] - near[2]);
  const nodes = stencil.nodes.map((_, i) => i);
  return Math.exp(limited({ ...stencil, nodes }, 0, near.map(Math.log), SLACK));
}

/** Non-negative weights at the nodes for the mean over |x| ≤ reach of the broken line through them. */
export function trapezoidWeights({ N, x }: LineGrid, reach: number): Float64Array {
  const weights = new Float64Array(N);
  weights[0] = weights[N - 1] = Math.max(0, reach - x[0]);
  for (let n = 0; n + 1 < N; n++) {
    const [from, to] = [Math.max(-reach, x[n + 1]), Math.min(reach, x[n])];
    if (to <= from) continue;
    const share = ((from + to) / 2 - x[n + 1]) / (x[n] - x[n + 1]);
    weights[n] += (to - from) * share;
    weights[n + 1] += (to - from) * (1 - share);
  }
  return weights.map((weight) => weight / (2 * reach));
}
