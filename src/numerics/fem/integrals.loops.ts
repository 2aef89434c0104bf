/** Integrals and sums over all the cells of a mesh. */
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

/** The integral of a polynomial of the piecewise linear function with these values, by this rule. */
export function integralOfPolynomial(
  mesh: Readonly<Mesh>,
  rule: Readonly<Float64Array>,
  coefficients: Readonly<Float64Array>,
  values: Readonly<Float64Array>,
): number {
  const { dimension, cells } = mesh;
  // The usual potential is a quartic, so the lowest five terms are written out.
  const count = coefficients.length;
  const c0 = coefficients[0];
  const c1: number = count > 1 ? coefficients[1] : 0;
  const c2: number = count > 2 ? coefficients[2] : 0;
  const c3: number = count > 3 ? coefficients[3] : 0;
  const highest: number = count > 4 ? coefficients[count - 1] : 0;
  let total: number = 0;
  for (let cell = 0, first = 0; first < cells.length; cell++, first += dimension + 1) {
    const a = values[cells[first]];
    const b = values[cells[first + 1]];
    const c = values[cells[first + dimension]];
    let sum: number = 0;
    for (let q = 0; q < rule.length; q += 3) {
      const u = a + rule[q] * (b - a) + rule[q + 1] * (c - a);
      let value = highest;
      for (let k = count - 2; k >= 4; k--) value = value * u + coefficients[k];
      sum += rule[q + 2] * ((((value * u + c3) * u + c2) * u + c1) * u + c0);
    }
    total += sum * cellMeasure(mesh, cell);
  }
  return total;
}

/** Widens each node's range, which starts as its own value, to hold the values at its neighbours. */
export function spanNeighbours(
  { cells, dimension }: Readonly<Mesh>,
  values: Readonly<Float64Array>,
  lows: Float64Array,
  highs: Float64Array,
): void {
  for (let first = 0; first < cells.length; first += dimension + 1) {
    for (let j = first; j <= first + dimension; j++) {
      for (let k = first; k <= first + dimension; k++) {
        lows[cells[j]] = Math.min(lows[cells[j]], values[cells[k]]);
        highs[cells[j]] = Math.max(highs[cells[j]], values[cells[k]]);
      }
    }
  }
}

/** Steps of an additive recurrence that fills the square evenly, without a period. */
const FIRST_STEP = 0.7548776662466927;
const SECOND_STEP = 0.5698402909980532;

/** Irregular points, `each` in every cell: their places, their cells' measures, and the interpolant of the values there. */
export function scatterSamples(
  mesh: Readonly<Mesh>,
  values: Readonly<Float64Array>,
  each: Int,
  x: Float64Array,
  y: Float64Array,
  measures: Float64Array,
  linear: Float64Array,
): void {
  const { dimension, cells, points } = mesh;
  for (let cell = 0, sample = 0; sample < x.length; cell++) {
    const a = cells[(dimension + 1) * cell];
    const b = cells[(dimension + 1) * cell + 1];
    const c = cells[(dimension + 1) * cell + dimension];
    for (let k = 0; k < each; k++, sample++) {
      const p = ((sample + 1) * FIRST_STEP) % 1;
      const q: number = dimension === 1 ? 0 : ((sample + 1) * SECOND_STEP) % 1;
      const u = p + q > 1 ? 1 - p : p;
      const v = p + q > 1 ? 1 - q : q;
      x[sample] = (1 - u - v) * points[2 * a] + u * points[2 * b] + v * points[2 * c];
      y[sample] = (1 - u - v) * points[2 * a + 1] + u * points[2 * b + 1] + v * points[2 * c + 1];
      linear[sample] = (1 - u - v) * values[a] + u * values[b] + v * values[c];
      measures[sample] = cellMeasure(mesh, cell);
    }
  }
}

/** The share in L² by which the samples differ from the interpolant, where both are finite. */
export function missedShare(
  samples: Readonly<Float64Array>,
  linear: Readonly<Float64Array>,
  measures: Readonly<Float64Array>,
  unit: number,
): number {
  let whole: number = 0;
  let missed: number = 0;
  for (let k = 0; k < samples.length; k++) {
    const value = samples[k] / unit;
    const gap = value - linear[k] / unit;
    if (!(Math.abs(gap) < Infinity)) continue;
    whole += measures[k] * value * value;
    missed += measures[k] * gap * gap;
  }
  return missed > 0 ? Math.min(1, Math.sqrt(missed / whole)) : 0;
}
