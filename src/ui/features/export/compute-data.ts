/** The numbers that `fractoscope run` gives, computed in the page's workers. */
import type { Cost } from "../../../contract/model.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import { costOfFit, fitRequestOf, type FitRequest } from "../../../experiment/fit/plan.ts";
import type { FitResult } from "../../../experiment/fit/result.ts";
import { withFit, withStudyRuns, type RunData } from "../../../experiment/result.ts";
import { costOf, planOf } from "../../../experiment/study/plan.ts";
import type { Outcome } from "../../../experiment/study/point.ts";
import { requestOf } from "../../../experiment/study/result.ts";
import { pool } from "../../runs/pool.ts";
import { solveInPool } from "../../runs/solve-in-pool.ts";
import { useStudy } from "../../runs/study-results.ts";
import { askWorker, type TrustState } from "./ask-worker.ts";

/** The page's own runs of a sweep or a convergence study lack only probes. */
function knownOutcomes(experiment: Experiment): (Outcome | undefined)[] {
  const areAlike = experiment.study?.kind !== "compare" && experiment.probes.length === 0;
  return planOf(experiment).map(({ failure }, i) =>
    failure !== undefined ? { failure } : areAlike ? useStudy.getState().outcomes[i] : undefined,
  );
}

/** The page's own fit, if it is finished. */
function knownFit(): FitResult | undefined {
  const { fit, isFitOutdated } = useStudy.getState();
  return isFitOutdated ? undefined : fit?.result;
}

async function fitOf(request: FitRequest, watch: TrustState): Promise<FitResult> {
  return (
    knownFit() ??
    ((await askWorker({ ...request, kind: "fit", preview: false }, "fit", watch))
      .result as FitResult)
  );
}

export function costOfData(experiment: Experiment, time?: number): Cost {
  if (time !== undefined) return costOf([experiment], 1);
  const request = fitRequestOf(experiment);
  if (request && !knownFit()) return costOfFit(request);
  const known = knownOutcomes(experiment);
  const runs = planOf(experiment).flatMap((run, i) => (known[i] ? [] : (run.experiment ?? [])));
  return costOf([experiment, ...runs], pool.length);
}

function outcomesOf(
  experiment: Experiment,
  { signal, onProgress }: TrustState,
): Promise<(Outcome | undefined)[]> {
  const outcomes = knownOutcomes(experiment);
  const missing = planOf(experiment).flatMap(({ experiment: run }, at) =>
    run && !outcomes[at] ? { at, request: requestOf(experiment, run) } : [],
  );
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (missing.length === 0) return resolve(outcomes);
    let finished = 0;
    onProgress("Running the study", 0);
    const stop = solveInPool(
      missing.map(({ request }) => request),
      {
        onProgress: () => {},
        onOutcome(k, outcome) {
          outcomes[missing[k].at] = outcome;
          onProgress("Running the study", ++finished / missing.length);
          if (finished === missing.length) resolve(outcomes);
        },
      },
    );
    signal.addEventListener("abort", () => {
      stop();
      reject(signal.reason);
    });
  });
}

/** With a time, it gives only the solution in the frame of that time. */
export async function computeData(
  experiment: Experiment,
  watch: TrustState,
  time?: number,
): Promise<RunData> {
  const { model, params, probes } = experiment;
  const job = { kind: "data", model, params, probes, experiment, time, preview: false } as const;
  const { data } = await askWorker(job, "data", watch);
  if (!experiment.study || time !== undefined) return data;
  const request = fitRequestOf(experiment);
  return request
    ? withFit(data, await fitOf(request, watch))
    : withStudyRuns(data, await outcomesOf(experiment, watch));
}
