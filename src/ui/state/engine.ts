/** Turns the open experiment into jobs for the worker, and their messages into results. */
import { LIMITS } from "../../experiment/limits.ts";
import type { Job, Message } from "../../experiment/runner.ts";
import type { Cost } from "../../models/model.ts";
import { modelOf } from "../../models/registry.ts";
import { useLab } from "./lab.ts";
import { Lane } from "./lane.ts";
import { timeParams, usePlayhead } from "./playback.ts";
import { atStart, NO_RESULTS, useResults, withMessage } from "./results.ts";
import { SolverWorker } from "./solver-worker.ts";

const UNASKED: Cost = { seconds: LIMITS.secondsUnasked, megabytes: LIMITS.megabytesUnasked };

const worker = new SolverWorker(
  () => new Worker(new URL("../../../workers/solver.ts", import.meta.url), { type: "module" }),
);
const lanes = {
  solve: new Lane(worker, receive, () => useResults.setState(atStart)),
  frame: new Lane(worker, receive),
  detail: new Lane(worker, receive),
};

/** The largest cost that needs no question, for the experiment counted as `opened`. */
let consent = { opened: 0, cost: UNASKED };
let shownModel: string | undefined;

function receive(messages: Message[], job: Job): void {
  useResults.setState((results) =>
    messages.reduce((sum, message) => withMessage(sum, message, job), results),
  );
  if (job.kind === "frame") publishBusy();
  else schedule();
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

function schedule(): void {
  const { experiment, badLink, held, opened } = useLab.getState();
  if (!experiment || badLink !== undefined) {
    shownModel = undefined;
    return clearLanes();
  }
  const model = modelOf(experiment);
  if (model.id !== shownModel) {
    shownModel = model.id;
    clearLanes();
    useResults.setState(NO_RESULTS, true);
  }
  if (consent.opened !== opened) consent = { opened, cost: UNASKED };

  const { params, probes, view } = experiment;
  const cost = model.cost(params);
  const isHeavy = cost.seconds > consent.cost.seconds || cost.megabytes > consent.cost.megabytes;
  const asking = isHeavy && held === undefined ? cost : undefined;
  if (JSON.stringify(asking) !== JSON.stringify(useResults.getState().asking)) {
    useResults.setState({ asking });
  }

  const playhead = usePlayhead.getState().time;
  const isMoving = held !== undefined || playhead !== undefined;
  const now = { ...params, ...(playhead && timeParams(model.clock, playhead)) };
  const frameParams = held === "parameter" ? model.coarsen(now) : now;
  lanes.frame.request({
    kind: "frame",
    model: model.id,
    probes,
    params: frameParams,
    preview: isMoving,
  });

  // The reports do not depend on the time, so moving it must not start them again.
  const timeless = { ...params, ...timeParams(model.clock, { p: 0, q: 1 }) };
  const preview = held === "parameter" || isHeavy;
  const base = {
    model: model.id,
    probes,
    preview,
    params: preview ? model.coarsen(timeless) : timeless,
  };
  lanes.solve.request({ kind: "solve", ...base });

  const { figures, outdated } = useResults.getState();
  const zoomed = Object.entries(view?.windows ?? {}).find(([id]) => {
    const figure = figures[id];
    return figure?.kind === "lines" && figure.refines && !outdated.includes(id);
  });
  if (zoomed && !preview) {
    lanes.detail.request({ kind: "detail", ...base, figure: zoomed[0], inView: zoomed[1] });
  } else lanes.detail.clear();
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
