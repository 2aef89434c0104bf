import type { Probe } from "../models/figures.ts";
import { loadSolver } from "../models/load-solver.ts";
import type { ParamValue } from "../models/parameters.ts";
import { modelOf } from "../models/registry.ts";
import type { Context, Estimate, Solution, Solver, Update } from "../models/solver.ts";
import type { Progress } from "../numerics/task.ts";
import type { Experiment } from "./experiment.ts";
import { restore } from "./restore.ts";
import { SetupCache } from "./setup-cache.ts";
import { SLICE_MS, takeTurns } from "./take-turns.ts";

/** An experiment as it may be written: whatever is left out takes its default. */
export interface ExperimentInput extends Partial<Omit<Experiment, "version" | "model">> {
  version?: number;
  model: string;
}

/** Plain data, the same for the same experiment every time. */
export interface Result {
  experiment: Experiment;
  /** The values chosen for "auto", and others in their normal form. */
  resolved: Record<string, ParamValue>;
  /** Null where there is no value. */
  scalars: Record<string, number | null>;
  /** Tables by name, each a set of columns of equal length. */
  series: Record<string, Record<string, (number | null)[]>>;
  probes: Probe[];
  warnings: string[];
  /** On request, and null for a result that needs none: the error of each scalar, by a second run. */
  estimate?: Pick<Estimate, "against" | "scalars"> | null;
}

export interface RunOptions {
  /** Whether to estimate the error too, which takes a second run. */
  estimate?: boolean;
  onProgress?: (progress: Omit<Progress, "kind">) => void;
  /** Aborting it stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

function mapValues<From, To>(
  object: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function* resultOf(
  experiment: Experiment,
  solver: Solver,
  estimates: boolean,
): Generator<Update, Result, void> {
  const { params } = experiment;
  const context: Context = {
    cache: new SetupCache(),
    probes: experiment.probes,
    draws: false,
    preview: false,
  };
  const solution: Solution = yield* solver.solve(params, context);
  const { resolved, scalars, probes, warnings } = solution;
  const series = mapValues(solution.series, (table) =>
    mapValues(table, (column) =>
      Array.from(column, (value) => (Number.isFinite(value) ? value : null)),
    ),
  );
  const result = { experiment, resolved, scalars, series, probes, warnings };
  if (!estimates) return result;
  const estimate = solver.estimate && (yield* solver.estimate(params, context, solution));
  return {
    ...result,
    warnings: [...warnings, ...(estimate?.warnings ?? [])],
    estimate: estimate ? { against: estimate.against, scalars: estimate.scalars } : null,
  };
}

/** Solves an experiment in this thread, in short slices. Rejects with a Refusal on bad input. */
export async function run(
  input: ExperimentInput | Result,
  { estimate = false, onProgress, signal }: RunOptions = {},
): Promise<Result> {
  const experiment = restore(input);
  const task = resultOf(experiment, await loadSolver(modelOf(experiment)), estimate);
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    if (step.value.kind === "progress") {
      onProgress?.({ stage: step.value.stage, fraction: step.value.fraction });
    }
    await takeTurns();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
