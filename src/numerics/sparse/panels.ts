/**
 * The pattern of a Cholesky factor, in panels: supernodes of exactly four consecutive columns that
 * share one list of rows. The fixed width lets every kernel be unrolled, for a few stored zeros.
 * Row i of the factor is the union of the paths that climb the elimination tree from the entries of
 * row i of the matrix (Liu, 1990).
 */
import { progress, type Task } from "../task.ts";
import type { SparseMatrix } from "./matrix.ts";

/** Rows and columns are places in the order, padded with the identity to a multiple of four. */
export interface Panels {
  count: number;
  /** The unknown at each place, and the place of each unknown. */
  order: Int32Array;
  places: Int32Array;
  /** Panel p has the slots from `starts[p]` up to `starts[p + 1]`; slot k has values 4k to 4k + 3. */
  starts: Int32Array;
  /** The row of each slot, ascending in a panel. The first four are its diagonal block. */
  rows: Int32Array;
  /** Panel p takes the updates from `updateStarts[p]` up to `updateStarts[p + 1]`. */
  updateStarts: Int32Array;
  /** The earlier panel that makes each update, and its first slot with a row in the updated one. */
  updatePanels: Int32Array;
  updateSlots: Int32Array;
}

/** The state of one sweep down the rows. */
interface Sweep {
  parents: Int32Array;
  lastRows: Int32Array;
  nextSlots: Int32Array;
  updates: number;
}

/** Enters row i in each panel that has it. Without `record` it only counts. */
function enterRow(
  { starts, columns }: SparseMatrix,
  { order, places, rows, updatePanels, updateSlots }: Panels,
  sweep: Sweep,
  i: number,
  record: boolean,
): void {
  const { parents, lastRows, nextSlots } = sweep;
  const own = i >> 2;
  for (let k = starts[order[i]], end = starts[order[i] + 1]; k < end; k++) {
    for (let p = places[columns[k]] >> 2; p < own && lastRows[p] !== i; p = parents[p]) {
      if (parents[p] === 0) parents[p] = own;
      const slot = nextSlots[p]++;
      if (record) rows[slot] = i;
      if (lastRows[p] >> 2 !== own) {
        const update = sweep.updates++;
        if (record) {
          updatePanels[update] = p;
          updateSlots[update] = slot;
        }
      }
      lastRows[p] = i;
    }
  }
}

function* sweepRows(matrix: SparseMatrix, panels: Panels, record: boolean): Task<Sweep> {
  const { count, starts, updateStarts } = panels;
  const sweep = {
    parents: new Int32Array(count),
    lastRows: new Int32Array(count),
    nextSlots: starts.map((start) => start + 4),
    updates: 0,
  };
  for (let i = 0, paused = 0; i < matrix.size; i++) {
    enterRow(matrix, panels, sweep, i, record);
    updateStarts[(i >> 2) + 1] = sweep.updates;
    if (sweep.updates - paused > 50_000) {
      paused = sweep.updates;
      yield progress("Planning the factorisation", (Number(record) + i / matrix.size) / 2);
    }
  }
  return sweep;
}

export function* panelsOf(matrix: SparseMatrix, order: Int32Array): Task<Panels> {
  const count = Math.ceil(matrix.size / 4);
  const places = new Int32Array(matrix.size);
  for (let i = 0; i < matrix.size; i++) places[order[i]] = i;
  const starts = new Int32Array(count + 1);
  const none = new Int32Array(0);
  const panels = {
    count,
    order,
    places,
    starts,
    rows: none,
    updateStarts: new Int32Array(count + 1),
    updatePanels: none,
    updateSlots: none,
  };
  const { nextSlots, updates } = yield* sweepRows(matrix, panels, false);
  for (let p = 0; p < count; p++) starts[p + 1] = starts[p] + nextSlots[p];
  panels.rows = new Int32Array(starts[count]);
  panels.updatePanels = new Int32Array(updates);
  panels.updateSlots = new Int32Array(updates);
  for (let i = 0; i < 4 * count; i++) panels.rows[starts[i >> 2] + (i & 3)] = i;
  yield* sweepRows(matrix, panels, true);
  return panels;
}

/** Copies a vector into the order of elimination. */
export function gather({ order }: Panels, vector: Float64Array, ordered: Float64Array): void {
  for (let i = 0; i < order.length; i++) ordered[i] = vector[order[i]];
  // A NaN from an earlier solve would otherwise survive in the padding.
  ordered.fill(0, order.length);
}

/** Copies a vector back from the order of elimination. */
export function scatter({ order }: Panels, ordered: Float64Array, vector: Float64Array): void {
  for (let i = 0; i < order.length; i++) vector[order[i]] = ordered[i];
}
