import type { Int } from "../compiled/subset.ts";

/** Six nodes about each of some points, and their weights in the quintic in s through them. */
export interface Stencils {
  nodes: Int32Array;
  weights: Float64Array;
  /** How far each point lies from its third node towards its fourth. */
  shares: Float64Array;
}

/** The share by which an interpolant may pass the values beside it. */
export const SLACK = 0.02;

/**
 * The quintic at point p. So as not to ring beside a steep front, it stays between the two nearest
 * values, except at a smooth peak or trough, where it may pass them by up to `slack`.
 */
export function limited(
  { nodes, weights }: Readonly<Stencils>,
  p: Int,
  f: Readonly<Float64Array>,
  slack: number,
): number {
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
  const leastBend = Math.min(
    Math.min(a - 2 * b + c, b - 2 * c + d),
    Math.min(c - 2 * d + e, d - 2 * e + g),
  );
  const mostBend = Math.max(
    Math.max(a - 2 * b + c, b - 2 * c + d),
    Math.max(c - 2 * d + e, d - 2 * e + g),
  );
  const rise = Math.max(0, Math.min(slack, -mostBend / 2));
  const dip = Math.max(0, Math.min(slack, leastBend / 2));
  return Math.max(Math.min(c, d) - dip, Math.min(Math.max(c, d) + rise, value));
}
