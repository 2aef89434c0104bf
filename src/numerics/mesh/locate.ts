/** Finds the cell that holds a point: by a grid of buckets in 2D, and by bisection in 1D. */
import type { Mesh } from "./mesh.ts";

export interface Locator {
  /** The P1 interpolant of values at the nodes, and 0 outside the mesh. In 1D, y is ignored. */
  valueAt(nodal: Float64Array, x: number, y: number): number;
  /** The nodes of the cell at a point and their hat functions there, unless it is outside. */
  weightsAt(x: number, y: number): { nodes: number[]; weights: number[] } | undefined;
}

/** How far below 0 a barycentric coordinate may be by rounding. */
const ALLOWANCE = 1e-9;
const OUTSIDE = -1;

/** Its buckets are filled when it is first asked. */
export function locatorOf(mesh: Mesh): Locator {
  let made: Locator | undefined;
  const locator = (): Locator =>
    (made ??= new (mesh.dimension === 1 ? SegmentLocator : TriangleLocator)(mesh));
  return {
    valueAt: (nodal, x, y) => locator().valueAt(nodal, x, y),
    weightsAt: (x, y) => locator().weightsAt(x, y),
  };
}

abstract class CellLocator implements Locator {
  protected mesh: Mesh;
  /** The barycentric coordinates of the point last found. */
  protected weights: Float64Array;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.weights = new Float64Array(mesh.dimension + 1);
  }

  protected abstract find(x: number, y: number): number;

  valueAt(nodal: Float64Array, x: number, y: number): number {
    const cell = this.find(x, y);
    if (cell === OUTSIDE) return 0;
    const { weights, mesh } = this;
    let sum = 0;
    for (let k = 0; k < weights.length; k++) {
      sum += weights[k] * nodal[mesh.cells[weights.length * cell + k]];
    }
    return sum;
  }

  weightsAt(x: number, y: number): ReturnType<Locator["weightsAt"]> {
    const cell = this.find(x, y);
    if (cell === OUTSIDE) return undefined;
    const count = this.weights.length;
    const nodes = this.mesh.cells.subarray(count * cell, count * (cell + 1));
    return { nodes: [...nodes], weights: [...this.weights] };
  }
}

class SegmentLocator extends CellLocator {
  protected find(x: number): number {
    const { points } = this.mesh;
    let low = 0;
    for (let high = points.length / 2 - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (points[2 * middle] <= x) low = middle;
      else high = middle;
    }
    const t = (x - points[2 * low]) / (points[2 * low + 2] - points[2 * low]);
    this.weights[0] = 1 - t;
    this.weights[1] = t;
    return t >= -ALLOWANCE && t <= 1 + ALLOWANCE ? low : OUTSIDE;
  }
}

class TriangleLocator extends CellLocator {
  private origin = [Infinity, Infinity];
  /** Buckets along x and y, in all and per unit of length. */
  private counts: number[];
  private densities: number[];
  /** Bucket b lists `members` from `starts[b]` up to `starts[b + 1]`. */
  private starts: Int32Array;
  private members: Int32Array;

  constructor(mesh: Mesh) {
    super(mesh);
    const { points, cells } = mesh;
    const end = [-Infinity, -Infinity];
    for (let k = 0; k < points.length; k++) {
      this.origin[k % 2] = Math.min(this.origin[k % 2], points[k]);
      end[k % 2] = Math.max(end[k % 2], points[k]);
    }
    const extents = end.map((value, axis) => value - this.origin[axis]);
    const buckets = cells.length / 12;
    this.counts = extents.map((extent, axis) =>
      Math.ceil(Math.min(buckets, Math.sqrt((buckets * extent) / extents[1 - axis]))),
    );
    this.densities = extents.map((extent, axis) => this.counts[axis] / extent);
    const starts = new Int32Array(this.counts[0] * this.counts[1] + 1);
    this.eachOverlap((bucket) => starts[bucket]++);
    for (let b = 1; b < starts.length; b++) starts[b] += starts[b - 1];
    const members = new Int32Array(starts[starts.length - 1]);
    this.eachOverlap((bucket, cell) => (members[--starts[bucket]] = cell));
    this.starts = starts;
    this.members = members;
  }

  protected find(x: number, y: number): number {
    const { points, cells } = this.mesh;
    const bucket = this.slot(y, 1) * this.counts[0] + this.slot(x, 0);
    for (let k = this.starts[bucket]; k < this.starts[bucket + 1]; k++) {
      const cell = this.members[k];
      const a = 2 * cells[3 * cell];
      const b = 2 * cells[3 * cell + 1];
      const c = 2 * cells[3 * cell + 2];
      const bx = points[b] - points[a];
      const by = points[b + 1] - points[a + 1];
      const cx = points[c] - points[a];
      const cy = points[c + 1] - points[a + 1];
      const u = ((x - points[a]) * cy - (y - points[a + 1]) * cx) / (bx * cy - by * cx);
      const v = ((y - points[a + 1]) * bx - (x - points[a]) * by) / (bx * cy - by * cx);
      if (!(Math.min(u, v, 1 - u - v) >= -ALLOWANCE)) continue;
      this.weights[0] = 1 - u - v;
      this.weights[1] = u;
      this.weights[2] = v;
      return cell;
    }
    return OUTSIDE;
  }

  private slot(value: number, axis: number, margin = 0): number {
    const slot = Math.floor((value - this.origin[axis]) * this.densities[axis] + margin);
    return Math.max(0, Math.min(this.counts[axis] - 1, slot));
  }

  /** Visits every bucket that the bounding box of a cell meets. */
  private eachOverlap(visit: (bucket: number, cell: number) => void): void {
    const { points, cells } = this.mesh;
    for (let cell = 0; cell < cells.length / 3; cell++) {
      const a = 2 * cells[3 * cell];
      const b = 2 * cells[3 * cell + 1];
      const c = 2 * cells[3 * cell + 2];
      const left = this.slot(Math.min(points[a], points[b], points[c]), 0, -ALLOWANCE);
      const right = this.slot(Math.max(points[a], points[b], points[c]), 0, ALLOWANCE);
      const low = this.slot(Math.min(points[a + 1], points[b + 1], points[c + 1]), 1, -ALLOWANCE);
      const high = this.slot(Math.max(points[a + 1], points[b + 1], points[c + 1]), 1, ALLOWANCE);
      for (let j = low; j <= high; j++) {
        for (let i = left; i <= right; i++) visit(j * this.counts[0] + i, cell);
      }
    }
  }
}
