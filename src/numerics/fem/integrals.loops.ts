/** The loops of `moments.ts`, `load.ts` and `detail.ts`. */
import type { Int } from "../compiled/subset.ts";
import { cellMeasure, cellWidth } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** Each cell's integrals of f against its three hats, and that of (f/unit)². */
export const PER_CELL = 4;

/** The function square·((x − x0)² + (y − y0)²) + slopeX·x + slopeY·y. */
export interface Quadratic {
  square: number;
  x0: number;
  y0: number;
  slopeX: number;
  slopeY: number;
}

/** Adds the integral of the function against each node's hat, by this rule. */
export function addMoments(
  mesh: Readonly<Mesh>,
  rule: Readonly<Float64Array>,
  { square, x0, y0, slopeX, slopeY }: Quadratic,
  weights: Float64Array,
): void {
  const { dimension, points, cells } = mesh;
  for (let cell = 0, first = 0; first < cells.length; cell++, first += dimension + 1) {
    const a = cells[first];
    const b = cells[first + 1];
    const c = cells[first + dimension];
    const measure = cellMeasure(mesh, cell);
    for (let q = 0; q < rule.length; q += 3) {
      const u = rule[q];
      const v = rule[q + 1];
      const w = 1 - u - v;
      const x = w * points[2 * a] + u * points[2 * b] + v * points[2 * c];
      const y = w * points[2 * a + 1] + u * points[2 * b + 1] + v * points[2 * c + 1];
      const value = square * ((x - x0) * (x - x0) + (y - y0) * (y - y0)) + slopeX * x + slopeY * y;
      const term = measure * rule[q + 2] * value;
      weights[a] += w * term;
      weights[b] += u * term;
      weights[c] += v * term;
    }
  }
}

/** Adds the integrals over each run of `count` cells on which f has the one value in `constants`. NaN marks any other run. */
export function addConstants(
  mesh: Readonly<Mesh>,
  count: Int,
  constants: Readonly<Float64Array>,
  unit: number,
  nodal: Float64Array,
  perCell: Float64Array,
): void {
  const corners = mesh.dimension + 1;
  for (let run = 0; run < constants.length; run++) {
    const value = constants[run];
    if (value !== value) continue;
    for (
      let cell = run * count;
      cell < (run + 1) * count && PER_CELL * cell < perCell.length;
      cell++
    ) {
      const measure = cellMeasure(mesh, cell);
      const share = (measure * value) / corners;
      for (let k = 0; k < corners; k++) {
        nodal[mesh.cells[corners * cell + k]] += share;
        perCell[PER_CELL * cell + k] += share;
      }
      perCell[PER_CELL * cell + 3] += measure * (value / unit) * (value / unit);
    }
  }
}

/**
 * Writes three sums over the cells: the integral of (f/unit)², what the best linear function on each cell
 * misses of that, and the same weighted by the cell's width.
 */
export function sumMissed(
  mesh: Readonly<Mesh>,
  integrals: Readonly<Float64Array>,
  unit: number,
  sums: Float64Array,
): void {
  const d = mesh.dimension;
  for (let cell = 0; PER_CELL * cell < integrals.length; cell++) {
    const a = integrals[PER_CELL * cell] / unit;
    const b = integrals[PER_CELL * cell + 1] / unit;
    const c = integrals[PER_CELL * cell + 2] / unit;
    const square = integrals[PER_CELL * cell + 3];
    const measure = cellMeasure(mesh, cell);
    const fitted =
      ((d + 1) / measure) * ((d + 2) * (a * a + b * b + c * c) - (a + b + c) * (a + b + c));
    const rest = Math.max(0, square - fitted - 1e-13 * square);
    sums[0] += square;
    sums[1] += rest;
    sums[2] += rest * cellWidth(d, measure);
  }
}
