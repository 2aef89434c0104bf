/** The one manager of the page's runs: the lab's, the pinned ones, a study's and a lesson's next step. */

import { shallow } from "zustand/shallow";
import type { Cost } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { costOfFit } from "../../experiment/fit/plan.ts";
import { LIMITS } from "../../experiment/limits.ts";
import { costOf } from "../../experiment/study/plan.ts";
import type { Outcome } from "../../experiment/study/point.ts";
import { modelOf } from "../../models/registry.ts";
import type { LabState } from "../state/lab.ts";
import type { Playhead } from "../state/playhead.ts";
import { allowing, isWithin, UNASKED } from "./consent.ts";
import { awaitedTime, ordersFor, solutionName } from "./orders.ts";
import { NO_RESULTS, type Results } from "./results.ts";
import { Run, type JobTaker } from "./run.ts";
import {
  labRunId,
  NO_STUDY_RUNS,
  schedule,
  studyRunsOf,
  type StudyRuns,
  type WantedRun,
} from "./schedule.ts";
import type { StudyState } from "./study-results.ts";

const PINNED_FRAME_BYTES = 70e6;
const MOST_FOLLOWED = 3000;

export type Watched = Pick<
  LabState,
  "experiment" | "badLink" | "held" | "prolonged" | "opened" | "linked"
> & { playhead: Playhead };

/** Keeps a `Run` for each one that the schedule wants, and publishes their results. */
export class RunManager {
  private readonly workers: { own: JobTaker; pool: readonly JobTaker[] };
  private readonly publish: (results: Results, study: StudyState) => void;
  private readonly runs = new Map<string, Run>();
  private readonly outcomes = new Map<string, Outcome>();
  private lab: Watched = { opened: 0, playhead: {} };
  private next?: Experiment;
  /** What the user has agreed to, until another experiment is opened. */
  private allowed = { run: UNASKED, study: UNASKED };
  /** The name of the solution whose run is stopped. `secondsLeft` is set if the run was paused for being slow. */
  private stopped?: { solution: string; secondsLeft?: number };
  private study = NO_STUDY_RUNS;
  private studyPause?: "stopped" | Cost;
  /** The parts of the experiment from which the study was planned. A change of the view alone needs no new plan. */
  private planned: unknown[] = [];

  constructor(workers: RunManager["workers"], publish: RunManager["publish"]) {
    this.workers = workers;
    this.publish = publish;
  }

  watch(lab: Watched): void {
    const experiment = lab.badLink === undefined ? lab.experiment : undefined;
    const isOpened = lab.opened !== this.lab.opened;
    if (isOpened) this.allowed = { run: UNASKED, study: UNASKED };
    if (
      this.stopped &&
      (isOpened || !experiment || solutionName(experiment) !== this.stopped.solution)
    )
      this.stopped = undefined;
    this.lab = { ...lab, experiment };
    const study = experiment?.study;
    // Measurements that are only drawn need one run, whose curve can follow a slider.
    const follows =
      study?.kind === "fit" &&
      study.params.length === 0 &&
      study.data.value.length <= MOST_FOLLOWED;
    if (!lab.held || follows) this.planStudy(experiment?.study && experiment);
    this.update();
  }

  /** Computes an experiment that is about to be opened, unless its cost needs consent. Undefined cancels that. */
  prepare(experiment: Experiment | undefined): void {
    const isLight = experiment && isWithin(modelOf(experiment).cost(experiment.params), UNASKED);
    this.next = isLight ? experiment : undefined;
    this.update();
  }

  stop(): void {
    if (this.lab.experiment) this.stopped = { solution: solutionName(this.lab.experiment) };
    this.update();
  }

  /** Goes on with a run that was stopped, has failed or waits for consent. */
  goOn(): void {
    const run = this.labRun;
    const seconds = this.stopped?.secondsLeft ?? 0;
    this.allowed.run = allowing(run?.results.asking ?? { seconds, megabytes: 0 }, this.allowed.run);
    this.stopped = undefined;
    if (run?.results.failure) run.follow({});
    this.update();
  }

  stopStudy(): void {
    this.studyPause = "stopped";
    this.update();
  }

  /** Allows a study of this cost, and takes up one that waited or was stopped. */
  startStudy(cost?: Cost): void {
    if (cost) this.allowed.study = allowing(cost, this.allowed.study);
    this.studyPause = this.costToAskAbout();
    this.update();
  }

  private get labRun(): Run | undefined {
    return this.lab.experiment && this.runs.get(labRunId(this.lab.experiment));
  }

  private costToAskAbout(): Cost | undefined {
    const { plan, points, pinned, fit } = this.study;
    const waiting = [
      ...points.flatMap(({ key }, i) => (this.outcomes.has(key) ? [] : (plan[i].experiment ?? []))),
      ...pinned.flatMap(({ key, experiment }) => (this.runs.has(key) ? [] : experiment)),
    ];
    const cost = fit ? costOfFit(fit.job) : costOf(waiting, this.workers.pool.length);
    return isWithin(cost, this.allowed.study) ? undefined : cost;
  }

  /** Plans the study's runs. Those that were in the previous plan keep their outcomes. */
  private planStudy(experiment: Experiment | undefined): void {
    const inputs = [experiment?.params, experiment?.probes, experiment?.study];
    if (inputs.every((input, i) => input === this.planned[i])) return;
    this.planned = inputs;
    const keysOf = ({ points, pinned, fit }: StudyRuns): string[] =>
      [...points, ...pinned, ...(fit ? [fit] : [])].map(({ key }) => key);
    const study = experiment ? studyRunsOf(experiment) : NO_STUDY_RUNS;
    const keys = keysOf(study);
    if (shallow(keys, keysOf(this.study))) return;
    this.study = study;
    for (const key of this.outcomes.keys()) if (!keys.includes(key)) this.outcomes.delete(key);
    study.plan.forEach(
      ({ failure }, i) => failure !== undefined && this.outcomes.set(keys[i], { failure }),
    );
    this.studyPause = this.costToAskAbout();
  }

  /** The lab's run pauses, and asks, once its measured pace says that it will take too long. */
  private checkPace(): void {
    const { experiment, linked } = this.lab;
    const { progress, solvedParams, order } = this.labRun?.results ?? NO_RESULTS;
    const secondsLeft = progress?.secondsLeft;
    if (
      !experiment ||
      !secondsLeft ||
      solvedParams ||
      order?.job.kind !== "solve" ||
      order.isMoving
    )
      return;
    const isToLinkedTime =
      linked === experiment.params &&
      awaitedTime(experiment, this.labRun?.results ?? NO_RESULTS, this.lab.playhead) !== undefined;
    const limit = isToLinkedTime ? LIMITS.secondsLeftToLinkedTime : LIMITS.secondsLeftUnasked;
    if (
      secondsLeft > Math.max(limit, 2 * this.allowed.run.seconds) &&
      order.solution === solutionName(experiment)
    )
      this.stopped = { solution: order.solution, secondsLeft };
  }

  private placeOf(role: WantedRun["role"]): Run["place"] {
    const { own, pool } = this.workers;
    if (role === "lab") return { worker: own, name: role };
    const places = [...this.runs.values()].map(({ place }) => place);
    const loads = pool.map((worker) => places.filter((place) => place.worker === worker).length);
    const names = places.map(({ name }) => name);
    let count = 0;
    while (names.includes(`${role} ${count}`)) count++;
    const frameBytes = role === "pinned" ? PINNED_FRAME_BYTES : undefined;
    return {
      worker: pool[loads.indexOf(Math.min(...loads))],
      name: role === "point" ? role : `${role} ${count}`,
      frameBytes,
    };
  }

  /** The lab takes over the run that was computed ahead, if that is the one that it now wants. */
  private adoptNext(): void {
    const [{ experiment }, run] = [this.lab, this.runs.get("next")];
    if (
      !experiment ||
      !run ||
      ordersFor({ experiment }, run.results).solve?.run !== run.results.order?.run
    )
      return;
    if (this.labRun?.results.order?.run !== run.results.order?.run) {
      this.labRun?.follow({});
      run.place = this.placeOf("lab");
      this.runs.set(labRunId(experiment), run).delete("next");
    }
    this.next = undefined;
  }

  private update(): void {
    const { runs, outcomes, study } = this;
    this.adoptNext();
    this.checkPace();
    for (const { key } of study.points) {
      const { point, failure } = runs.get(key)?.results ?? NO_RESULTS;
      if (point ?? failure) outcomes.set(key, point ?? { failure: failure?.reason ?? "" });
    }
    const { experiment, held, playhead, prolonged } = this.lab;
    const lab = experiment && {
      experiment,
      held,
      playhead,
      isLeading: true,
      isPlaying: experiment.view?.playing,
      prolonged: prolonged?.to === experiment.params ? prolonged.from : undefined,
      isStopped: this.stopped !== undefined,
      allowed: this.allowed.run,
    };
    const page = {
      lab,
      next: this.next,
      study,
      isStudyPaused: this.studyPause !== undefined,
      known: outcomes,
      width: this.workers.pool.length,
    };
    const wanted = schedule(page, (id) => runs.get(id)?.results);
    for (const [id, run] of runs) {
      if (wanted.some((each) => each.id === id)) continue;
      run.follow({});
      runs.delete(id);
    }
    for (const { id, role, orders } of wanted) {
      const run = runs.get(id) ?? new Run(this.placeOf(role), () => this.update());
      runs.set(id, run);
      run.follow(role === "lab" ? { ...orders, secondsLeft: this.stopped?.secondsLeft } : orders);
    }
    this.publish(this.labRun?.results ?? NO_RESULTS, this.studyState());
  }

  private studyState(): StudyState {
    const { runs, study, studyPause } = this;
    const resultsOf = ({ key }: { key: string }): Results | undefined => runs.get(key)?.results;
    const ofFit = study.fit && runs.get(study.fit.id)?.results;
    const isCurrent = ofFit?.order?.run === study.fit?.key;
    return {
      fit: ofFit?.fit,
      isFitOutdated: ofFit?.fit !== undefined && ofFit.sources.fit !== study.fit?.key,
      stage: ofFit?.progress?.stage,
      fitFailure: isCurrent ? ofFit?.failure?.reason : undefined,
      plan: study.plan,
      outcomes: study.points.map(({ key }) => this.outcomes.get(key)),
      progress: study.points.map((point) => resultsOf(point)?.progress?.fraction),
      pinned: study.pinned.map((each) => resultsOf(each) ?? NO_RESULTS),
      isBusy:
        ofFit?.isBusy || [...study.points, ...study.pinned].some((each) => resultsOf(each)?.isBusy),
      isStopped: studyPause === "stopped",
      asking: typeof studyPause === "object" ? studyPause : undefined,
    };
  }
}
