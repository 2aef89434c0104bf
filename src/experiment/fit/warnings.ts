/** Why a fit's numbers may not mean what they seem to. */
import { constantAt } from "../../contract/constants.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Uncertainty } from "../../numerics/fitting/uncertainty.ts";
import { mean } from "../../numerics/statistics.ts";
import { rmsOf } from "./objective.ts";
import type { FitRequest } from "./plan.ts";
import type { FitResult } from "./result.ts";
import type { Unknown } from "./unknowns.ts";

const MOST_CONDITION = 1000;
const MOST_CORRELATION = 0.5;
/** The solver's error may be this share of the residual. */
const MOST_SOLVER_SHARE = 0.25;
/** Of the data's own deviation, the residual may be this share. */
const MOST_UNEXPLAINED = 0.5;

const listed = (names: string[]): string => names.join(", ").replace(/, (?=[^,]*$)/, " and ");
const short = (value: number): string => plainNumber(value, 2);

function deviationOf(values: readonly number[]): number {
  const centre = mean(values);
  return rmsOf(Float64Array.from(values, (value) => value - centre));
}

export function fitWarnings(
  { params, study }: FitRequest,
  fit: Omit<FitResult, "warnings">,
  { weakest }: Uncertainty,
  unknowns: Record<string, Unknown>,
): string[] {
  const { values, rms, solverError, lagCorrelation, reducedChiSquare } = fit;
  const names = study.params;
  const idle = names.filter((name) => fit.intervals[name] === null);
  const confused = names.filter((_, k) => fit.conditionNumber > MOST_CONDITION && weakest[k] > 0.1);
  const bounded = names.filter(
    (name) =>
      ![...idle, ...confused].includes(name) && unknowns[name].bounds.includes(values[name]),
  );
  const isFitted = names.length > 0;
  const isRough = solverError !== null && solverError > MOST_SOLVER_SHARE * rms;
  // Points in the plane have no order in which to be neighbours, and a residual within the solver's error has only its pattern.
  const isCorrelated =
    isFitted && lagCorrelation > MOST_CORRELATION && !study.data.y && rms > (solverError ?? 0);
  const all = [
    !fit.isConverged &&
      "The fit had not settled when it reached its limit of steps. Start it again from these values.",
    idle.length > 0 &&
      `A change of ${listed(idle)} does not move the curve here, so these data say nothing of that. Leave it out of the fit, or start from values at which the curve is nearer to the data.`,
    confused.length > 0 &&
      `These data cannot tell ${listed(confused)} apart: a change of one is undone by a change of another, so the values mean little. Fit one fewer, or measure something else.`,
    ...bounded.map(
      (name) =>
        `The fit of ${name} ends on its bound, ${Number(values[name].toPrecision(6))}. The best value may lie beyond it, and the intervals are only rough.${constantAt(name, params) ? " If the model allows more, widen the range of its slider." : ""}`,
    ),
    isFitted &&
      rms > MOST_UNEXPLAINED * deviationOf(study.data.value) &&
      "The curve explains little of the data. The model may not suit them, or the fit may be stuck: move the curve nearer with the sliders, and it starts again from there.",
    isCorrelated &&
      `Neighbouring residuals are alike: their correlation is ${short(lagCorrelation)}. The model misses a trend, or the errors are not independent. Either way the intervals are too narrow, by a factor of about ${short(Math.sqrt((1 + lagCorrelation) / (1 - lagCorrelation)))} or more.`,
    isFitted &&
      reducedChiSquare !== null &&
      reducedChiSquare > 2 + 3 * Math.sqrt(2 / (fit.residuals.length - names.length)) &&
      `The residuals are ${short(Math.sqrt(reducedChiSquare))} times as large as the error bars. The intervals follow the residuals.`,
    isRough &&
      `The solver’s own error, about ${short(solverError)}, is not well below the residual, ${short(rms)}. So the values depend on the numerical settings, which the intervals do not show. Refine those.`,
  ];
  return all.filter((warning) => warning !== false);
}
