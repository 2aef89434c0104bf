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

export function gaussPhases(time: Fraction): GaussPhases {
  const { p, q } = reduce(time);
  const inverse = modularInverse(q % 2 === 1 ? 4 * (p % q) : p % q, q);
  return { q, n: sidesPerSide(q), parity: q % 4 === 2 ? 1 : 0, inverse };
}
