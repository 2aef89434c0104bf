/** A run as numbers: the same for the library, the command line and the page's exports. */
import type { Probe } from "../contract/figures.ts";
import type { ParamValue } from "../contract/parameters.ts";
import type { Context, Estimate, Solution, Solver, Update } from "../contract/solver.ts";
import { modelOf } from "../models/registry.ts";
import { maxAbs } from "../numerics/statistics.ts";
import type { Task } from "../numerics/task.ts";
import { samplesOf } from "../simulation/samples.ts";
import type { Experiment } from "./experiment.ts";
import type { FitResult } from "./fit/result.ts";
import { SetupCache } from "./setup-cache.ts";
import type { Outcome } from "./study/point.ts";
import { studyResultOf, studyWarnings, type StudyResult } from "./study/result.ts";

/** Plain data, the same for the same experiment every time. */
export interface Result extends Partial<StudyResult> {
  experiment: Experiment;
  /** The values chosen for "auto", and others in their normal form. */
  resolved: Record<string, ParamValue>;
  /** Null where there is no value. */
  scalars: Record<string, number | null>;
  /** Tables by name, each a set of columns of equal length. */
  series: Record<string, Record<string, (number | null)[]>>;
  probes: Probe[];
  warnings: string[];
  fit?: FitResult;
  /** On request, and null for a result that needs none: the error of each scalar, by a second run. */
  estimate?: Pick<Estimate, "against" | "scalars"> | null;
}

/** A result, and the solution on its mesh if it has one. */
export interface RunData extends Pick<Solution, "field"> {
  result: Result;
}

function mapValues<From, To>(
  object: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function plainColumn(column: ArrayLike<number>): (number | null)[] {
  const plain = Array.from(column);
  return maxAbs(column) < Infinity
    ? plain
    : plain.map((value) => (Number.isFinite(value) ? value : null));
}

function plainSeries(series: Solution["series"]): Result["series"] {
  return mapValues(series, (table) => mapValues(table, plainColumn));
}

/** The solution in the lab's frame at this time: its one scalar is that time, and its series are states. */
export function* stateDataOf(experiment: Experiment, solver: Solver, at: number): Task<RunData> {
  const { params, probes: places } = experiment;
  if (!solver.solveTo) throw new Error("This model has no run in time.");
  const context = { cache: new SetupCache(), probes: places, draws: true, preview: false };
  const { scalars, series, probes, field, warnings } = yield* solver.solveTo(params, context, at);
  const { states } = modelOf(experiment).outputs(params, places);
  const ofState = Object.fromEntries(states.map((name) => [name, series[name]]));
  const numbers = { scalars: { time: scalars.time }, series: plainSeries(ofState), probes };
  return {
    result: { experiment, resolved: {}, ...numbers, warnings },
    field: field && { ...field, snapshots: field.snapshots.slice(-1) },
  };
}

/** The experiment's own run, without its study. With a time `at`, it is the run as it stands then. */
export function* dataOf(
  experiment: Experiment,
  solver: Solver,
  estimates: boolean,
  at?: number,
): Generator<Update, RunData, void> {
  const { params } = experiment;
  const context: Context = {
    cache: new SetupCache(),
    probes: experiment.probes,
    draws: false,
    preview: false,
  };
  const samples = yield* samplesOf(solver, params, context);
  const solution: Solution = yield* at !== undefined && solver.solveTo
    ? solver.solveTo(params, context, at)
    : solver.solve(params, context);
  const { resolved, scalars, probes, field } = solution;
  const series = plainSeries({ ...solution.series, ...samples.series });
  const warnings = [...solution.warnings, ...samples.warnings];
  const result = { experiment, resolved, scalars, series, probes, warnings };
  if (!estimates) return { result, field };
  const estimate = solver.estimate && (yield* solver.estimate(params, context, solution));
  return {
    result: {
      ...result,
      warnings: [...warnings, ...(estimate?.warnings ?? [])],
      estimate: estimate ? { against: estimate.against, scalars: estimate.scalars } : null,
    },
    field,
  };
}

/** The same with the runs of its study, in the order of their plan. */
export function withStudyRuns(
  { result, field }: RunData,
  outcomes: readonly (Outcome | undefined)[],
): RunData {
  const study = studyResultOf(result.experiment, outcomes);
  const warnings = [...result.warnings, ...studyWarnings(result.experiment, study.study)];
  return { result: { ...result, warnings, ...study }, field };
}

/** The same with its fit. */
export function withFit({ result, field }: RunData, fit: FitResult): RunData {
  return { result: { ...result, warnings: [...result.warnings, ...fit.warnings], fit }, field };
}
