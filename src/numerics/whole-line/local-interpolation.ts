/** Values between the nodes of the mapped line, from the nearest nodes alone. */
import type { LineGrid } from "./grid.ts";

/** Six nodes about each of some points, and their weights in the quintic in s through them. */
export interface Stencils {
  nodes: Int32Array;
  weights: Float64Array;
  /** How far each point lies from its third node towards its fourth. */
  shares: Float64Array;
}

/** The share by which an interpolant may pass the values beside it. */
const SLACK = 0.02;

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

/**
 * The quintic at point p. So as not to ring beside a steep front, it stays between the two nearest
 * values, except at a smooth peak or trough, where it may pass them by up to `slack`.
 */
function limited({ nodes, weights }: Stencils, p: number, f: Float64Array, slack: number): number {
  const k = 6 * p;
  const a = f[nodes[k]];
  const b = f[nodes[k + 1]];
  const c = f[nodes[k + 2]];
  const d = f[nodes[k + 3]];
  const e = f[nodes[k + 4]];
  const g = f[nodes[k + 5]];
  const value =
    weights[k] * a +
    weights[k + 1] * b +
    weights[k + 2] * c +
    weights[k + 3] * d +
    weights[k + 4] * e +
    weights[k + 5] * g;
  if ((value - c) * (d - value) > 0) return value;
  const leastBend = Math.min(a - 2 * b + c, b - 2 * c + d, c - 2 * d + e, d - 2 * e + g);
  const mostBend = Math.max(a - 2 * b + c, b - 2 * c + d, c - 2 * d + e, d - 2 * e + g);
  const rise = Math.max(0, Math.min(slack, -mostBend / 2));
  const dip = Math.max(0, Math.min(slack, leastBend / 2));
  return Math.max(Math.min(c, d) - dip, Math.min(Math.max(c, d) + rise, value));
}

/** The values at the stencils' points, to draw. None is negative unless a node beside it is. */
export function interpolate(stencils: Stencils, u: Float64Array): Float32Array {
  const { nodes, shares } = stencils;
  const values = new Float32Array(shares.length);
  for (let p = 0; p < values.length; p++) {
    const lesser = Math.min(u[nodes[6 * p + 2]], u[nodes[6 * p + 3]]);
    values[p] = limited(stencils, p, u, SLACK * Math.abs(lesser));
  }
  return values;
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
