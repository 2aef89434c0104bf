/**
 * The matrix from unknowns to charges on the grids. Each edge puts half its charge on each of its
 * two Gauss points, and these go to the splines of its level. A hat thus fills a small box of nodes
 * on each level that one of its edges has.
 */
import type { Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";
import type { Edges } from "./edges.ts";
import type { Levels } from "./levels.ts";
import type { SparseGrid } from "./sparse-grid.ts";
import { ORDER, splineValues } from "./spline.ts";

const STAGE = "Spreading the edges onto grids";

/** x and y of both Gauss points of each edge. */
export function gaussPoints({ segments }: Edges): Float64Array {
  const inset = (1 - 1 / Math.sqrt(3)) / 2;
  return segments.map((end, k) => end + inset * (segments[k ^ 2] - end));
}

export interface Spreading {
  /** The unknown, the level, the first node in x and y, the width and the height of each box. */
  boxes: Int32Array;
  /** Where each row of each box is stored on the grids. */
  rowStarts: Int32Array;
  /** Box after box, row after row. */
  weights: Float64Array;
}

/** The boxes of all hats. Their nodes are taken into use on the grids above level 0. */
export function* boxesOf(
  { patches }: Edges,
  points: Float64Array,
  { step, ofEdge }: Levels,
  grids: readonly SparseGrid[],
): Task<Int32Array> {
  const boxes: number[] = [];
  yield* inChunks(STAGE, patches.starts.length - 1, 500, (i) => {
    let levels = 0;
    for (let k = patches.starts[i]; k < patches.starts[i + 1]; k++) {
      levels |= 1 << ofEdge[patches.columns[k]];
    }
    for (let level = 0; levels >> level; level++) {
      if (!((levels >> level) & 1)) continue;
      let left = 2 ** 30;
      let bottom = 2 ** 30;
      let right = 0;
      let top = 0;
      for (let k = patches.starts[i]; k < patches.starts[i + 1]; k++) {
        const e = patches.columns[k];
        if (ofEdge[e] !== level) continue;
        for (let at = 4 * e; at < 4 * e + 4; at += 2) {
          const x = onGrid(points[at], step, level) | 0;
          const y = onGrid(points[at + 1], step, level) | 0;
          left = Math.min(left, x - ORDER + 1);
          right = Math.max(right, x + 1);
          bottom = Math.min(bottom, y - ORDER + 1);
          top = Math.max(top, y + 1);
        }
      }
      boxes.push(i, level, left, bottom, right - left, top - bottom);
      if (level > 0) for (let y = bottom; y < top; y++) grids[level].cover(y, left, right);
    }
  });
  return new Int32Array(boxes);
}

function onGrid(x: number, step: number, level: number): number {
  return (x / step + ORDER) * (1 << level);
}

/** Fills the boxes, once the grids have their storage. */
export function* spreadingOf(
  { patches }: Edges,
  points: Float64Array,
  { step, ofEdge, width: fullWidth }: Levels,
  grids: readonly SparseGrid[],
  boxes: Int32Array,
): Task<Spreading> {
  let row = 0;
  let first = 0;
  for (let b = 0; b < boxes.length; b += 6) {
    row += boxes[b + 5];
    first += boxes[b + 4] * boxes[b + 5];
  }
  const rowStarts = new Int32Array(row);
  const weights = new Float64Array(first);
  const spline = new Float64Array(2 * ORDER);
  row = first = 0;
  yield* inChunks(STAGE, boxes.length / 6, 200, (box) => {
    const i = boxes[6 * box];
    const level = boxes[6 * box + 1];
    const left = boxes[6 * box + 2];
    const bottom = boxes[6 * box + 3];
    const width = boxes[6 * box + 4];
    const height = boxes[6 * box + 5];
    for (let y = bottom; y < bottom + height; y++) {
      rowStarts[row++] = level === 0 ? y * fullWidth + left : grids[level].indexOf(left, y);
    }
    for (let k = patches.starts[i]; k < patches.starts[i + 1]; k++) {
      const e = patches.columns[k];
      if (ofEdge[e] !== level) continue;
      for (let point = 4 * e; point < 4 * e + 4; point += 2) {
        const x = onGrid(points[point], step, level);
        const y = onGrid(points[point + 1], step, level);
        splineValues(x, spline, 0);
        splineValues(y, spline, ORDER);
        let at = first + ((y | 0) - ORDER + 1 - bottom) * width + (x | 0) - ORDER + 1 - left;
        for (let b = 0; b < ORDER; b++, at += width) {
          const charge = 0.5 * patches.values[k] * spline[ORDER + b];
          for (let a = 0; a < ORDER; a++) weights[at + a] += charge * spline[a];
        }
      }
    }
    first += width * height;
  });
  return { boxes, rowStarts, weights };
}

/** Adds the charges of the function x to the grids. No box is narrower than a spline. */
export function spread(spreading: Spreading, x: Float64Array, charges: Float64Array): void {
  const { boxes, rowStarts, weights } = spreading;
  for (let b = 0, row = 0, k = 0; b < boxes.length; b += 6) {
    const value = x[boxes[b]];
    const width = boxes[b + 4];
    for (const last = row + boxes[b + 5]; row < last; row++, k += width) {
      const at = rowStarts[row];
      charges[at] += value * weights[k];
      charges[(at + 1) | 0] += value * weights[(k + 1) | 0];
      charges[(at + 2) | 0] += value * weights[(k + 2) | 0];
      charges[(at + 3) | 0] += value * weights[(k + 3) | 0];
      charges[(at + 4) | 0] += value * weights[(k + 4) | 0];
      charges[(at + 5) | 0] += value * weights[(k + 5) | 0];

      for (let a = 6; a < width; a++) charges[(at + a) | 0] += value * weights[(k + a) | 0];
    }
  }
}

/** Adds the potentials tested with each hat to `out`: the transpose of `spread`. */
export function gather(spreading: Spreading, potentials: Float64Array, out: Float64Array): void {
  const { boxes, rowStarts, weights } = spreading;
  for (let b = 0, row = 0, k = 0; b < boxes.length; b += 6) {
    const width = boxes[b + 4];
    let sum = 0;
    for (const last = row + boxes[b + 5]; row < last; row++, k += width) {
      const at = rowStarts[row];
      let part =
        potentials[at] * weights[k] +
        potentials[(at + 1) | 0] * weights[(k + 1) | 0] +
        potentials[(at + 2) | 0] * weights[(k + 2) | 0] +
        potentials[(at + 3) | 0] * weights[(k + 3) | 0] +
        potentials[(at + 4) | 0] * weights[(k + 4) | 0] +
        potentials[(at + 5) | 0] * weights[(k + 5) | 0];
      for (let a = 6; a < width; a++) part += potentials[(at + a) | 0] * weights[(k + a) | 0];
      sum += part;
    }
    out[boxes[b]] += sum;
  }
}
