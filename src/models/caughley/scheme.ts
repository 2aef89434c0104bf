import type { Series } from "../../numerics/whole-line/series.ts";

/** A method under way. */
export interface Scheme {
  /** The trees and the elephants at the nodes. */
  readonly densities: readonly [Float64Array, Float64Array];
  /** Prepares a step of this length, which changes the densities in place. */
  stepper(dt: number): () => void;
  /** The method's own interpolant of values at the nodes. */
  interpolant(values: Float64Array): Series;
  /** Weights at the nodes for the mean over the window. */
  readonly meanWeights: Float64Array;
  /** How far each density has dipped below 0 in the part shown. Whoever reads it may reset it. */
  readonly undershoot: Float64Array;
}
