/** Fits a model's parameters to measurements, beside its classical form. */
import { valuesOf } from "../../contract/constants.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Cache, Solver } from "../../contract/solver.ts";
import { columnsAt, leastSquares, type Minimum } from "../../numerics/fitting/least-squares.ts";
import {
  akaike,
  lagCorrelation,
  uncertaintyOf,
  type Uncertainty,
} from "../../numerics/fitting/uncertainty.ts";
import { dot } from "../../numerics/krylov/combinations.ts";
import { progress, type Progress, type Task } from "../../numerics/task.ts";
import { messageOf } from "../wording.ts";
import { Objective, rmsOf } from "./objective.ts";
import { candidatesOf, type Candidate, type FitRequest, type Numbers } from "./plan.ts";
import type { FitResult, FitState, FittedModel } from "./result.ts";
import { solverErrorOf } from "./solver-error.ts";
import { unknownOf, type Unknown } from "./unknowns.ts";
import { fitWarnings } from "./warnings.ts";

type Fitting<Result> = Generator<Progress | FitState, Result, void>;

interface Search {
  objective: Objective;
  unknowns: Record<string, Unknown>;
  /** The values that the user gave. */
  given: Numbers;
  models: FittedModel[];
}

interface Found extends Minimum {
  model: FittedModel;
  uncertainty: Uncertainty;
}

/** A trial at which the model fails is only a step that is not taken. */
function* tried(objective: Objective, changes: Numbers): Task<Float64Array | undefined> {
  try {
    return objective.isAffordable(changes)
      ? objective.weighted(yield* objective.at(changes))
      : undefined;
  } catch (error) {
    if (error instanceof TypeError || error instanceof ReferenceError) throw error;
    return undefined;
  }
}

function* shown({ objective, models }: Search, values: Numbers): Fitting<void> {
  const rms = rmsOf(objective.residuals(yield* objective.at(values)));
  yield { kind: "fit", models: [...models], values, curve: yield* objective.curve(values), rms };
}

/** Starts from the best of the user's values and the earlier fits'. Undefined if the model fails at all of them. */
function* fitted(
  search: Search,
  { free, classical }: Candidate,
  isAsked: boolean,
): Fitting<Found | undefined> {
  const { objective, given, models } = search;
  const unknowns = free.map((name) => search.unknowns[name]);
  const named = <Value>(of: (k: number) => Value): Record<string, Value> =>
    Object.fromEntries(free.map((name, k) => [name, of(k)]));
  const changesAt = (point: number[]): Numbers => ({
    ...classical,
    ...named((k) => unknowns[k].toValue(point[k])),
  });
  const residualsAt = (point: number[]): Fitting<Float64Array | undefined> =>
    tried(objective, changesAt(point));

  let start: Pick<Minimum, "point" | "residuals"> | undefined;
  for (const from of [given, ...models.map((model) => ({ ...model.classical, ...model.values }))]) {
    const point = unknowns.map(({ toCoordinate, bounds }, k) =>
      toCoordinate(Math.max(bounds[0], Math.min(bounds[1], from[free[k]]))),
    );
    const residuals = yield* residualsAt(point);
    if (residuals && (!start || rmsOf(residuals) < rmsOf(start.residuals)))
      start = { point, residuals };
  }
  if (!start) return undefined;
  const found = yield* leastSquares(residualsAt, unknowns, start, (point) =>
    shown(search, changesAt(point)),
  );
  // Only central differences are exact enough to show that two parameters act alike.
  const minimum = isAsked
    ? { ...found, columns: yield* columnsAt(residualsAt, unknowns, found, true) }
    : found;
  const { point, residuals, isConverged } = minimum;
  const uncertainty = uncertaintyOf(minimum);
  const values = named((k) => unknowns[k].toValue(point[k]));
  const isKnown = (k: number): boolean => Number.isFinite(uncertainty.margins[k]);
  const end = (k: number, side: number): number => {
    const { toValue, lower, upper } = unknowns[k];
    return toValue(Math.max(lower, Math.min(upper, point[k] + side * uncertainty.margins[k])));
  };
  const model: FittedModel = {
    free,
    classical,
    values,
    intervals: named((k) => (isKnown(k) ? [end(k, -1), end(k, 1)] : null)),
    standardErrors: named((k) =>
      isKnown(k) ? uncertainty.standardErrors[k] * unknowns[k].slopeAt(values[free[k]]) : null,
    ),
    rms: rmsOf(objective.residuals(yield* objective.at(changesAt(point)))),
    aic: akaike(residuals, free.length),
    isConverged,
  };
  return { ...minimum, model, uncertainty };
}

/** All the progress of a task, as one part of a fit. The number of its steps is not known. */
function* staged<Result>(stage: string, fraction: number, task: Fitting<Result>): Fitting<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield step.value.kind === "fit" ? step.value : progress(stage, fraction);
  }
}

function stageOf({ free, classical }: Candidate, index: number): string {
  return index === 0 && Object.keys(classical).length > 0
    ? "Fitting the classical model"
    : `Fitting ${free.join(", ")}`;
}

function* begun(request: FitRequest, solver: Solver, cache: Cache): Fitting<Search> {
  const objective = new Objective(request, solver, cache);
  const { params } = request.study;
  const given = Object.fromEntries(
    params.map((name) => [name, Number(valuesOf(objective.experiment.params)[name])]),
  );
  try {
    yield* objective.chooseNodes(given);
    yield* objective.at(given);
  } catch (cause) {
    throw new Refusal(`The fit cannot start. ${messageOf(cause)}`, undefined, { cause });
  }
  const search: Search = { objective, given, models: [], unknowns: {} };
  yield* shown(search, given);
  for (const name of params) search.unknowns[name] = unknownOf(objective.experiment, name);
  return search;
}

/** Yields each better curve, and last the result. */
export function* fit(request: FitRequest, solver: Solver, cache: Cache): Fitting<FitResult> {
  const search = yield* staged("Running the model", 0, begun(request, solver, cache));
  const { objective, models } = search;
  const candidates = candidatesOf(request);
  const remarks: string[] = [];
  let last: Found | undefined;
  for (const [i, candidate] of candidates.entries()) {
    last = yield* staged(
      stageOf(candidate, i),
      i / (candidates.length + 1),
      fitted(search, candidate, i === candidates.length - 1),
    );
    if (last) models.push(last.model);
    else if (i === 0)
      remarks.push("The classical model cannot be run with these settings, so it is not compared.");
  }
  if (!last) throw new Error("The fit has lost its starting point.");
  const { model, uncertainty, residuals } = last;
  const { values, intervals, standardErrors, rms, aic, isConverged } = model;
  const classical = remarks.length === 0 && models.length > 1 ? models[0] : undefined;

  function* finished(): Fitting<FitResult> {
    const best = yield* objective.at(values);
    const curve = yield* objective.curve(values, true);
    yield { kind: "fit", models, values, curve, rms };
    const numbers = {
      ...{ values, intervals, standardErrors, rms, aic, isConverged, models },
      correlations: uncertainty.correlations,
      conditionNumber: uncertainty.conditionNumber,
      residuals: Array.from(objective.residuals(best)),
      lagCorrelation: lagCorrelation(residuals),
      reducedChiSquare: request.study.data.error
        ? dot(residuals, residuals) / (residuals.length - model.free.length)
        : null,
      solverError: yield* solverErrorOf(objective, values),
      curve,
      classicalCurve: classical
        ? yield* objective.curve({ ...classical.classical, ...classical.values }, true)
        : null,
      runs: objective.asked.size,
    };
    const ofModel = best.warnings.map((warning) => `In the fitted run: ${warning}`);
    return {
      ...numbers,
      warnings: [
        ...fitWarnings(request, numbers, uncertainty, search.unknowns),
        ...remarks,
        ...ofModel,
      ],
    };
  }
  const result = yield* staged(
    "Checking the solver’s error",
    candidates.length / (candidates.length + 1),
    finished(),
  );
  yield { kind: "fit", models, values, curve: result.curve, rms, result };
  return result;
}
