/**
 * Finds the panels of a factor. Row i of the factor is the union of the paths that climb the elimination
 * tree from the entries of row i of the matrix (Liu, 1990).
 */
import { progress, type Task } from "../task.ts";
import { enterRows, invert, layOut } from "./elimination.compiled.ts";
import type { Sweep } from "./elimination.loops.ts";
import type { Pattern } from "./matrix.ts";
import type { Panels } from "./panels.ts";

const UPDATES_A_SLICE = 100_000;

export function* panelsOf(pattern: Pattern, order: Int32Array): Task<Panels> {
  const { size } = pattern;
  const count = Math.ceil(size / 4);
  const places = new Int32Array(size);
  invert(order, places);
  const nextSlots = new Int32Array(count).fill(4);

  function* sweep(rows: Int32Array, updates: number): Task<Sweep> {
    const [parents, lastRows, updateStarts, updatePanels, updateSlots] = [
      count,
      count,
      count + 1,
      updates,
      updates,
    ].map((length) => new Int32Array(length));
    const state = { parents, lastRows, nextSlots, updateStarts, rows, updatePanels, updateSlots };
    for (let i = 0; i < size;) {
      if (i > 0)
        yield progress("Planning the factorisation", (Number(rows.length > 0) + i / size) / 2);
      i = enterRows(pattern, order, places, state, i, UPDATES_A_SLICE);
    }
    return state;
  }

  const counted = yield* sweep(new Int32Array(0), 0);
  const starts = new Int32Array(count + 1);
  const rows = new Int32Array(nextSlots.reduce((sum, slots) => sum + slots, 0));
  layOut(nextSlots, starts, rows);
  const { updateStarts, updatePanels, updateSlots } = yield* sweep(
    rows,
    counted.updateStarts[count],
  );
  return { count, order, places, starts, rows, updateStarts, updatePanels, updateSlots };
}
