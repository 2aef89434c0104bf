import { modularInverse, reduce, type Fraction } from "../fraction.ts";
import { sidesPerSide } from "./polygon.ts";

/** At a rational time, corner j of a side turns in the direction of a Gauss sum: 2π·inverse·j(j + parity)/q. */
export interface GaussPhases {
  /** The reduced denominator. */
  q: number;
  /** The number of sides that each side has become. */
  n: number;
  /** 1 if the corners are half a new side from the old ones. */
  parity: number;
  inverse: number;
}

/** Both take the time in lowest terms. */
export function phaseInverse(p: number, q: number): number {
  return modularInverse(q % 2 === 1 ? 4 * (p % q) : p % q, q);
}

export function parityOf(q: number): number {
  return q % 4 === 2 ? 1 : 0;
}

export function gaussPhases(time: Fraction): GaussPhases {
  const { p, q } = reduce(time);
  return { q, n: sidesPerSide(q), parity: parityOf(q), inverse: phaseInverse(p, q) };
}
