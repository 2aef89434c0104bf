/** The lab's state at each of a film's times, which are evenly spaced in the model's time. */
import { clockOf, type FractionClock } from "../../../contract/model.ts";
import { withParams } from "../../../experiment/restore.ts";
import { planOf } from "../../../experiment/study/plan.ts";
import { modelOf } from "../../../models/registry.ts";
import { periodStart, reduce } from "../../../numerics/fraction.ts";
import { frameAt } from "../../runs/frames.ts";
import type { Results } from "../../runs/results.ts";
import { timeOf, timeParams } from "../../state/fraction-time.ts";
import { askWorker } from "./ask-worker.ts";
import type { Source } from "./subjects.ts";

/** The k-th of `count` moments, from the run's first frame to its last. Each shows the nearest stored frame. */
export function storedMoment(source: Source, k: number, count: number): Source {
  const { frames } = source.results;
  const [first, last] = [frames[0].time, frames[frames.length - 1].time];
  const frame = frameAt(frames, first + ((last - first) * k) / (count - 1));
  const pinned = source.study.pinned.map((results) => ({
    ...results,
    frame: frameAt(results.frames, frame?.time) ?? results.frame,
  }));
  return { ...source, results: { ...source.results, frame }, study: { ...source.study, pinned } };
}

/** The k-th of `count` moments in the period that holds the experiment's time, computed afresh. */
async function computedMoment(
  source: Source,
  clock: FractionClock,
  [k, count]: [number, number],
  signal: AbortSignal,
): Promise<Source> {
  const { experiment, results, study } = source;
  const start = periodStart(timeOf(clock, experiment.params));
  const time = reduce({ p: start * count + k, q: count });
  const plan = planOf(experiment);
  async function at(own: Results, run = experiment): Promise<Results> {
    if (!own.frameParams) return { ...own, frame: frameAt(own.frames, time.p / time.q) };
    const { model, params, probes } = withParams(run, timeParams(clock, time));
    const job = { kind: "frame", model, params, probes, preview: false } as const;
    return { ...own, frame: await askWorker(job, "frame", { signal }), frameParams: params };
  }
  const [own, ...pinned] = await Promise.all([
    at(results),
    ...study.pinned.map((each, i) => at(each, plan[i].experiment)),
  ]);
  return { ...source, results: own, study: { ...study, pinned } };
}

export async function momentOf(
  source: Source,
  k: number,
  count: number,
  signal: AbortSignal,
): Promise<Source> {
  const clock = clockOf(modelOf(source.experiment), source.experiment.params);
  if (clock.kind === "fraction") return computedMoment(source, clock, [k, count], signal);
  return storedMoment(source, k, count);
}
