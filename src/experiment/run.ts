import { isElementary } from "../contract/formulas.ts";
import { clockOf } from "../contract/model.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Update } from "../contract/solver.ts";
import { modelOf } from "../models/registry.ts";
import type { Progress } from "../numerics/task.ts";
import type { Experiment } from "./experiment.ts";
import { fitRequestOf } from "./fit/plan.ts";
import type { FitState } from "./fit/result.ts";
import { loadSolver } from "./load-solver.ts";
import { restoreTime } from "./restore-times.ts";
import { restore } from "./restore.ts";
import { dataOf, withFit, withStudyRuns, type Result, type RunData } from "./result.ts";
import { SetupCache } from "./setup-cache.ts";
import { planOf } from "./study/plan.ts";
import { solvePoint, type Outcome, type PointRequest } from "./study/point.ts";
import { requestOf } from "./study/result.ts";
import type { Study } from "./study/study.ts";
import { SLICE_MS, takeTurns } from "./take-turns.ts";
import { messageOf } from "./wording.ts";

export type { Result };

/** An experiment as it may be written: whatever is left out takes its default. */
export interface ExperimentInput extends Partial<Omit<Experiment, "version" | "model" | "study">> {
  version?: number;
  study?: Study | { kind: Study["kind"]; [part: string]: unknown };
  model: string;
}

export interface RunOptions {
  /** Whether to estimate the error too, which takes a second run. */
  estimate?: boolean;
  /** A time of the run. The result is then the run as it stands at exactly that time. */
  at?: number;
  onProgress?: (progress: Omit<Progress, "kind">) => void;
  /** Aborting it stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Runs a generator in short slices. */
async function pump<Value>(
  task: Generator<Update | FitState, Value, void>,
  { onProgress, signal }: RunOptions,
): Promise<Value> {
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    if (step.value.kind === "progress") {
      const { stage, fraction, secondsLeft } = step.value;
      onProgress?.({ stage, fraction, ...(secondsLeft && { secondsLeft }) });
    }
    await takeTurns();
    sliceEnd = performance.now() + SLICE_MS;
  }
}

/** Solves the points of a study, one at a time. */
export type PointSolver = (request: PointRequest) => Promise<Outcome>;

/** One that works in this thread, and keeps set-up from one point to the next. */
export function pointSolver({ signal }: RunOptions): PointSolver {
  const cache = new SetupCache();
  return async (request) => {
    try {
      const solver = await loadSolver(modelOf(request), request.measure);
      return await pump(solvePoint(request, solver, cache), { signal });
    } catch (error) {
      signal?.throwIfAborted();
      return { failure: messageOf(error) };
    }
  };
}

function timeAskedFor(experiment: Experiment, { at, estimate }: RunOptions): number | undefined {
  if (at === undefined) return undefined;
  if (clockOf(modelOf(experiment), experiment.params).kind === "none")
    throw new Refusal(
      `The model "${experiment.model}" has no time, so it cannot be asked for one.`,
    );
  if (estimate || experiment.study)
    throw new Refusal(
      "A study and an estimate are of the whole run, and not of one time. Change the final time instead.",
    );
  return restoreTime("The time to report", at);
}

/** As `run`, with a study's points shared among these solvers. The first also waits for the run itself. */
export async function runWith(
  experiment: Experiment,
  options: RunOptions,
  solvers: PointSolver[],
): Promise<RunData> {
  const { estimate = false, onProgress } = options;
  const at = timeAskedFor(experiment, options);
  const [model, { params }] = [modelOf(experiment), experiment];
  const purpose = { params, isElementary: isElementary(model.parameters, params) };
  const solver = await loadSolver(model, undefined, experiment.study ? undefined : purpose);
  const task = dataOf(experiment, solver, estimate, at);
  if (!experiment.study) return pump(task, options);
  const request = fitRequestOf(experiment);
  if (request) {
    const { fit } = await import("./fit/fit.ts");
    const found = await pump(fit(request, solver, new SetupCache()), options);
    return withFit(await pump(task, { signal: options.signal }), found);
  }

  const plan = planOf(experiment);
  const outcomes: Outcome[] = [];
  let [next, finished] = [0, 0];
  const own = pump(task, { signal: options.signal }).catch((error: unknown) => {
    next = plan.length;
    throw error;
  });
  async function work(solve: PointSolver, index: number): Promise<void> {
    if (index === 0) await own;
    while (next < plan.length) {
      const at = next++;
      const { experiment: point, failure } = plan[at];
      outcomes[at] = point ? await solve(requestOf(experiment, point)) : { failure };
      onProgress?.({ stage: "Running the study", fraction: ++finished / plan.length });
    }
  }
  await Promise.all(solvers.map(work));
  return withStudyRuns(await own, outcomes);
}

/** Solves an experiment in this thread, in short slices. Rejects with a Refusal on bad input. */
export async function run(
  input: ExperimentInput | Result,
  options: RunOptions = {},
): Promise<Result> {
  return (await runWith(restore(input), options, [pointSolver(options)])).result;
}
