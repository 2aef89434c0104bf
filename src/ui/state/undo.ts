/** Undo and redo for every change to the open experiment. Its view and the time shown are not changes. */
import { useEffect } from "react";
import { create } from "zustand";
import { strokesOf } from "../../contract/events.ts";
import { clockOf } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { withParams } from "../../experiment/restore.ts";
import { modelOf } from "../../models/registry.ts";
import { timeless, timeOf, timeParams } from "./fraction-time.ts";
import { currentExperiment, open, useLab, type LabState } from "./lab.ts";

const MOST_STEPS = 200;

interface Step {
  /** The experiment that this step restores. */
  experiment: Experiment;
  /** Whether it crosses to another model or preset, and so brings its own view. */
  opens: boolean;
}

const useSteps = create<Record<"past" | "future", Step[]>>(() => ({ past: [], future: [] }));
let isStepping = false;

/** Work that is not yet in the experiment, such as a refused entry or half a drawing. */
interface Unfinished {
  undo(): void;
  redo?(): void;
}

const useUnfinishedWork = create<{ all: Unfinished[] }>(() => ({ all: [] }));

/** While there is unfinished `work`, Undo takes that back and leaves the experiment alone. Memoise the argument. */
export function useUnfinished(work: Unfinished | undefined): void {
  useEffect(() => {
    if (!work) return;
    useUnfinishedWork.setState(({ all }) => ({ all: [...all, work] }));
    return () =>
      useUnfinishedWork.setState(({ all }) => ({ all: all.filter((each) => each !== work) }));
  }, [work]);
}

function contentOf(experiment: Experiment): string {
  const { model, params, probes, study } = experiment;
  return JSON.stringify([model, timeless(modelOf(experiment), params), probes, study]);
}

/** The given experiment, with the view and the title of the open one. */
function inPresentView(experiment: Experiment): Experiment {
  const now = currentExperiment();
  const [clock, present] = [experiment, now].map((each) => clockOf(modelOf(each), each.params));
  const time =
    clock.kind === "fraction" && clock === present
      ? timeParams(clock, timeOf(clock, now.params))
      : {};
  // Keep going is switched off, since it would at once change the restored final time.
  const view = now.view?.keepGoing ? { ...now.view, keepGoing: undefined } : now.view;
  return { ...withParams(experiment, time), title: now.title, notes: now.notes, view };
}

/** With no step left, the strokes that came with the experiment are taken back one by one. */
function withoutLastStroke(experiment: Experiment): Step | undefined {
  const strokes = strokesOf(experiment.params);
  if (strokes.length === 0) return undefined;
  const params = { ...experiment.params, strokes: strokes.slice(0, -1) };
  return { experiment: { ...experiment, params }, opens: false };
}

function take(step: Step | undefined, from: "past" | "future", to: "past" | "future"): void {
  if (!step || useLab.getState().held) return;
  const back = { experiment: currentExperiment(), opens: step.opens };
  isStepping = true;
  try {
    if (step.opens) open(step.experiment);
    else useLab.setState({ experiment: inPresentView(step.experiment), change: "finished" });
  } finally {
    isStepping = false;
  }
  useSteps.setState((steps) => ({ [from]: steps[from].slice(0, -1), [to]: [...steps[to], back] }));
}

export function undo(): void {
  const unfinished = useUnfinishedWork.getState().all.at(-1);
  if (unfinished) return unfinished.undo();
  const { experiment, badLink } = useLab.getState();
  if (!experiment || badLink !== undefined) return;
  take(useSteps.getState().past.at(-1) ?? withoutLastStroke(experiment), "past", "future");
}

export function redo(): void {
  const unfinished = useUnfinishedWork.getState().all.at(-1);
  if (unfinished?.redo) return unfinished.redo();
  take(useSteps.getState().future.at(-1), "future", "past");
}

export function useCanUndo(): boolean {
  const hasStrokes = useLab(({ experiment }) => !!experiment && !!withoutLastStroke(experiment));
  const hasUnfinished = useUnfinishedWork(({ all }) => all.length > 0);
  return useSteps(({ past }) => past.length > 0) || hasStrokes || hasUnfinished;
}

export function useCanRedo(): boolean {
  const hasUnfinished = useUnfinishedWork(({ all }) => all.at(-1)?.redo !== undefined);
  return useSteps(({ future }) => future.length > 0) || hasUnfinished;
}

/** A whole drag is one step, as is a spell of Keep going. A link or a lesson's step starts afresh: Back returns from those. */
export function recordSteps(): () => void {
  let start: LabState | undefined;
  return useLab.subscribe((lab, before) => {
    const startsToProlong =
      lab.prolonged !== undefined &&
      lab.prolonged !== before.prolonged &&
      before.experiment?.params !== before.prolonged?.to;
    if (isStepping || (lab.change === "view" && !startsToProlong)) return;
    if (lab.change === "address") {
      start = undefined;
      return useSteps.setState({ past: [], future: [] });
    }
    start ??= before;
    if (lab.change === "held") return;
    const [{ experiment, opened }, now] = [start, lab.experiment];
    start = undefined;
    if (!experiment || !now) return;
    const step = { experiment, opens: opened !== lab.opened };
    if (!step.opens && contentOf(experiment) === contentOf(now)) return;
    useSteps.setState(({ past }) => ({ past: [...past, step].slice(-MOST_STEPS), future: [] }));
  });
}
