/** Where a mesh and its parts lie. */
import type { Range } from "../ranges.ts";
import { boundRuns, takeAxis } from "./mesh.compiled.ts";
import type { Mesh } from "./mesh.ts";

/** x or y of each node, for the axis 0 or 1. */
export function coordinateOf({ points }: Pick<Mesh, "points">, axis: number): Float64Array {
  const out = new Float64Array(points.length / 2);
  takeAxis(points, axis, out);
  return out;
}

/** So many cells in a row make a run, on which a function is enclosed at once. */
export const RUN = 64;
/** Keeps a jump that runs along the side of a box out of it. */
const INSET = 1e-9;

/** The box around each run, in their order. The last run may be shorter. */
export function boxesOfRuns(mesh: Mesh): { x: Range; y: Range }[] {
  const length = Math.ceil(mesh.cells.length / (mesh.dimension + 1) / RUN);
  const ends = new Float64Array(4 * length);
  boundRuns(mesh, RUN, ends);
  const rangeAt = (k: number): Range => {
    const inset = (INSET / RUN) * (ends[k + 1] - ends[k]);
    return [ends[k] + inset, ends[k + 1] - inset];
  };
  return Array.from({ length }, (_, k) => ({ x: rangeAt(4 * k), y: rangeAt(4 * k + 2) }));
}
