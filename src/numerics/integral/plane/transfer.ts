/**
 * From a grid to the one of twice the step and back. A coarse spline is a sum of fine ones, so
 * restricted charges are exactly those that spreading onto the coarse grid would give.
 */
import { progress, type Task } from "../../task.ts";
import type { SparseGrid } from "./sparse-grid.ts";
import { ORDER, TWO_SCALE } from "./spline.ts";

const STAGE = "Linking the grids";

/** The first coarse node whose spline contains that of a fine node. The last is `node >> 1`. */
function firstParent(node: number): number {
  return (node - ORDER + 1) >> 1;
}

export function* coverParents(fine: SparseGrid, coarse: SparseGrid): Task<void> {
  let done = 0;
  for (const [y, x, length] of fine.runs()) {
    for (let row = firstParent(y); row <= y >> 1; row++) {
      coarse.cover(row, firstParent(x), ((x + length - 1) >> 1) + 1);
    }
    if (++done % 1024 === 0) yield progress(STAGE, 0);
  }
}

/** Each fine run's storage, length and parities in x and y, then the storage of its four parents. */
export function* transferLinks(fine: SparseGrid, coarse: SparseGrid): Task<Int32Array> {
  const links: number[] = [];
  for (const [y, x, length, start] of fine.runs()) {
    links.push(start, length, x & 1, y & 1);
    for (let k = 0; k < 4; k++) {
      links.push(coarse.indexOf(x >> 1, Math.max(firstParent(y), (y >> 1) - k)));
    }
    if (links.length % 8192 === 0) yield progress(STAGE, 0);
  }
  return Int32Array.from(links);
}

const [W0, W1, W2, W3] = TWO_SCALE;

/** Adds the charges of the fine grid to the coarse one. */
export function restrict(links: Int32Array, grid: Float64Array): void {
  for (let k = 0; k < links.length; k += 8) {
    const end = links[k + 1] + links[k + 2];
    const fine = links[k] - links[k + 2];
    for (let a = links[k + 3], parent = k + 4; a <= ORDER; a += 2, parent++) {
      const weight = TWO_SCALE[a];
      for (let x = links[k + 2]; x < end; x++) {
        const charge = weight * grid[fine + x];
        const at = links[parent] + (x >> 1);
        if (x & 1) {
          grid[at] += W1 * charge;
          grid[at - 1] += W3 * charge;
          grid[at - 2] += W1 * charge;
        } else {
          grid[at] += W0 * charge;
          grid[at - 1] += W2 * charge;
          grid[at - 2] += W2 * charge;
          grid[at - 3] += W0 * charge;
        }
      }
    }
  }
}

/** Adds the potentials of the coarse grid to the fine one: the transpose of `restrict`. */
export function prolong(links: Int32Array, grid: Float64Array): void {
  for (let k = 0; k < links.length; k += 8) {
    const end = links[k + 1] + links[k + 2];
    const fine = links[k] - links[k + 2];
    for (let a = links[k + 3], parent = k + 4; a <= ORDER; a += 2, parent++) {
      const weight = TWO_SCALE[a];
      for (let x = links[k + 2]; x < end; x++) {
        const at = links[parent] + (x >> 1);
        const potential =
          x & 1
            ? W1 * (grid[at] + grid[at - 2]) + W3 * grid[at - 1]
            : W0 * (grid[at] + grid[at - 3]) + W2 * (grid[at - 1] + grid[at - 2]);
        grid[fine + x] += weight * potential;
      }
    }
  }
}
