/**
 * The interval arithmetic of `enclosure.ts`. An array holds the low and the high end of each range in turn, and
 * an operand with a single range has that one everywhere.
 */
import type { Int } from "../numerics/compiled/subset.ts";

export const SUM = 0;
export const DIFFERENCE = 1;
export const PRODUCT = 2;
export const QUOTIENT = 3;
export const POWER = 4;
/** These give [1, 1] if a condition surely holds, [0, 0] if it surely fails, and otherwise [0, 1]. */
export const LESS = 5;
export const AT_MOST = 6;
export const UNEQUAL = 7;
/** √(a² + b²). */
export const RADIUS = 8;
/** cos(a − b), for a single number b. */
export const COSINE = 9;
/** |a|. */
export const SIZE = 10;
/** The two ends of a in order, whichever is first. */
export const SPAN = 11;

/** The range between two values, which is everything if either is NaN. */
function span(out: Float64Array, k: Int, a: number, b: number): void {
  out[k] = a <= b ? a : b < a ? b : -Infinity;
  out[k + 1] = a <= b ? b : b < a ? a : Infinity;
}

function spanFour(out: Float64Array, k: Int, p: number, q: number, r: number, s: number): void {
  span(out, k, Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
}

/** 0 times ∞ is 0. */
function times(a: number, b: number): number {
  const value = a * b;
  return value > 0 || value < 0 ? value : 0;
}

function product(
  out: Float64Array,
  k: Int,
  low: number,
  high: number,
  least: number,
  most: number,
): void {
  spanFour(out, k, times(low, least), times(low, most), times(high, least), times(high, most));
}

function reciprocal(out: Float64Array, k: Int, low: number, high: number): void {
  if (low < 0 && high > 0) span(out, k, -Infinity, Infinity);
  else span(out, k, high === 0 ? -Infinity : 1 / high, low === 0 ? Infinity : 1 / low);
}

function leastSize(low: number, high: number): number {
  return Math.max(0, Math.max(low, -high));
}

function raised(base: number, exponent: number): number {
  return exponent === 2 ? base * base : Math.pow(base, exponent);
}

function power(
  out: Float64Array,
  k: Int,
  low: number,
  high: number,
  least: number,
  most: number,
): void {
  if (least === most && least % 1 === 0) {
    const isEven = least % 2 === 0;
    const size = Math.abs(least);
    span(
      out,
      k,
      raised(isEven ? leastSize(low, high) : low, size),
      raised(isEven ? Math.max(-low, high) : high, size),
    );
    if (least < 0) reciprocal(out, k, out[k], out[k + 1]);
    return;
  }
  const from = Math.max(0, low);
  const to = Math.max(0, high);
  spanFour(out, k, raised(from, least), raised(from, most), raised(to, least), raised(to, most));
}

function meets(low: number, high: number, phase: number): boolean {
  return Math.floor((high - phase) / (2 * Math.PI)) >= Math.ceil((low - phase) / (2 * Math.PI));
}

function cosine(out: Float64Array, k: Int, low: number, high: number, crest: number): void {
  span(out, k, Math.cos(low - crest), Math.cos(high - crest));
  if (meets(low, high, crest + Math.PI)) out[k] = -1;
  if (meets(low, high, crest)) out[k + 1] = 1;
}

function radius(a: number, b: number): number {
  return Math.sqrt(a * a + b * b);
}

function condition(out: Float64Array, k: Int, isSure: boolean, isPossible: boolean): void {
  out[k] = isSure ? 1 : 0;
  out[k + 1] = isPossible ? 1 : 0;
}

export function combineRanges(
  operation: Int,
  a: Readonly<Float64Array>,
  b: Readonly<Float64Array>,
  out: Float64Array,
): void {
  for (let k = 0; k < out.length; k += 2) {
    const i = a.length > 2 ? k : 0;
    const j = b.length > 2 ? k : 0;
    const low = a[i];
    const high = a[i + 1];
    const least = b[j];
    const most = b[j + 1];
    if (operation === SUM) span(out, k, low + least, high + most);
    else if (operation === DIFFERENCE) span(out, k, low - most, high - least);
    else if (operation === PRODUCT) product(out, k, low, high, least, most);
    else if (operation === QUOTIENT) {
      reciprocal(out, k, least, most);
      product(out, k, low, high, out[k], out[k + 1]);
    } else if (operation === POWER) power(out, k, low, high, least, most);
    else if (operation === LESS) condition(out, k, high < least, low < most);
    else if (operation === AT_MOST) condition(out, k, high <= least, low <= most);
    else if (operation === UNEQUAL)
      condition(out, k, low > most || high < least, low - most !== 0 || high - least !== 0);
    else if (operation === RADIUS)
      span(
        out,
        k,
        radius(leastSize(low, high), leastSize(least, most)),
        radius(Math.max(-low, high), Math.max(-least, most)),
      );
    else if (operation === COSINE) cosine(out, k, low, high, least);
    else if (operation === SIZE) span(out, k, leastSize(low, high), Math.max(-low, high));
    else span(out, k, low, high);
  }
}
