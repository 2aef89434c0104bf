/** The loops of `cholesky.ts`. */
import type { Fixed, Int, Scratch } from "../compiled/subset.ts";
import type { Pattern } from "./matrix.ts";
import { gather, loadPanel, scatter, type Panels } from "./panels.ts";

/** Subtracts an earlier panel's part of the two columns that are the rows of slots `j` and `k`. */
function updateColumns(
  v: Float64Array,
  rows: Int32Array,
  offsets: Int32Array,
  j: Int,
  k: Int,
  end: Int,
): void {
  const a0 = v[4 * j];
  const a1 = v[4 * j + 1];
  const a2 = v[4 * j + 2];
  const a3 = v[4 * j + 3];
  const b0 = v[4 * k];
  const b1 = v[4 * k + 1];
  const b2 = v[4 * k + 2];
  const b3 = v[4 * k + 3];
  const first = rows[j] & 3;
  const second = rows[k] & 3;
  for (let slot = j; slot < end; slot++) {
    const at = slot << 2;
    const x0 = v[at];
    const x1 = v[at + 1];
    const x2 = v[at + 2];
    const x3 = v[at + 3];
    const to = offsets[rows[slot]];
    v[to + first] -= a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3;
    if (k !== j) v[to + second] -= b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
  }
}

/** The same for all four columns, which are the rows of the slots from `j` on. */
function updateBlock(
  v: Float64Array,
  rows: Int32Array,
  offsets: Int32Array,
  j: Int,
  end: Int,
): void {
  const a0 = v[4 * j];
  const a1 = v[4 * j + 1];
  const a2 = v[4 * j + 2];
  const a3 = v[4 * j + 3];
  const b0 = v[4 * j + 4];
  const b1 = v[4 * j + 5];
  const b2 = v[4 * j + 6];
  const b3 = v[4 * j + 7];
  const c0 = v[4 * j + 8];
  const c1 = v[4 * j + 9];
  const c2 = v[4 * j + 10];
  const c3 = v[4 * j + 11];
  const d0 = v[4 * j + 12];
  const d1 = v[4 * j + 13];
  const d2 = v[4 * j + 14];
  const d3 = v[4 * j + 15];
  for (let slot = j; slot < end; slot++) {
    const at = slot << 2;
    const x0 = v[at];
    const x1 = v[at + 1];
    const x2 = v[at + 2];
    const x3 = v[at + 3];
    const to = offsets[rows[slot]];
    v[to] -= a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3;
    v[to + 1] -= b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
    v[to + 2] -= c0 * x0 + c1 * x1 + c2 * x2 + c3 * x3;
    v[to + 3] -= d0 * x0 + d1 * x1 + d2 * x2 + d3 * x3;
  }
}

/** Subtracts all earlier panels from panel p, and returns the number of slots that it read. */
function updatePanel(panels: Panels, p: Int, v: Float64Array, offsets: Int32Array): Int {
  const { starts, rows, updateStarts, updatePanels, updateSlots } = panels;
  let work = 0;
  for (let u = updateStarts[p]; u < updateStarts[p + 1]; u++) {
    const end = starts[updatePanels[u] + 1];
    const first = updateSlots[u];
    if (first + 3 < end && rows[first + 3] >> 2 === p) {
      updateBlock(v, rows, offsets, first, end);
      work += 2 * (end - first);
      continue;
    }
    for (let j = first; j < end && rows[j] >> 2 === p; j += 2) {
      const paired = j + 1 < end && rows[j + 1] >> 2 === p;
      updateColumns(v, rows, offsets, j, paired ? j + 1 : j, end);
      work += end - j;
    }
  }
  return work;
}

/** NaN unless the pivot is positive and finite. */
function inverseRoot(pivot: number): number {
  return pivot > 0 && pivot < Infinity ? 1 / Math.sqrt(pivot) : NaN;
}

/** Factors the diagonal block, whose values start at `d`, and divides the rows below by it. */
function finishPanel(v: Float64Array, d: Int, end: Int): void {
  const c00 = (v[d] = inverseRoot(v[d]));
  const c10 = (v[d + 4] *= c00);
  const c20 = (v[d + 8] *= c00);
  const c30 = (v[d + 12] *= c00);
  const c11 = (v[d + 5] = inverseRoot(v[d + 5] - c10 * c10));
  const c21 = (v[d + 9] = (v[d + 9] - c20 * c10) * c11);
  const c31 = (v[d + 13] = (v[d + 13] - c30 * c10) * c11);
  const c22 = (v[d + 10] = inverseRoot(v[d + 10] - c20 * c20 - c21 * c21));
  const c32 = (v[d + 14] = (v[d + 14] - c30 * c20 - c31 * c21) * c22);
  const c33 = (v[d + 15] = inverseRoot(v[d + 15] - c30 * c30 - c31 * c31 - c32 * c32));
  for (let at = d + 16; at < end; at += 4) {
    const x0 = (v[at] *= c00);
    const x1 = (v[at + 1] = (v[at + 1] - x0 * c10) * c11);
    const x2 = (v[at + 2] = (v[at + 2] - x0 * c20 - x1 * c21) * c22);
    v[at + 3] = (v[at + 3] - x0 * c30 - x1 * c31 - x2 * c32) * c33;
  }
}

/** x ← C⁻¹x. */
function forward({ count, starts, rows }: Panels, v: Float64Array, x: Float64Array): void {
  for (let p = 0; p < count; p++) {
    const i = p << 2;
    const d = starts[p] << 2;
    const x0 = (x[i] *= v[d]);
    const x1 = (x[i + 1] = (x[i + 1] - v[d + 4] * x0) * v[d + 5]);
    const x2 = (x[i + 2] = (x[i + 2] - v[d + 8] * x0 - v[d + 9] * x1) * v[d + 10]);
    const x3 = (x[i + 3] =
      (x[i + 3] - v[d + 12] * x0 - v[d + 13] * x1 - v[d + 14] * x2) * v[d + 15]);
    for (let slot = starts[p] + 4, end = starts[p + 1]; slot < end; slot++) {
      const at = slot << 2;
      x[rows[slot]] -= v[at] * x0 + v[at + 1] * x1 + v[at + 2] * x2 + v[at + 3] * x3;
    }
  }
}

/** x ← C⁻ᵀx. */
function backward({ count, starts, rows }: Panels, v: Float64Array, x: Float64Array): void {
  for (let p = count - 1; p >= 0; p--) {
    const i = p << 2;
    const d = starts[p] << 2;
    let x0 = x[i];
    let x1 = x[i + 1];
    let x2 = x[i + 2];
    let x3 = x[i + 3];
    for (let slot = starts[p + 1] - 1, first = starts[p] + 4; slot >= first; slot--) {
      const at = slot << 2;
      const known = x[rows[slot]];
      x0 -= v[at] * known;
      x1 -= v[at + 1] * known;
      x2 -= v[at + 2] * known;
      x3 -= v[at + 3] * known;
    }
    x[i + 3] = x3 *= v[d + 15];
    x[i + 2] = x2 = (x2 - v[d + 14] * x3) * v[d + 10];
    x[i + 1] = x1 = (x1 - v[d + 13] * x3 - v[d + 9] * x2) * v[d + 5];
    x[i] = (x0 - v[d + 12] * x3 - v[d + 8] * x2 - v[d + 4] * x1) * v[d];
  }
}

/**
 * Factors a·M + b·A from panel `from` on, until about `most` slots have been read. Returns the next panel, or −1 at a
 * pivot that is not positive.
 */
export function factorPanels(
  pattern: Fixed<Pattern>,
  mass: Readonly<Float64Array>,
  stiffness: Readonly<Float64Array>,
  a: number,
  b: number,
  panels: Fixed<Panels>,
  values: Float64Array,
  offsets: Scratch<Int32Array>,
  from: Int,
  most: Int,
): Int {
  const { count, starts } = panels;
  let p = from;
  for (let work = 0; p < count && work < most; p++) {
    loadPanel(pattern, mass, stiffness, panels, p, a, b, values, offsets);
    work += 100 + updatePanel(panels, p, values, offsets);
    finishPanel(values, 4 * starts[p], 4 * starts[p + 1]);
    // A NaN in any pivot of the panel reaches its last.
    if (!(values[4 * starts[p] + 15] > 0)) return -1;
  }
  return p;
}

/** `out` may be `right`. */
export function solveWith(
  panels: Fixed<Panels>,
  values: Fixed<Float64Array>,
  right: Readonly<Float64Array>,
  work: Scratch<Float64Array>,
  out: Float64Array,
): void {
  gather(panels, right, work);
  forward(panels, values, work);
  backward(panels, values, work);
  scatter(panels, work, out);
}
