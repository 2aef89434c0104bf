/** Which runs the page needs, and what each must compute. It is a pure function of the page's state. */
import { clockOf, viewsOf, type Clock } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { fitRequestOf, type FitRequest } from "../../experiment/fit/plan.ts";
import { quantityOf } from "../../experiment/fit/quantity.ts";
import type { Job } from "../../experiment/job.ts";
import { planOf, type Planned } from "../../experiment/study/plan.ts";
import type { PointRequest } from "../../experiment/study/point.ts";
import { requestOf } from "../../experiment/study/result.ts";
import type { Measurements } from "../../experiment/study/study.ts";
import { modelOf } from "../../models/registry.ts";
import { closestFraction } from "../../numerics/fraction.ts";
import { hashOf } from "../../numerics/hash.ts";
import { timeless, timeOf } from "../state/fraction-time.ts";
import type { Playhead } from "../state/playhead.ts";
import { hasPictures } from "../state/study.ts";
import { frameAt } from "./frames.ts";
import { ordersFor, type Demand, type Orders } from "./orders.ts";
import { NO_RESULTS, type Results } from "./results.ts";

/** The runs of a study. Equal keys mean equal runs. */
export interface StudyRuns {
  plan: Planned[];
  /** Of a sweep or a convergence study. One that cannot be run has no request. */
  points: { key: string; request?: PointRequest }[];
  pinned: { key: string; experiment: Experiment }[];
  /** Fits to the same measurements share an `id`, so that the last curve stays until the next has come. */
  fit?: { id: string; key: string; job: Job & FitRequest };
}

export interface PageState {
  /** The lab's own run, while an experiment is open. */
  lab?: Demand;
  /** An experiment that is about to be opened. */
  next?: Experiment;
  study: StudyRuns;
  /** Whether the study is stopped, or waits for consent. */
  isStudyPaused: boolean;
  /** The keys of the points that have an outcome. */
  known: Pick<ReadonlySet<string>, "has">;
  /** How many points can run at once. */
  width: number;
}

export interface WantedRun {
  /** A run with the same id keeps its results. */
  id: string;
  role: "lab" | "next" | "pinned" | "point" | "fit";
  orders: Orders;
}

export const NO_STUDY_RUNS: StudyRuns = { plan: [], points: [], pinned: [] };

const dataNames = new WeakMap<Measurements, string>();

function fitOf(request: FitRequest): StudyRuns["fit"] {
  const { data, params: fitted, quantity, time } = request.study;
  dataNames.set(data, dataNames.get(data) ?? hashOf(JSON.stringify(data)));
  const probe = request.probes[quantityOf(quantity).probe ?? -1];
  const id = JSON.stringify(["fit", request.model, dataNames.get(data), quantity, time]);
  const key = JSON.stringify([id, fitted, probe, timeless(modelOf(request), request.params)]);
  return { id, key, job: { ...request, kind: "fit", preview: false } };
}

export function studyRunsOf(experiment: Experiment): StudyRuns {
  const request = fitRequestOf(experiment);
  if (request) return { ...NO_STUDY_RUNS, fit: fitOf(request) };
  const plan = planOf(experiment);
  if (experiment.study?.kind === "compare") {
    const runs = plan.slice(0, -1).flatMap((each) => each.experiment ?? []);
    const keys = runs.map((run) =>
      JSON.stringify([run.model, timeless(modelOf(run), run.params), run.probes]),
    );
    // Equal runs get different keys: each key ends in the number of equal runs before it.
    const keyOf = (i: number): string =>
      `${keys[i]} ${keys.slice(0, i).filter((key) => key === keys[i]).length}`;
    return { ...NO_STUDY_RUNS, pinned: runs.map((run, i) => ({ key: keyOf(i), experiment: run })) };
  }
  const points = plan.map(({ experiment: point, changes, failure }) => {
    const picture =
      point && hasPictures(experiment.study)
        ? viewsOf(modelOf(point), point.params, point.probes)[0].id
        : undefined;
    const request = point && { ...requestOf(experiment, point), probes: [], picture };
    return { key: JSON.stringify([changes, failure, request]), request };
  });
  return { plan, points, pinned: [] };
}

/** The id of the lab's run. It changes with the model and the kind of clock, which discards the old frames. */
export function labRunId(experiment: Experiment): string {
  const model = modelOf(experiment);
  return `lab ${model.id} ${clockOf(model, experiment.params).kind}`;
}

/** The time that the lab shows, in the form that a pinned run with this clock takes. */
function followed(
  clock: Clock,
  { frames, frameParams }: Results,
  time: number | undefined,
): Playhead {
  if (frameParams && clock.kind === "fraction") return { fraction: timeOf(clock, frameParams) };
  const shown = frameAt(frames, time)?.time ?? 0;
  // A lab run that is simulated counts its time in periods too.
  return clock.kind === "fraction"
    ? { fraction: closestFraction(shown, clock.grid) }
    : { time: shown };
}

export function schedule(
  page: PageState,
  resultsOf: (id: string) => Results | undefined,
): WantedRun[] {
  const { lab, next, study, isStudyPaused, known, width } = page;
  if (!lab) return next ? [ahead(next)] : [];
  const id = labRunId(lab.experiment);
  const leader = resultsOf(id) ?? NO_RESULTS;
  const orders = ordersFor(lab, leader);

  function ahead(experiment: Experiment): WantedRun {
    return {
      id: "next",
      role: "next",
      orders: ordersFor({ experiment }, resultsOf("next") ?? NO_RESULTS),
    };
  }

  const pinned = study.pinned.flatMap(({ key, experiment }): WantedRun[] => {
    const results = resultsOf(key);
    if (isStudyPaused && !results) return [];
    const clock = clockOf(modelOf(experiment), experiment.params);
    const playhead =
      leader.frameParams && clock.kind !== "fraction"
        ? { time: leader.frame?.time }
        : followed(clock, leader, orders.time);
    const isStopped =
      isStudyPaused && results !== undefined && (results.isStopped || results.isBusy);
    const demand = {
      experiment,
      playhead,
      isStopped,
      isPlaying: lab.isPlaying || lab.held !== undefined,
    };
    return [{ id: key, role: "pinned", orders: ordersFor(demand, results ?? NO_RESULTS) }];
  });

  const points = study.points
    .filter(({ key }) => !isStudyPaused && !known.has(key))
    .slice(0, width)
    .map(({ key, request }): WantedRun => {
      const job: Job = { ...(request as PointRequest), kind: "point", preview: false };
      return { id: key, role: "point", orders: { solve: { job, run: key, isMoving: false } } };
    });
  const fits = (study.fit ? [study.fit] : []).map(({ id: own, key, job }): WantedRun => {
    const solve = isStudyPaused ? undefined : { job, run: key, isMoving: lab.held !== undefined };
    return { id: own, role: "fit", orders: { solve } };
  });
  return [
    { id, role: "lab", orders },
    ...pinned,
    ...points,
    ...fits,
    ...(next ? [ahead(next)] : []),
  ];
}
