/** A fit as plain data. */
import type { Candidate, Numbers } from "./plan.ts";

/** One model at its best. */
export interface FittedModel extends Candidate {
  values: Numbers;
  /** With 95% confidence, cut at the bounds. Null for a parameter on which the data say nothing. */
  intervals: Record<string, [number, number] | null>;
  standardErrors: Record<string, number | null>;
  /** The root mean square of the residuals, in the units of the data. */
  rms: number;
  /** Akaike's criterion, corrected for few points: lower is better. Null where the points are too few. */
  aic: number | null;
  isConverged: boolean;
}

/** A model against the data's time or place. In the plane `x` is empty, and `y` has a value for each measurement. */
export interface Curve {
  x: number[];
  y: number[];
}

export interface FitResult extends Omit<FittedModel, keyof Candidate> {
  /** The classical model if it differs, any with one order set free, and last the one that was asked for. */
  models: FittedModel[];
  /** In the order of the study's parameters. */
  correlations: number[][];
  conditionNumber: number;
  /** For each measurement, in the order of the study's data: the measurement less the model. */
  residuals: number[];
  /** Of each residual with the next. */
  lagCorrelation: number;
  /** For data with errors: near 1 if the residuals are as large as those. */
  reducedChiSquare: number | null;
  /** How much a run at another resolution differs at the data, as a root mean square. Null if there is none. */
  solverError: number | null;
  curve: Curve;
  classicalCurve: Curve | null;
  /** How many runs it took. */
  runs: number;
  warnings: string[];
}

/** The best that a fit has found so far. */
export interface FitState {
  kind: "fit";
  /** Those that are finished. */
  models: FittedModel[];
  values: Numbers;
  curve: Curve;
  rms: number;
  /** Once it is over. */
  result?: FitResult;
}
