/** How much of a function is finer than a mesh. */
import { cellMeasure, cellWidth } from "../mesh/cell-measure.ts";
import { boxesOfRuns, RUN } from "../mesh/extent.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { outlierIn, type Enclosed, type Range } from "../ranges.ts";
import { tabulate } from "../sampling.ts";
import { progress, type Task } from "../task.ts";
import { missedShare, scatterSamples, spanNeighbours, sumMissed } from "./integrals.compiled.ts";

export interface Detail {
  /** The L² norms of the function, and of the part of it that the mesh misses. */
  norm: number;
  missed: number;
  /** The width of the cells in which that part lies. */
  cell: number;
  /** The least and the largest value that was met. */
  range: Range;
}

const STAGE = "Checking the data";
const LEAST_SAMPLES = 4000;
const BATCH = 2048;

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

/**
 * What the values at the nodes miss: the share of f in L², from irregular samples, and whether a feature
 * of at least a quarter of their range lies wholly between them.
 */
export function* missedByNodes(mesh: Mesh, f: Enclosed): Task<{ share: number; isLost: boolean }> {
  const { dimension, cells, points } = mesh;
  const count = cells.length / (dimension + 1);
  const values = tabulate(mesh.boundary.length, (node) =>
    f.at(points[2 * node], points[2 * node + 1]),
  );
  const finite = values.filter(Number.isFinite).sort();
  const [least, most] = [finite[0], finite[finite.length - 1]];
  const unit = Math.max(-least, most) || 1;
  const margin = (most - least) / 4 + 1e-3 * Math.max(-least, most);
  const each = Math.ceil(LEAST_SAMPLES / count);
  const [x, y, measures, linear, samples] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(each * count),
  );
  scatterSamples(mesh, values, each, x, y, measures, linear);
  for (let from = 0; from < x.length; from += BATCH) {
    samples.set(
      x.subarray(from, from + BATCH).map((place, k) => f.at(place, y[from + k])),
      from,
    );
    yield progress(STAGE, from / x.length / 2);
  }
  const share = missedShare(samples, linear, measures, unit);

  const [lows, highs] = [values.slice(), values.slice()];
  spanNeighbours(mesh, values, lows, highs);
  function hidesFeature(cell: number): boolean {
    const first = (dimension + 1) * cell;
    const [a, b, c] = [cells[first], cells[first + 1], cells[first + dimension]];
    const corners =
      dimension === 1
        ? [points[2 * a], points[2 * b]]
        : [a, b, c].flatMap((node) => [points[2 * node], points[2 * node + 1]]);
    const allowed: Range = [
      Math.min(lows[a], lows[b], lows[c]) - margin,
      Math.max(highs[a], highs[b], highs[c]) + margin,
    ];
    return outlierIn(f, corners, allowed) !== undefined;
  }
  for (const [run, box] of boxesOfRuns(mesh).entries()) {
    // No feature stands out of a run of cells on which f keeps within the margin.
    const [low, high] = f.over(box.x, box.y);
    if (f.isSure && high - low <= margin) continue;
    for (let cell = run * RUN; cell < Math.min(count, (run + 1) * RUN); cell++)
      if (hidesFeature(cell)) return { share, isLost: true };
    if (run % 16 === 0) yield progress(STAGE, (1 + (run * RUN) / count) / 2);
  }
  return { share, isLost: false };
}
