/** How much of a function is finer than a mesh. */
import { cellMeasure, cellWidth } from "../mesh/cell-measure.ts";
import { boxesOfRuns, RUN } from "../mesh/extent.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { outlierIn, type Enclosed, type Range } from "../ranges.ts";
import { progress, type Task } from "../task.ts";
import { sumMissed } from "./integrals.compiled.ts";

export interface Detail {
  /** The L² norms of the function, and of the part of it that the mesh misses. */
  norm: number;
  missed: number;
  /** The width of the cells in which that part lies. */
  cell: number;
  /** The least and the largest value that was met. */
  range: Range;
}

const LEAST_SAMPLES = 4000;
const BATCH = 2048;
/** Steps of an additive recurrence that fills the square evenly, without a period. */
const IRRATIONAL = [0.7548776662466927, 0.5698402909980532];

/** What the best linear function on each cell misses. No function on the mesh does better. */
export function detailFrom(
  mesh: Mesh,
  integrals: Float64Array,
  unit: number,
  range: Range,
): Detail {
  const sums = new Float64Array(3);
  sumMissed(mesh, integrals, unit, sums);
  const [whole, missed, widths] = sums;
  const cell = widths / missed || cellWidth(mesh.dimension, cellMeasure(mesh, 0));
  return { norm: unit * Math.sqrt(whole), missed: unit * Math.sqrt(missed), cell, range };
}

/** For each node, the least or the largest of the values at it and at its neighbours. */
function amongNeighbours(
  { cells, dimension }: Mesh,
  values: Float64Array,
  pick: typeof Math.min,
): Float64Array {
  const result = values.slice();
  for (let first = 0; first < cells.length; first += dimension + 1) {
    const own = pick(
      values[cells[first]],
      values[cells[first + 1]],
      values[cells[first + dimension]],
    );
    for (let k = 0; k <= dimension; k++)
      result[cells[first + k]] = pick(result[cells[first + k]], own);
  }
  return result;
}

/**
 * What the values at the nodes miss: the share of f in L², from irregular samples, and whether a feature
 * of at least a quarter of their range lies wholly between them.
 */
export function* missedByNodes(mesh: Mesh, f: Enclosed): Task<{ share: number; isLost: boolean }> {
  const { dimension, cells, points } = mesh;
  const count = cells.length / (dimension + 1);
  const values = Float64Array.from(mesh.boundary, (_, node) =>
    f.at(points[2 * node], points[2 * node + 1]),
  );
  const finite = values.filter(Number.isFinite).sort();
  const [least, most] = [finite[0], finite[finite.length - 1]];
  const unit = Math.max(-least, most) || 1;
  const margin = (most - least) / 4 + 1e-3 * Math.max(-least, most);
  const [lows, highs] = [Math.min, Math.max].map((pick) => amongNeighbours(mesh, values, pick));
  // No feature stands out of a run of cells on which f keeps within the margin.
  const isLevel = boxesOfRuns(mesh).map(({ x, y }) => {
    const [low, high] = f.over(x, y);
    return f.isSure && high - low <= margin;
  });
  let [whole, missed, sample, isLost] = [0, 0, 0, false];

  for (let cell = 0; cell < count; cell++) {
    const first = (dimension + 1) * cell;
    const [a, b, c] = [cells[first], cells[first + 1], cells[first + dimension]];
    const mixed = (of: Float64Array, stride: number, shift: number, u: number, v: number): number =>
      (1 - u - v) * of[stride * a + shift] +
      u * of[stride * b + shift] +
      v * of[stride * c + shift];
    for (let k = 0; k < LEAST_SAMPLES / count; k++) {
      const p = (++sample * IRRATIONAL[0]) % 1;
      const q = dimension === 1 ? 0 : (sample * IRRATIONAL[1]) % 1;
      const [u, v] = p + q > 1 ? [1 - p, 1 - q] : [p, q];
      const value = f.at(mixed(points, 2, 0, u, v), mixed(points, 2, 1, u, v)) / unit;
      const gap = value - mixed(values, 1, 0, u, v) / unit;
      if (!Number.isFinite(gap)) continue;
      whole += cellMeasure(mesh, cell) * value * value;
      missed += cellMeasure(mesh, cell) * gap * gap;
    }
    if (cell % BATCH === BATCH - 1) yield progress("Checking the data", cell / count);
    if (isLevel[Math.floor(cell / RUN)]) continue;
    const corners =
      dimension === 1
        ? [points[2 * a], points[2 * b]]
        : [a, b, c].flatMap((node) => [points[2 * node], points[2 * node + 1]]);
    const allowed: Range = [
      Math.min(lows[a], lows[b], lows[c]) - margin,
      Math.max(highs[a], highs[b], highs[c]) + margin,
    ];
    isLost ||= outlierIn(f, corners, allowed) !== undefined;
  }
  return { share: missed > 0 ? Math.min(1, Math.sqrt(missed / whole)) : 0, isLost };
}
