/**
 * Convolution on a sparse grid with smooth(δ) − smooth(2δ), which is what its level adds to the
 * coarser ones. It vanishes beyond 2δ, and in grid steps it is the same on all levels.
 */
import { progress, type Task } from "../../task.ts";
import type { EdgeKernel } from "./kernel.ts";
import { firstReaching, type SparseGrid } from "./sparse-grid.ts";
import { splineKernel } from "./spline.ts";
import { RADIUS, SmoothPart } from "./splitting.ts";

/** The spline coefficients reach a little further than the kernel. Empirical. */
const CUTOFF = 2 * RADIUS + 0.5;
const REACH = Math.floor(CUTOFF);
/** Targets taken at once. */
const BLOCK = 4;
/** The middle of a row of the stencil, which is padded with zeros for the sake of the blocks. */
const CENTRE = REACH + BLOCK;
const ROW = 2 * CENTRE + 1;
const HALF_WIDTHS = Int32Array.from({ length: REACH + 1 }, (_, dy) =>
  Math.floor(Math.sqrt(CUTOFF * CUTOFF - dy * dy)),
);

/** The stencil in rows for the offsets 0 to REACH in y. */
export function* levelStencil(kernel: EdgeKernel): Task<Float64Array> {
  const fine = new SmoothPart(kernel, RADIUS);
  const coarse = new SmoothPart(kernel, 2 * RADIUS);
  const at = (rho: number): number => (rho < 4 * RADIUS ** 2 ? fine.at(rho) - coarse.at(rho) : 0);
  const quadrant = yield* splineKernel({ at }, REACH + 1, REACH + 1);
  const stencil = new Float64Array(ROW * (REACH + 1));
  HALF_WIDTHS.forEach((half, dy) => {
    for (let dx = -half; dx <= half; dx++) {
      stencil[dy * ROW + CENTRE + dx] = quadrant[dy * (REACH + 1) + Math.abs(dx)];
    }
  });
  return stencil;
}

/**
 * For each run its storage, its length and the number of runs in reach, then for each of these its
 * storage, its length, and its offsets in x and (unsigned) in y.
 */
export function* stencilLinks(grid: SparseGrid): Task<Int32Array> {
  const pieces: Int32Array[] = [];
  let links: number[] = [];
  for (const [y, x, length, start] of grid.runs()) {
    const counter = links.push(start, length, 0) - 1;
    for (let dy = -REACH; dy <= REACH; dy++) {
      const runs = grid.rows.get(y + dy) ?? [];
      const half = HALF_WIDTHS[Math.abs(dy)];
      let k = firstReaching(runs, x - half + 1);
      for (; k < runs.length && runs[k] < x + length + half; k += 3, links[counter]++) {
        links.push(runs[k + 2], runs[k + 1] - runs[k], runs[k] - x, Math.abs(dy));
      }
    }
    if (links.length < 100_000) continue;
    pieces.push(Int32Array.from(links));
    links = [];
    yield progress("Linking the grids", 0);
  }
  pieces.push(Int32Array.from(links));
  const joined = new Int32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (joined.set(piece, at), at + piece.length), 0);
  return joined;
}

/** Sets the potentials of one level from its charges. */
export function convolve(
  links: Int32Array,
  stencil: Float64Array,
  charges: Float64Array,
  potentials: Float64Array,
): void {
  for (let k = 0; k < links.length; k += 3 + 4 * links[k + 2]) {
    const length = links[k + 1];
    const last = k + 3 + 4 * links[k + 2];
    for (let x = 0; x < length; x += BLOCK) {
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let m = k + 3; m < last; m += 4) {
        const shift = x - links[m + 2];
        const half = HALF_WIDTHS[links[m + 3]];
        const from = Math.max(0, shift - half);
        const to = Math.min(links[m + 1], shift + half + BLOCK);
        if (from >= to) continue;
        let tap = links[m + 3] * ROW + CENTRE + from - shift;
        let weight1 = stencil[tap - 1];
        let weight2 = stencil[tap - 2];
        let weight3 = stencil[tap - 3];
        for (let at = links[m] + from, end = links[m] + to; at < end; at++, tap = (tap + 1) | 0) {
          const charge = charges[at];
          const weight0 = stencil[tap];
          sum0 += weight0 * charge;
          sum1 += weight1 * charge;
          sum2 += weight2 * charge;
          sum3 += weight3 * charge;
          weight3 = weight2;
          weight2 = weight1;
          weight1 = weight0;
        }
      }
      const at = links[k] + x;
      potentials[at] = sum0;
      if (x + 1 < length) potentials[at + 1] = sum1;
      if (x + 2 < length) potentials[at + 2] = sum2;
      if (x + 3 < length) potentials[at + 3] = sum3;
    }
  }
}
