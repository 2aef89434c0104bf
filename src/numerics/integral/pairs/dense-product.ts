import { progress, type Task } from "../../task.ts";

/** About 3 ms of work (empirical). */
const ENTRIES_PER_PAUSE = 2_000_000;

function rowTimes(entries: Float64Array, start: number, x: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += entries[start + j] * x[j];
  return sum;
}

/** out = Kx for a square matrix that is too large to go through without a pause. */
export function* denseProduct(
  entries: Float64Array,
  x: Float64Array,
  out: Float64Array,
): Task<void> {
  const size = x.length;
  const rows = Math.ceil(ENTRIES_PER_PAUSE / size);
  for (let i = 0; i < size; i++) {
    out[i] = rowTimes(entries, i * size, x);
    if (i % rows === 0) yield progress("Multiplying", i / size);
  }
}
