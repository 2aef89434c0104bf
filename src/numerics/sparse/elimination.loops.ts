/** The loops of `elimination.ts`. */
import type { Fixed, Int } from "../compiled/subset.ts";
import type { Pattern } from "./matrix.ts";
import type { Panels } from "./panels.ts";

/** The state of one sweep down the rows, and what it writes. While `rows` is empty it only counts. */
export interface Sweep extends Pick<
  Panels,
  "rows" | "updateStarts" | "updatePanels" | "updateSlots"
> {
  parents: Int32Array;
  lastRows: Int32Array;
  nextSlots: Int32Array;
}

/** Enters each row from `from` on in the panels that have it, until about `most` updates are found. Returns the next row. */
export function enterRows(
  { size, starts, columns }: Fixed<Pattern>,
  order: Fixed<Int32Array>,
  places: Fixed<Int32Array>,
  { parents, lastRows, nextSlots, rows, updateStarts, updatePanels, updateSlots }: Sweep,
  from: Int,
  most: Int,
): Int {
  const isRecorded = rows.length > 0;
  const before = updateStarts[(from + 3) >> 2];
  let updates = before;
  let i = from;
  for (; i < size && updates - before < most; i++) {
    const own = i >> 2;
    for (let k = starts[order[i]], end = starts[order[i] + 1]; k < end; k++) {
      for (let p = places[columns[k]] >> 2; p < own && lastRows[p] !== i; p = parents[p]) {
        if (parents[p] === 0) parents[p] = own;
        const slot = nextSlots[p];
        nextSlots[p] = slot + 1;
        if (isRecorded) rows[slot] = i;
        if (lastRows[p] >> 2 !== own) {
          if (isRecorded) {
            updatePanels[updates] = p;
            updateSlots[updates] = slot;
          }
          updates++;
        }
        lastRows[p] = i;
      }
    }
    updateStarts[own + 1] = updates;
  }
  return i;
}

export function invert(order: Fixed<Int32Array>, places: Int32Array): void {
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
}

/** Gives each panel its slots, and fills those of its diagonal block. `counts` becomes its next free slot. */
export function layOut(counts: Int32Array, starts: Int32Array, rows: Int32Array): void {
  for (let p = 0; p < counts.length; p++) {
    starts[p + 1] = starts[p] + counts[p];
    counts[p] = starts[p] + 4;
    for (let c = 0; c < 4; c++) rows[starts[p] + c] = 4 * p + c;
  }
}
