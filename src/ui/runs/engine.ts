/** Turns the open experiment into jobs for the worker, and their messages into results. */
import type { Experiment } from "../../experiment/experiment.ts";
import type { Job, Message } from "../../experiment/runner.ts";
import { clockOf, type Cost, type Model } from "../../contract/model.ts";
import { modelOf } from "../../models/registry.ts";
import { computeAhead, isAhead, withAhead } from "./ahead.ts";
import { Consent } from "./consent.ts";
import { timeless, timeParams } from "../state/fraction-time.ts";
import { frameAt } from "./frames.ts";
import { HoldBack } from "./hold-back.ts";
import { useLab } from "../state/lab.ts";
import { Lane } from "./lane.ts";
import { usePlayhead } from "../state/playhead.ts";
import { atContinuation, atStart, NO_RESULTS, useResults, withMessage } from "./results.ts";
import { SolverWorker, spawnSolver } from "./solver-worker.ts";

/** A run expected to take longer than this many seconds shows its preview first, unless live. */
const QUICK_SECONDS = 0.15;

const worker = new SolverWorker(spawnSolver);
const lanes = {
  solve: new Lane(withAhead(worker), receive, onSolveStart),
  frame: new Lane(worker, receive),
  detail: new Lane(worker, receive),
};

const consent = new Consent();
let shownModel: string | undefined;
let holdBack = new HoldBack(false);
/** The parameters of the last solution whose preview has come. */
let previewed: string | undefined;

function isLive(run: Pick<Job, "model" | "params">): boolean {
  const clock = clockOf(modelOf(run), run.params);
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
  holdBack = new HoldBack(hasPicture, isLive(job) ? timeShown : undefined);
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
  const clock = clockOf(model, params);
  if (clock.kind === "fraction") {
    const now = { ...params, ...(fraction && timeParams(clock, fraction)) };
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

function wholeRun({ model, params, probes }: Experiment): Job {
  const run = { model, probes, preview: false, params: timeless(modelOf({ model }), params) };
  return { kind: "solve", ...run, estimates: true };
}

/** Computes an experiment that is about to be opened, unless it is one to ask about. */
export function prepare(experiment: Experiment | undefined): void {
  const isLight = experiment && consent.covers(modelOf(experiment).cost(experiment.params));
  computeAhead(isLight ? wholeRun(experiment) : undefined);
}

function schedule(): void {
  const { experiment, badLink, held } = useLab.getState();
  if (!experiment || badLink !== undefined) {
    shownModel = undefined;
    return clearLanes();
  }
  const model = modelOf(experiment);
  const clock = clockOf(model, experiment.params);
  // Frames that came by one kind of clock are of no use to another.
  const shown = `${model.id} ${clock.kind}`;
  if (shown !== shownModel) {
    shownModel = shown;
    previewed = undefined;
    clearLanes();
    useResults.setState(NO_RESULTS, true);
  }

  const { params, probes, view } = experiment;
  const cost = model.cost(params);
  const isHeavy = !isProlonged() && !consent.covers(cost);
  const asking = isHeavy && held === undefined ? cost : undefined;
  if (JSON.stringify(asking) !== JSON.stringify(useResults.getState().asking)) {
    useResults.setState({ asking });
  }

  showTime(model, experiment);

  const full = timeless(model, params);
  const solution = JSON.stringify(
    Object.entries(full).filter(([name]) => model.parameters[name].role !== "reading"),
  );
  if (isAhead(wholeRun(experiment))) previewed = solution;
  const isSlow = !isLive(experiment) && model.cost(full).seconds > QUICK_SECONDS;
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
export function consentToCost(cost: Cost): void {
  consent.give(cost);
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
