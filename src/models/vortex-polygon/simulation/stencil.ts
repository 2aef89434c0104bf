/** A Runge–Kutta stage at the nodes whose differences are centred, and the return to unit length after a step. */
import { Kernel } from "../../../numerics/kernel.ts";
import { CODE } from "./stencil-bytes.ts";

/** The stencils reach two nodes, so the tangents have two ghosts at each end: six numbers. */
export const GHOSTS = 6;

const kernel = new Kernel<
  Record<"pairs" | "normalise", (...addressesAndFactors: number[]) => void>
>(CODE);

export interface Workspace {
  /** The tangents with their ghosts: at the start of a step, at two stages, and summed for its end. */
  padded: Float64Array;
  stageA: Float64Array;
  stageB: Float64Array;
  sum: Float64Array;
  X: Float64Array;
}

/** For `size` coordinates. All steppers share it, so it holds nothing between their calls. */
export function workspace(size: number): Workspace {
  const length = size + 2 * GHOSTS;
  const heap = kernel.heap(5 * length);
  const part = (k: number, count = length): Float64Array =>
    heap.subarray(k * length, k * length + count);
  return { padded: part(0), stageA: part(1), stageB: part(2), sum: part(3), X: part(4, size) };
}

export interface Stage {
  from: Float64Array;
  to: Float64Array;
  /** The index of the first tangent that is left out. */
  end: number;
  /** The sign of the first coordinate of a wedge product. */
  flip: number;
  /** What multiplies T ∧ 12Δs²T_ss on its way to `to` and to `sum`, and T ∧ 12ΔsT_s to X. */
  toStage: number;
  toSum: number;
  toX: number;
}

function plainStencil(
  { padded, sum, X }: Workspace,
  { from, to, end, flip, toStage, toSum, toX }: Stage,
  start: number,
): void {
  // The stencil a, b, t, d, e slides along in variables, which is a third faster than loading it.
  let a1 = from[start - 6];
  let a2 = from[start - 5];
  let a3 = from[start - 4];
  let b1 = from[start - 3];
  let b2 = from[start - 2];
  let b3 = from[start - 1];
  let t1 = from[start];
  let t2 = from[start + 1];
  let t3 = from[start + 2];
  let d1 = from[start + 3];
  let d2 = from[start + 4];
  let d3 = from[start + 5];
  for (let i = start; i < end; i += 3) {
    const e1 = from[i + 6];
    const e2 = from[i + 7];
    const e3 = from[i + 8];
    // The middle term is left out of T_ss, since T ∧ T = 0.
    const bend1 = 16 * (d1 + b1) - (e1 + a1);
    const bend2 = 16 * (d2 + b2) - (e2 + a2);
    const bend3 = 16 * (d3 + b3) - (e3 + a3);
    const slope1 = 8 * (d1 - b1) - (e1 - a1);
    const slope2 = 8 * (d2 - b2) - (e2 - a2);
    const slope3 = 8 * (d3 - b3) - (e3 - a3);
    const k1 = flip * (t2 * bend3 - t3 * bend2);
    const k2 = t3 * bend1 - t1 * bend3;
    const k3 = t1 * bend2 - t2 * bend1;
    X[i - 6] += toX * flip * (t2 * slope3 - t3 * slope2);
    X[i - 5] += toX * (t3 * slope1 - t1 * slope3);
    X[i - 4] += toX * (t1 * slope2 - t2 * slope1);
    sum[i] += toSum * k1;
    sum[i + 1] += toSum * k2;
    sum[i + 2] += toSum * k3;
    to[i] = padded[i] + toStage * k1;
    to[i + 1] = padded[i + 1] + toStage * k2;
    to[i + 2] = padded[i + 2] + toStage * k3;
    a1 = b1;
    a2 = b2;
    a3 = b3;
    b1 = t1;
    b2 = t2;
    b3 = t3;
    t1 = d1;
    t2 = d2;
    t3 = d3;
    d1 = e1;
    d2 = e2;
    d3 = e3;
  }
}

/** The index up to which the kernel takes the nodes, two at a time. A plain loop takes the rest. */
function pairedUpTo(end: number): number {
  return kernel.loops ? end - ((end - GHOSTS) % 6) : GHOSTS;
}

export function applyStencil(work: Workspace, stage: Stage): void {
  const { from, to, end, flip, toStage, toSum, toX } = stage;
  const paired = pairedUpTo(end);
  if (paired > GHOSTS) {
    kernel.loops?.pairs(
      8 * (paired - GHOSTS),
      from.byteOffset,
      to.byteOffset,
      work.sum.byteOffset,
      work.X.byteOffset,
      flip,
      toStage,
      toSum,
      toX,
    );
  }
  if (paired < end) plainStencil(work, stage, paired);
}

/** Writes the summed tangents before the index `end` to `padded`, each with unit length. */
export function normalise({ padded, sum }: Workspace, end: number, sigma: number): void {
  const paired = pairedUpTo(end);
  if (paired > GHOSTS) kernel.loops?.normalise(8 * (paired - GHOSTS), sum.byteOffset, sigma);
  for (let i = paired; i < end; i += 3) {
    const t1 = sum[i];
    const t2 = sum[i + 1];
    const t3 = sum[i + 2];
    const scale = 1 / Math.sqrt(t1 * t1 - sigma * (t2 * t2 + t3 * t3));
    padded[i] = scale * t1;
    padded[i + 1] = scale * t2;
    padded[i + 2] = scale * t3;
  }
}
