/**
 * Convolution on a sparse grid with smooth(δ) − smooth(2δ), which is what its level adds to the
 * coarser ones. It vanishes beyond 2δ, and in grid steps it is the same on all levels.
 */
import { progress, type Task } from "../../task.ts";
import { exactlyAt, type RadialPart } from "./radial.ts";
import { firstReaching, type SparseGrid } from "./sparse-grid.ts";
import { splineKernel } from "./spline.ts";
import { smoothPart, type Splitting } from "./splitting.ts";

/** The spline coefficients reach this much further than the kernel, in steps. Empirical. */
const OVERHANG = 0.5;
/** Targets taken at once. */
const BLOCK = 4;

export interface Stencil {
  /** For each offset in y from 0, the largest offset in x. */
  halfWidths: Int32Array;
  /** A row for each offset in y, with BLOCK zeros at both ends. */
  weights: Float64Array;
}

function halfWidthsOf({ radius }: Splitting): Int32Array {
  const cutoff = 2 * radius + OVERHANG;
  return Int32Array.from({ length: Math.floor(cutoff) + 1 }, (_, dy) =>
    Math.floor(Math.sqrt(cutoff * cutoff - dy * dy)),
  );
}

/** The stencil times each of the factors. */
export function* levelStencils(
  kernel: RadialPart,
  splitting: Splitting,
  factors: Float64Array,
): Task<Stencil[]> {
  if (factors.length === 0) return [];
  const radius = 2 * splitting.radius;
  const fine = smoothPart(kernel, splitting);
  const coarse = smoothPart(kernel, { ...splitting, radius });
  const at = (rho: number): number =>
    rho < radius * radius ? exactlyAt(fine, rho) - exactlyAt(coarse, rho) : 0;
  const halfWidths = halfWidthsOf(splitting);
  const extent = halfWidths.length;
  const quadrant = yield* splineKernel(at, extent, extent);
  const centre = extent - 1 + BLOCK;
  const weights = new Float64Array((2 * centre + 1) * extent);
  halfWidths.forEach((half, dy) => {
    for (let dx = -half; dx <= half; dx++) {
      weights[dy * (2 * centre + 1) + centre + dx] = quadrant[dy * extent + Math.abs(dx)];
    }
  });
  return Array.from(factors, (factor) => ({ halfWidths, weights: weights.map((w) => factor * w) }));
}

/**
 * For each run its storage, its length and the number of runs in reach, then for each of these its
 * storage, its length, and its offsets in x and (unsigned) in y.
 */
export function* stencilLinks(grid: SparseGrid, splitting: Splitting): Task<Int32Array> {
  const halfWidths = halfWidthsOf(splitting);
  const pieces: Int32Array[] = [];
  let links: number[] = [];
  for (const [y, x, length, start] of grid.runs()) {
    const counter = links.push(start, length, 0) - 1;
    for (let dy = 1 - halfWidths.length; dy < halfWidths.length; dy++) {
      const runs = grid.rows.get(y + dy) ?? [];
      const half = halfWidths[Math.abs(dy)];
      let k = firstReaching(runs, x - half + 1);
      for (; k < runs.length && runs[k] < x + length + half; k += 3, links[counter]++) {
        links.push(runs[k + 2], runs[k + 1] - runs[k], runs[k] - x, Math.abs(dy));
      }
    }
    if (links.length < 20_000) continue;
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
  { halfWidths, weights }: Stencil,
  charges: Float64Array,
  potentials: Float64Array,
): void {
  const centre = halfWidths.length - 1 + BLOCK;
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
        const half = halfWidths[links[m + 3]];
        const from = Math.max(0, shift - half);
        const to = Math.min(links[m + 1], shift + half + BLOCK);
        if (from >= to) continue;
        let tap = links[m + 3] * (2 * centre + 1) + centre + from - shift;
        let weight1 = weights[tap - 1];
        let weight2 = weights[tap - 2];
        let weight3 = weights[tap - 3];
        for (let at = links[m] + from, end = links[m] + to; at < end; at++, tap = (tap + 1) | 0) {
          const charge = charges[at];
          const weight0 = weights[tap];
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
