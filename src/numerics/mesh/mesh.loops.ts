/** Passes over all the nodes or cells of a mesh. */
import type { Int } from "../compiled/subset.ts";
import { cellMeasure } from "./cell-measure.ts";
import type { Mesh } from "./mesh.ts";

/** The nodes and cells of `gridMesh`, on the lines at `x` and `y`. */
export function fillGrid(
  x: Readonly<Float64Array>,
  y: Readonly<Float64Array>,
  notch: Int,
  { points, cells, boundary }: Mesh,
): void {
  const columns = x.length - 1;
  const rows = y.length - 1;
  for (let j = 0, node = 0, at = 0, previousRow = 0; j <= rows; j++) {
    const width = j > rows - notch ? columns - notch : columns;
    const row = node;
    for (let i = 0; i <= width; i++, node++) {
      points[2 * node] = x[i];
      points[2 * node + 1] = y[j];
      const atNotch = i >= columns - notch && j >= rows - notch;
      if (i === 0 || j === 0 || i === columns || j === rows || atNotch) boundary[node] = 1;
      if (i === 0 || j === 0) continue;
      const below = previousRow + i;
      cells[at++] = below - 1;
      cells[at++] = below;
      cells[at++] = node;
      cells[at++] = below - 1;
      cells[at++] = node;
      cells[at++] = node - 1;
    }
    previousRow = row;
  }
}

export function totalMeasure(mesh: Readonly<Mesh>): number {
  let sum: number = 0;
  for (let cell = 0; (mesh.dimension + 1) * cell < mesh.cells.length; cell++)
    sum += cellMeasure(mesh, cell);
  return sum;
}

/** Adds to each node an equal share of the measure of each of its cells. */
export function shareMeasures(mesh: Readonly<Mesh>, weights: Float64Array): void {
  const corners = mesh.dimension + 1;
  for (let cell = 0; corners * cell < mesh.cells.length; cell++) {
    const share = cellMeasure(mesh, cell) / corners;
    for (let k = corners * cell; k < corners * (cell + 1); k++) weights[mesh.cells[k]] += share;
  }
}

/** Writes the least and the largest x, and then those of y, of each run of `count` cells. */
export function boundRuns(
  { dimension, points, cells }: Readonly<Mesh>,
  count: Int,
  boxes: Float64Array,
): void {
  const length = count * (dimension + 1);
  for (let first = 0, at = 0; first < cells.length; first += length) {
    for (let axis = 0; axis < 2; axis++, at += 2) {
      let least: number = Infinity;
      let most: number = -Infinity;
      for (let k = first; k < first + length && k < cells.length; k++) {
        const value = points[2 * cells[k] + axis];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      boxes[at] = least;
      boxes[at + 1] = most;
    }
  }
}

/** From x and y in turn to one of them. */
export function takeAxis(points: Readonly<Float64Array>, axis: Int, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = points[2 * i + axis];
}
