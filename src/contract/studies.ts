/** What a model tells the studies, which are written once for all. */
import type { Params } from "./parameters.ts";

/** A numerical setting whose error vanishes as it is refined. */
export interface Refinement {
  param: string;
  /** A quick series, from coarse to fine. */
  values: number[];
  /** The order in the step, or in 1/count, of a scalar or of the "solution". Undefined if none is known. */
  order(of: string): number | undefined;
  /** Whether it has no effect with the other parameters as they are. */
  isIdle?: boolean;
}

export interface Studies<P extends Params = Params> {
  /** The label of each scalar, with mathematics between dollar signs. */
  labels: Readonly<Record<string, string>>;
  /** The scalars that are errors against an exact solution. */
  errors?: readonly string[];
  /** The scalars that are standard errors of a sample. */
  standardErrors?: readonly string[];
  /** The scalars whose differences between runs a convergence study follows. */
  followed?: readonly string[];
  /** What a probe gives, the usual one first. Without this it gives u. */
  components?(params: P): string[];
  /** The scalars that this experiment has beyond the labelled ones. */
  ownScalars?(params: P): string[];
  /** The user's constants that are orders of derivatives, by address, each with its classical value. */
  classical?(params: P): Record<string, number>;
  refinements(params: P): Refinement[];
  /** Probes at which two solutions are compared. Without them it is their fields on a mesh. */
  places?(params: P): number[][];
}

/** `count` values from `first` on, each `ratio` times the one before. */
export function series(first: number, ratio: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => first * ratio ** k);
}

/** Irregularly spread over a range, so that they favour no grid. */
export function placesOver(from: number, to: number): number[][] {
  return Array.from({ length: 48 }, (_, k) => [
    from + ((to - from) * (k + ((0.618034 * k) % 1))) / 48,
  ]);
}
