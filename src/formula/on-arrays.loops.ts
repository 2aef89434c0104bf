/** The loops of `on-arrays.ts`. */
import type { Int } from "../numerics/compiled/subset.ts";
import { maskOf, type Operand } from "./operand.ts";

export const SUM = 0;
export const DIFFERENCE = 1;
export const PRODUCT = 2;
export const QUOTIENT = 3;

export function combine(
  operation: Int,
  left: Readonly<Operand>,
  right: Readonly<Operand>,
  out: Float64Array,
): void {
  const { values: a, scale: p, shift: c } = left;
  const { values: b, scale: q, shift: d } = right;
  const m = maskOf(left);
  const n = maskOf(right);
  const sign: number = operation === DIFFERENCE ? -1 : 1;
  const { length } = out;
  if (operation === PRODUCT)
    for (let i = 0; i < length; i++) out[i] = (p * a[i & m] + c) * (q * b[i & n] + d);
  else if (operation === QUOTIENT)
    for (let i = 0; i < length; i++) out[i] = (p * a[i & m] + c) / (q * b[i & n] + d);
  else for (let i = 0; i < length; i++) out[i] = p * a[i & m] + c + sign * (q * b[i & n] + d);
}

/** For a degree from 1 to 4. */
export function raise(base: Readonly<Operand>, degree: Int, out: Float64Array): void {
  const { values, scale, shift } = base;
  const mask = maskOf(base);
  for (let i = 0; i < out.length; i++) {
    const a = scale * values[i & mask] + shift;
    out[i] = degree === 1 ? a : degree === 2 ? a * a : degree === 3 ? a * a * a : a * a * (a * a);
  }
}

/** The functions that `applyUsual` has, in the order of their numbers. The last two take a second operand. */
export const USUAL = ["sqrt", "abs", "exp", "log", "sin", "cos", "atan2", "^"];

export function applyUsual(
  which: Int,
  left: Readonly<Operand>,
  right: Readonly<Operand>,
  out: Float64Array,
): void {
  const m = maskOf(left);
  const n = maskOf(right);
  for (let i = 0; i < out.length; i++) {
    const a = left.scale * left.values[i & m] + left.shift;
    const b = right.scale * right.values[i & n] + right.shift;
    if (which === 0) out[i] = Math.sqrt(a);
    else if (which === 1) out[i] = Math.abs(a);
    else if (which === 2) out[i] = Math.exp(a);
    else if (which === 3) out[i] = Math.log(a);
    else if (which === 4) out[i] = Math.sin(a);
    else if (which === 5) out[i] = Math.cos(a);
    else if (which === 6) out[i] = Math.atan2(a, b);
    else out[i] = a === Math.E ? Math.exp(b) : Math.pow(a, b);
  }
}
