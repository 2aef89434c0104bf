import type { Series } from "../../numerics/whole-line/series.ts";

export interface SchemeState {
  /** The trees and the elephants at the nodes. */
  densities: readonly [Float64Array, Float64Array];
  /** How far each density has dipped below 0 in the part shown. Whoever reads it may reset it. */
  undershoot: Float64Array;
  /**
   * The largest tree density at the start or at the last event, and that time. It bounds the density
   * from then on.
   */
  trees: { most: number; since: number };
  /** The largest density of elephants at that time. */
  mostElephants: number;
  /** The spectral method's coefficients of both densities, and then both over sin s. It computes them if they are absent. */
  series?: Float64Array[];
}

/** Prepares a step of this length, which changes the state in place. */
export type Steppers = (dt: number) => () => void;

/** A method, on one grid. */
export interface Scheme {
  steppers(state: SchemeState): Steppers;
  /** The method's own interpolant of values at the nodes. */
  interpolant(values: Float64Array): Series;
  /** Weights at the nodes for the mean over the window. */
  meanWeights(): Float64Array;
}
