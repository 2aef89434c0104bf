/** The kernel of `kernel.ts` and its parts of `splitting.ts` as plain numbers, which compiled loops can evaluate. */
import { toInt, type Int } from "../../compiled/subset.ts";

export const WHOLE = 0;
export const SMOOTH = 1;
export const NEAR = 2;

/** Table entries in a unit of distance. Empirical, for errors of about 1e-7. */
export const TABLE_DENSITY = 256;
/** Below this entry the kernel bends too sharply for a straight line. */
export const FIRST_ENTRY = 48;

export interface RadialPart {
  /** `WHOLE`, `SMOOTH` or `NEAR`. */
  part: Int;
  s: number;
  /** c·s·(1 − s). */
  strength: number;
  /** δ², and the smooth part's polynomial within it. */
  square: number;
  coefficients: Float64Array;
  /** Its values at evenly spaced distances. It may be empty. */
  table: Float64Array;
}

function kernelAt(s: number, strength: number, rho: number): number {
  const log = Math.log(rho);
  return s < 0.5
    ? (strength / (1 - s)) * ((rho * Math.expm1(-s * log)) / s + rho - 1)
    : (strength / s) * (Math.expm1((1 - s) * log) / (1 - s) + 1 - rho);
}

/** The value at the squared distance ρ, without the table. */
export function exactlyAt(
  { part, s, strength, square, coefficients }: RadialPart,
  rho: number,
): number {
  if (part === WHOLE) return kernelAt(s, strength, rho);
  if (rho >= square) return part === NEAR ? 0 : kernelAt(s, strength, rho);
  const u = 1 - rho / square;
  let sum: number = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) sum = sum * u + coefficients[n];
  return part === NEAR ? kernelAt(s, strength, rho) - sum : sum;
}

/** The same, interpolated linearly in the distance where the table reaches. */
export function valueAt(radial: RadialPart, rho: number): number {
  const { table } = radial;
  const position = TABLE_DENSITY * Math.sqrt(rho);
  if (position < FIRST_ENTRY || position >= table.length - 1) return exactlyAt(radial, rho);
  const k = toInt(position);
  return table[k] + (position - k) * (table[k + 1] - table[k]);
}
