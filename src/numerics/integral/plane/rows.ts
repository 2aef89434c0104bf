/** Rectangular sparse matrices in compressed rows, whose columns may come in any order. */
import type { Task } from "../../task.ts";
import { inChunks } from "./chunks.ts";

export interface Pattern {
  /** Row i has the entries from `starts[i]` up to `starts[i + 1]`. */
  starts: Int32Array;
  columns: Int32Array;
}

export interface Rows extends Pattern {
  values: Float64Array;
}

export function* transpose(stage: string, rows: Rows, width: number): Task<Rows> {
  const height = rows.starts.length - 1;
  const starts = new Int32Array(width + 1);
  yield* inChunks(stage, height, 4000, (i) => {
    for (let k = rows.starts[i]; k < rows.starts[i + 1]; k++) starts[rows.columns[k] + 1]++;
  });
  for (let j = 0; j < width; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const columns = new Int32Array(starts[width]);
  const values = new Float64Array(starts[width]);
  yield* inChunks(stage, height, 2000, (i) => {
    for (let k = rows.starts[i]; k < rows.starts[i + 1]; k++) {
      const at = next[rows.columns[k]]++;
      columns[at] = i;
      values[at] = rows.values[k];
    }
  });
  return { starts, columns, values };
}

/** Builds a matrix row by row, each as a sum of multiples of other rows (Gustavson, 1978). */
export class RowSums implements Rows {
  readonly starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  /** Where each column was last stored. */
  private readonly slots: Int32Array;
  private row = 0;
  private count = 0;

  constructor(height: number, width: number, expectedEntries: number) {
    this.starts = new Int32Array(height + 1);
    this.columns = new Int32Array(Math.ceil(expectedEntries) + width);
    this.values = new Float64Array(this.columns.length);
    this.slots = new Int32Array(width).fill(-1);
  }

  /** Adds Σ factors[k]·source[picks[k], :] for k from `from` up to `to`, as far as `lastColumn`. */
  add(
    source: Rows,
    picks: Int32Array,
    factors: Float64Array,
    from: number,
    to: number,
    lastColumn: number,
  ): void {
    const { slots, columns, values } = this;
    const { starts: sourceStarts, columns: sourceColumns, values: sourceValues } = source;
    const first = this.starts[this.row];
    let { count } = this;
    for (let k = from; k < to; k++) {
      const factor = factors[k];
      for (let m = sourceStarts[picks[k]], end = sourceStarts[picks[k] + 1]; m < end; m++) {
        const column = sourceColumns[m];
        if (column > lastColumn) continue;
        const slot = slots[column];
        if (slot >= first) {
          values[slot] += factor * sourceValues[m];
        } else {
          slots[column] = count;
          columns[count] = column;
          values[count++] = factor * sourceValues[m];
        }
      }
    }
    this.count = count;
  }

  endRow(): void {
    this.starts[++this.row] = this.count;
    const needed = this.count + this.slots.length;
    if (needed <= this.columns.length) return;
    const { columns, values } = this;
    this.columns = new Int32Array(Math.ceil(1.5 * needed));
    this.values = new Float64Array(this.columns.length);
    this.columns.set(columns);
    this.values.set(values);
  }

  /** A copy without the spare room. */
  trimmed(): Rows {
    const { starts, columns, values, count } = this;
    return { starts, columns: columns.slice(0, count), values: values.slice(0, count) };
  }
}
