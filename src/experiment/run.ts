import type { Probe } from "../models/figures.ts";
import { loadSolver } from "../models/load-solver.ts";
import type { ParamValue } from "../models/parameters.ts";
import { modelOf } from "../models/registry.ts";
import type { Solution } from "../models/solver.ts";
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
  series: Record<string, Record<string, number[]>>;
  probes: Probe[];
  warnings: string[];
}

export interface RunOptions {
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

function toResult(experiment: Experiment, solution: Solution): Result {
  const { resolved, scalars, probes, warnings } = solution;
  const series = mapValues(solution.series, (table) => mapValues(table, (c) => Array.from(c)));
  return { experiment, resolved, scalars, series, probes, warnings };
}

/** Solves an experiment in this thread, in short slices. Rejects with a Refusal on bad input. */
export async function run(
  input: ExperimentInput | Result,
  { onProgress, signal }: RunOptions = {},
): Promise<Result> {
  const experiment = restore(input);
  const solver = await loadSolver(modelOf(experiment));
  const { params, probes } = experiment;
  const task = solver.solve(params, {
    cache: new SetupCache(),
    probes,
    draws: false,
    preview: false,
  });
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return toResult(experiment, step.value);
    if (performance.now() < sliceEnd) continue;
    if (step.value.kind === "progress") {
      onProgress?.({ stage: step.value.stage, fraction: step.value.fraction });
    }
    await takeTurns();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
