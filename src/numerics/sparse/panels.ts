/**
 * The pattern of a Cholesky factor, in panels: supernodes of exactly four consecutive columns that
 * share one list of rows. The fixed width lets every kernel be unrolled, for a few stored zeros.
 */
import type { Int } from "../compiled/subset.ts";
import type { Pattern } from "./matrix.ts";

/** Rows and columns are places in the order, padded with the identity to a multiple of four. */
export interface Panels {
  count: Int;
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

/** Copies a vector into the order of elimination. */
export function gather(
  { order }: Panels,
  vector: Readonly<Float64Array>,
  ordered: Float64Array,
): void {
  for (let i = 0; i < order.length; i++) ordered[i] = vector[order[i]];
  // A NaN from an earlier solve would otherwise survive in the padding.
  for (let i = order.length; i < ordered.length; i++) ordered[i] = 0;
}

/** Copies a vector back from the order of elimination. */
export function scatter({ order }: Panels, ordered: Float64Array, vector: Float64Array): void {
  for (let i = 0; i < order.length; i++) vector[order[i]] = ordered[i];
}

/**
 * Writes the columns of a·M + b·A that belong to panel p into `values`, and points `offsets` from
 * each of the panel's rows to the first of its four values.
 */
export function loadPanel(
  pattern: Pattern,
  mass: Readonly<Float64Array>,
  stiffness: Readonly<Float64Array>,
  { order, places, starts, rows }: Panels,
  p: Int,
  a: number,
  b: number,
  values: Float64Array,
  offsets: Int32Array,
): void {
  for (let slot = starts[p]; slot < starts[p + 1]; slot++) offsets[rows[slot]] = 4 * slot;
  for (let c = 0; c < 4; c++) {
    const column = 4 * p + c;
    if (column >= pattern.size) {
      values[offsets[column] + c] = 1;
      continue;
    }
    for (
      let k = pattern.starts[order[column]], end = pattern.starts[order[column] + 1];
      k < end;
      k++
    ) {
      const row = places[pattern.columns[k]];
      if (row >= column) values[offsets[row] + c] = a * mass[k] + b * stiffness[k];
    }
  }
}
