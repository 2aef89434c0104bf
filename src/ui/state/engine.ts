/** Turns the open experiment into jobs for the worker, and their messages into results. */
import type { Experiment } from "../../experiment/experiment.ts";
import { LIMITS } from "../../experiment/limits.ts";
import type { Job, Message } from "../../experiment/runner.ts";
import type { Cost, Model } from "../../models/model.ts";
import { modelOf } from "../../models/registry.ts";
import { timeParams } from "./fraction-time.ts";
import { frameAt } from "./frames.ts";
import { HoldBack } from "./hold-back.ts";
import { useLab } from "./lab.ts";
import { Lane } from "./lane.ts";
import { usePlayhead } from "./playhead.ts";
import { atContinuation, atStart, NO_RESULTS, useResults, withMessage } from "./results.ts";
import { SolverWorker } from "./solver-worker.ts";

const UNASKED: Cost = { seconds: LIMITS.secondsUnasked, megabytes: LIMITS.megabytesUnasked };
/** A run expected to take longer than this many seconds shows its preview first, unless live. */
const QUICK_SECONDS = 0.15;

const worker = new SolverWorker(
  () => new Worker(new URL("../../../workers/solver.ts", import.meta.url), { type: "module" }),
);
const lanes = {
  solve: new Lane(worker, receive, onSolveStart),
  frame: new Lane(worker, receive),
  detail: new Lane(worker, receive),
};

/** The largest cost that needs no question, for the experiment counted as `opened`. */
let consent = { opened: 0, cost: UNASKED };
let shownModel: string | undefined;
let holdBack = new HoldBack(false);
/** The parameters of the last solution whose preview has come. */
let previewed: string | undefined;

function isLive({ clock }: Model): boolean {
  return clock.kind === "frames" && clock.live !== undefined;
}

function isProlonged(): boolean {
  const { experiment, prolonged } = useLab.getState();
  return prolonged === experiment?.params;
}

function timeShown(): number {
  return usePlayhead.getState().time ?? useLab.getState().experiment?.view?.time ?? Infinity;
}

function onSolveStart(job: Job): void {
  const hasPicture = useResults.getState().frames.length > 0;
  holdBack = new HoldBack(hasPicture, isLive(modelOf(job)) ? timeShown : undefined);
  useResults.setState(isProlonged() ? atContinuation : atStart);
}

function receive(batch: Message[], job: Job): void {
  const messages = job.kind === "solve" ? holdBack.pass(batch) : batch;
  useResults.setState((results) =>
    messages.reduce((sum, message) => withMessage(sum, message, job), results),
  );
  if (job.kind === "frame") return publishBusy();
  schedule();
}

function publishBusy(): void {
  const { held, experiment } = useLab.getState();
  const awaitsFrame = !experiment?.view?.playing || !useResults.getState().frame;
  const isBusy =
    held !== undefined ||
    lanes.solve.isBusy ||
    lanes.detail.isBusy ||
    (lanes.frame.isBusy && awaitsFrame);
  if (isBusy !== useResults.getState().isBusy) useResults.setState({ isBusy });
}

function clearLanes(): void {
  for (const lane of Object.values(lanes)) lane.clear();
}

/** Gets the frame of the present time: from the worker, or from those that the run has delivered. */
function showTime(model: Model, { params, probes }: Experiment): void {
  const { held } = useLab.getState();
  const { fraction } = usePlayhead.getState();
  if (model.clock.kind === "fraction") {
    const now = { ...params, ...(fraction && timeParams(model.clock, fraction)) };
    lanes.frame.request({
      kind: "frame",
      model: model.id,
      probes,
      params: held === "parameter" ? model.coarsen(now) : now,
      preview: held !== undefined || fraction !== undefined,
    });
  } else {
    const results = useResults.getState();
    const frame = frameAt(results.frames, timeShown());
    if (frame !== results.frame) useResults.setState({ frame });
  }
}

function schedule(): void {
  const { experiment, badLink, held, opened } = useLab.getState();
  if (!experiment || badLink !== undefined) {
    shownModel = undefined;
    return clearLanes();
  }
  const model = modelOf(experiment);
  if (model.id !== shownModel) {
    shownModel = model.id;
    previewed = undefined;
    clearLanes();
    useResults.setState(NO_RESULTS, true);
  }
  if (consent.opened !== opened) consent = { opened, cost: UNASKED };

  const { params, probes, view } = experiment;
  const cost = model.cost(params);
  const isHeavy =
    !isProlonged() &&
    (cost.seconds > consent.cost.seconds || cost.megabytes > consent.cost.megabytes);
  const asking = isHeavy && held === undefined ? cost : undefined;
  if (JSON.stringify(asking) !== JSON.stringify(useResults.getState().asking)) {
    useResults.setState({ asking });
  }

  showTime(model, experiment);

  // With a fraction clock the run does not depend on the time, so moving that must not restart it.
  const { clock } = model;
  const full = { ...params, ...(clock.kind === "fraction" && timeParams(clock, { p: 0, q: 1 })) };
  const solution = JSON.stringify(
    Object.entries(full).filter(([name]) => model.parameters[name].role !== "reading"),
  );
  const isSlow = !isLive(model) && model.cost(full).seconds > QUICK_SECONDS;
  const preview = held === "parameter" || isHeavy || (isSlow && previewed !== solution);
  const base = { model: model.id, probes, preview, params: preview ? model.coarsen(full) : full };
  const isMoving = held !== undefined && (preview || clock.kind !== "fraction");
  lanes.solve.request({ kind: "solve", ...base, estimates: !preview && !isMoving }, isMoving);
  if (
    preview &&
    previewed !== solution &&
    !lanes.solve.isBusy &&
    !useResults.getState().isStopped
  ) {
    previewed = solution;
    return schedule();
  }

  const { figures, outdated } = useResults.getState();
  const zoomed = Object.entries(view?.windows ?? {}).find(([id]) => {
    const figure = figures[id];
    return figure?.kind === "lines" && figure.refines && !outdated.includes(id);
  });
  if (zoomed && !preview) {
    lanes.detail.request({ kind: "detail", ...base, figure: zoomed[0], inView: zoomed[1] });
  } else {
    lanes.detail.clear();
    if (Object.keys(useResults.getState().details).length > 0) useResults.setState({ details: {} });
  }
  publishBusy();
}

/** Allows the run that was asked about, and others of about its size. */
export function consentToCost({ seconds, megabytes }: Cost): void {
  consent.cost = {
    seconds: Math.max(UNASKED.seconds, 1.5 * seconds),
    megabytes: Math.max(UNASKED.megabytes, 1.2 * megabytes),
  };
  schedule();
}

export function stopRun(): void {
  lanes.solve.halt();
  lanes.detail.halt();
  useResults.setState({ isStopped: true, progress: undefined });
  publishBusy();
}

export function restartRun(): void {
  clearLanes();
  schedule();
}

export function startEngine(): () => void {
  const stops = [useLab.subscribe(schedule), usePlayhead.subscribe(schedule)];
  return () => {
    stops.forEach((stop) => stop());
    clearLanes();
    shownModel = undefined;
  };
}
