import type { Pencil } from "./matrix.ts";
import type { Panels } from "./panels.ts";

/**
 * Writes the columns of a·M + b·A that belong to panel p into `values`, and points `offsets` from
 * each of the panel's rows to the first of its four values.
 */
export function loadPanel(
  { mass, stiffness }: Pencil,
  { order, places, starts, rows }: Panels,
  p: number,
  a: number,
  b: number,
  values: Float64Array,
  offsets: Int32Array,
): void {
  for (let slot = starts[p]; slot < starts[p + 1]; slot++) offsets[rows[slot]] = 4 * slot;
  for (let c = 0; c < 4; c++) {
    const column = 4 * p + c;
    if (column >= mass.size) {
      values[offsets[column] + c] = 1;
      continue;
    }
    for (let k = mass.starts[order[column]], end = mass.starts[order[column] + 1]; k < end; k++) {
      const row = places[mass.columns[k]];
      if (row >= column) values[offsets[row] + c] = a * mass.values[k] + b * stiffness.values[k];
    }
  }
}
