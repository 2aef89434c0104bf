/**
 * The factorisation A − z·M = CCᵀ, with a plain transpose: LDLᵀ with the complex roots of D taken
 * into L. It does not pivot. Off the real half-line from the lowest eigenvalue up, some rotation of
 * the matrix has a definite real part, so that no pivot vanishes. The layout is the real factor's.
 */
import { progress, type Task } from "../task.ts";
import type { Pencil } from "./matrix.ts";
import { gather, loadPanel, type Panels, scatter } from "./panels.ts";
import type { ComplexFactor } from "./shifted-solver.ts";

/** Subtracts an earlier panel's part of the column that is the row of slot `j`. */
function updateColumn(
  re: Float64Array,
  im: Float64Array,
  rows: Int32Array,
  offsets: Int32Array,
  j: number,
  end: number,
): void {
  const a0 = re[4 * j];
  const a1 = re[4 * j + 1];
  const a2 = re[4 * j + 2];
  const a3 = re[4 * j + 3];
  const b0 = im[4 * j];
  const b1 = im[4 * j + 1];
  const b2 = im[4 * j + 2];
  const b3 = im[4 * j + 3];
  const column = rows[j] & 3;
  for (let slot = j; slot < end; slot++) {
    const at = slot << 2;
    const x0 = re[at];
    const x1 = re[at + 1];
    const x2 = re[at + 2];
    const x3 = re[at + 3];
    const y0 = im[at];
    const y1 = im[at + 1];
    const y2 = im[at + 2];
    const y3 = im[at + 3];
    const to = offsets[rows[slot]] + column;
    re[to] -= a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3 - (b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3);
    im[to] -= a0 * y0 + a1 * y1 + a2 * y2 + a3 * y3 + (b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3);
  }
}

/** Subtracts all earlier panels from panel p, and returns the number of slots that it read. */
function updatePanel(
  panels: Panels,
  p: number,
  re: Float64Array,
  im: Float64Array,
  offsets: Int32Array,
): number {
  const { starts, rows, updateStarts, updatePanels, updateSlots } = panels;
  let work = 0;
  for (let u = updateStarts[p]; u < updateStarts[p + 1]; u++) {
    const end = starts[updatePanels[u] + 1];
    for (let j = updateSlots[u]; j < end && rows[j] >> 2 === p; j++) {
      updateColumn(re, im, rows, offsets, j, end);
      work += end - j;
    }
  }
  return work;
}

/** Replaces a pivot by the inverse of one of its square roots. */
function invertRoot(re: Float64Array, im: Float64Array, at: number): void {
  const modulus = Math.hypot(re[at], im[at]);
  if (!(modulus > 0 && modulus < Infinity)) {
    throw new Error(
      `The shifted matrix cannot be factored: it has a pivot of size ${modulus}. The shift must be finite and off the spectrum.`,
    );
  }
  const larger = Math.sqrt((modulus + Math.abs(re[at])) / 2);
  const smaller = im[at] / (2 * larger);
  im[at] = -(re[at] >= 0 ? smaller : larger) / modulus;
  re[at] = (re[at] >= 0 ? larger : smaller) / modulus;
}

/** Factors the diagonal block, whose values start at `d`, and divides the rows below by it. */
function finishPanel(re: Float64Array, im: Float64Array, d: number, end: number): void {
  for (let c = 0; c < 4; c++) {
    const top = d + 4 * c;
    for (let at = top; at < end; at += 4) {
      let x = re[at + c];
      let y = im[at + c];
      for (let k = 0; k < c; k++) {
        x -= re[at + k] * re[top + k] - im[at + k] * im[top + k];
        y -= re[at + k] * im[top + k] + im[at + k] * re[top + k];
      }
      re[at + c] = at === top ? x : x * re[top + c] - y * im[top + c];
      im[at + c] = at === top ? y : x * im[top + c] + y * re[top + c];
      if (at === top) invertRoot(re, im, top + c);
    }
  }
}

class ComplexCholesky implements ComplexFactor {
  private readonly panels: Panels;
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  /** The real and imaginary parts of the vector being solved for, in the order of elimination. */
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(panels: Panels, re: Float64Array, im: Float64Array) {
    this.panels = panels;
    this.re = re;
    this.im = im;
    this.x = new Float64Array(4 * panels.count);
    this.y = new Float64Array(4 * panels.count);
  }

  solve(re: Float64Array, im: Float64Array): void {
    const { panels, x, y } = this;
    gather(panels, re, x);
    gather(panels, im, y);
    for (let p = 0; p < panels.count; p++) this.forward(p);
    for (let p = panels.count - 1; p >= 0; p--) this.backward(p);
    scatter(panels, x, re);
    scatter(panels, y, im);
  }

  /** Solves for entry i from `count` known ones, along the block's row (step −1) or column (4). */
  private substitute(i: number, diagonal: number, step: number, count: number): void {
    const { re, im, x, y } = this;
    let real = x[i];
    let imaginary = y[i];
    for (let k = 1; k <= count; k++) {
      const at = diagonal + k * step;
      const j = step < 0 ? i - k : i + k;
      real -= re[at] * x[j] - im[at] * y[j];
      imaginary -= re[at] * y[j] + im[at] * x[j];
    }
    x[i] = real * re[diagonal] - imaginary * im[diagonal];
    y[i] = real * im[diagonal] + imaginary * re[diagonal];
  }

  private forward(p: number): void {
    const { re, im, x, y } = this;
    const { starts, rows } = this.panels;
    const i = 4 * p;
    for (let c = 0; c < 4; c++) this.substitute(i + c, 4 * starts[p] + 5 * c, -1, c);
    const x0 = x[i];
    const x1 = x[i + 1];
    const x2 = x[i + 2];
    const x3 = x[i + 3];
    const y0 = y[i];
    const y1 = y[i + 1];
    const y2 = y[i + 2];
    const y3 = y[i + 3];
    for (let slot = starts[p] + 4, end = starts[p + 1]; slot < end; slot++) {
      const at = slot << 2;
      const a0 = re[at];
      const a1 = re[at + 1];
      const a2 = re[at + 2];
      const a3 = re[at + 3];
      const b0 = im[at];
      const b1 = im[at + 1];
      const b2 = im[at + 2];
      const b3 = im[at + 3];
      const row = rows[slot];
      x[row] -= a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3 - (b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3);
      y[row] -= a0 * y0 + a1 * y1 + a2 * y2 + a3 * y3 + (b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3);
    }
  }

  private backward(p: number): void {
    const { re, im, x, y } = this;
    const { starts, rows } = this.panels;
    const i = 4 * p;
    for (let c = 0; c < 4; c += 2) {
      let x0 = 0;
      let y0 = 0;
      let x1 = 0;
      let y1 = 0;
      for (let slot = starts[p] + 4, end = starts[p + 1]; slot < end; slot++) {
        const at = (slot << 2) + c;
        const real = x[rows[slot]];
        const imaginary = y[rows[slot]];
        x0 += re[at] * real - im[at] * imaginary;
        y0 += re[at] * imaginary + im[at] * real;
        x1 += re[at + 1] * real - im[at + 1] * imaginary;
        y1 += re[at + 1] * imaginary + im[at + 1] * real;
      }
      x[i + c] -= x0;
      y[i + c] -= y0;
      x[i + c + 1] -= x1;
      y[i + c + 1] -= y1;
    }
    for (let c = 3; c >= 0; c--) this.substitute(i + c, 4 * starts[p] + 5 * c, 4, 3 - c);
  }
}

export function* complexCholesky(
  { mass, stiffness }: Pencil,
  panels: Panels,
  zRe: number,
  zIm: number,
): Task<ComplexFactor> {
  const { count, starts } = panels;
  const re = new Float64Array(4 * starts[count]);
  const im = new Float64Array(4 * starts[count]);
  const offsets = new Int32Array(4 * count);
  for (let p = 0, work = 0; p < count; p++) {
    loadPanel(mass, mass.values, stiffness.values, panels, p, -zRe, 1, re, offsets);
    loadPanel(mass, mass.values, stiffness.values, panels, p, -zIm, 0, im, offsets);
    work += 100 + updatePanel(panels, p, re, im, offsets);
    finishPanel(re, im, 4 * starts[p], 4 * starts[p + 1]);
    if (work > 400_000) {
      work = 0;
      yield progress("Factoring the matrix", starts[p] / starts[count]);
    }
  }
  return new ComplexCholesky(panels, re, im);
}
