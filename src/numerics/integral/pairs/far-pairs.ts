/** Pairs of cells that lie far apart, by three Gauss points in each. They are nearly all the work. */
import { gaussRule } from "../../fem/rules.ts";
import { tabulate } from "../../sampling.ts";
import type { Elements } from "./elements.ts";
import { addProducts } from "./pair-integral.ts";
import type { PowerTable } from "./power-table.ts";

/** Empirical: cells are far once their centres are this many radii of the larger apart. */
const FAR = 8;
const TRIANGLE_RULE = Float64Array.of(1, 1, 2, 4, 1, 2, 1, 4, 2).map((sixths) => sixths / 6);

export class FarPairs {
  /** The cells that the last sweep left out. */
  readonly near: Int32Array;
  private readonly kernel: PowerTable;
  private readonly unknowns: Int32Array;
  /** The three hats at each of the rule's points. */
  private readonly hats: Float64Array;
  /** For each cell, x and y of its centre, and the squared distance at which others are far. */
  private readonly balls: Float64Array;
  /** For each Gauss point: its place, its weight, and the kernel's integral over the far cells. */
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly weights: Float64Array;
  private readonly potentials: Float64Array;
  /** For each unknown, the integral of its hat against the kernel at the swept cell's points. */
  private readonly fields: Float64Array;

  /** `unknowns` has three for each cell, and `size` stands for a corner that has none. */
  constructor(cells: Elements, unknowns: Int32Array, size: number, kernel: PowerTable) {
    const { corners, nodes, points, measures } = cells;
    const count = measures.length;
    const rule = corners === 3 ? TRIANGLE_RULE : gaussRule(3);
    const hats = tabulate(9, (k) => (k % 3 === 0 ? 1 - rule[k] - rule[k + 1] : rule[k - 1]));
    const along = (axis: number): Float64Array =>
      tabulate(3 * count, (k) => {
        const q = k % 3;
        let sum = 0;
        for (let a = 0; a < 3; a++) sum += hats[3 * q + a] * points[2 * nodes[k - q + a] + axis];
        return sum;
      });
    this.kernel = kernel;
    this.unknowns = unknowns;
    this.hats = hats;
    this.x = along(0);
    this.y = along(1);
    this.weights = tabulate(3 * count, (k) => measures[Math.floor(k / 3)] * rule[3 * (k % 3) + 2]);
    this.potentials = new Float64Array(3 * count);
    this.fields = new Float64Array(3 * (size + 1));
    this.near = new Int32Array(count);
    this.balls = new Float64Array(3 * count);
    for (let k = 0; k < 3 * count; k += 3) {
      const [x, y] = [this.x, this.y].map((at) => (at[k] + at[k + 1] + at[k + 2]) / 3);
      const radii = Array.from(nodes.subarray(k, k + 3), (node) =>
        Math.hypot(points[2 * node] - x, points[2 * node + 1] - y),
      );
      this.balls.set([x, y, (FAR * Math.max(...radii)) ** 2], k);
    }
  }

  /** Integrates over a cell and each later one that is far. Returns how many are `near` instead. */
  sweep(cell: number): number {
    const { x, y, weights, potentials, balls, hats, fields, unknowns, kernel, near } = this;
    const own = 3 * cell;
    let count = 0;
    fields.fill(0);
    for (let k = own + 3; k < x.length; k += 3) {
      const cx = balls[k] - balls[own];
      const cy = balls[k + 1] - balls[own + 1];
      const square = cx * cx + cy * cy;
      if (square < balls[k + 2] || square < balls[own + 2]) {
        near[count++] = k / 3;
        continue;
      }
      const i0 = 3 * unknowns[k];
      const i1 = 3 * unknowns[k + 1];
      const i2 = 3 * unknowns[k + 2];
      for (let p = 0; p < 3; p++) {
        const px = x[own + p];
        const py = y[own + p];
        const weight = weights[own + p];
        const v0 = weight * weights[k] * kernel.at(squared(x[k] - px, y[k] - py));
        const v1 = weight * weights[k + 1] * kernel.at(squared(x[k + 1] - px, y[k + 1] - py));
        const v2 = weight * weights[k + 2] * kernel.at(squared(x[k + 2] - px, y[k + 2] - py));
        potentials[own + p] += v0 + v1 + v2;
        potentials[k] += v0;
        potentials[k + 1] += v1;
        potentials[k + 2] += v2;
        fields[i0 + p] += v0 * hats[0] + v1 * hats[3] + v2 * hats[6];
        fields[i1 + p] += v0 * hats[1] + v1 * hats[4] + v2 * hats[7];
        fields[i2 + p] += v0 * hats[2] + v1 * hats[5] + v2 * hats[8];
      }
    }
    return count;
  }

  /** Subtracts from the square matrix the last sweep's integrals of φᵢ(x)φⱼ(y). */
  subtractCross(cell: number, entries: Float64Array, size: number): void {
    const { hats, fields, unknowns } = this;
    for (let a = 0; a < 3; a++) {
      const i = unknowns[3 * cell + a];
      if (i === size) continue;
      for (let j = 0, k = 0, at = i * size; j < size; j++, k += 3, at++)
        entries[at] -=
          hats[a] * fields[k] + hats[3 + a] * fields[k + 1] + hats[6 + a] * fields[k + 2];
    }
  }

  /** Writes a cell's integrals of φᵢ(x)φⱼ(x) over all far cells, once it and all before it are swept. */
  ownBlock(cell: number, block: Float64Array): void {
    block.fill(0);
    for (let p = 0; p < 3; p++) addProducts(block, this.hats, 3 * p, this.potentials[3 * cell + p]);
  }
}

function squared(dx: number, dy: number): number {
  return dx * dx + dy * dy;
}
