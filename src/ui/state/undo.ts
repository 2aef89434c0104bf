/** Undo and redo for every change to the open experiment. Its view and the time shown are not changes. */
import { create } from "zustand";
import type { Experiment } from "../../experiment/experiment.ts";
import { withParams } from "../../experiment/restore.ts";
import { brushOf, clockOf } from "../../models/model.ts";
import { modelOf } from "../../models/registry.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import { timeless, timeOf, timeParams } from "./fraction-time.ts";
import { currentExperiment, open, useLab, type LabState } from "./lab.ts";

const MOST_STEPS = 200;

interface Step {
  /** Where the step leads. */
  experiment: Experiment;
  /** Whether it crosses to another model or preset, and so brings its own view. */
  opens: boolean;
}

const useSteps = create<Record<"past" | "future", Step[]>>(() => ({ past: [], future: [] }));
let isStepping = false;

function contentOf(experiment: Experiment): string {
  const { model, params, probes, study } = experiment;
  return JSON.stringify([model, timeless(modelOf(experiment), params), probes, study]);
}

/** The experiment as the present one is looked at, and under its title. */
function inPresentView(experiment: Experiment): Experiment {
  const now = currentExperiment();
  const [clock, present] = [experiment, now].map((each) => clockOf(modelOf(each), each.params));
  const time =
    clock.kind === "fraction" && clock === present
      ? timeParams(clock, timeOf(clock, now.params))
      : {};
  return { ...withParams(experiment, time), title: now.title, notes: now.notes, view: now.view };
}

/** With no step left, the strokes that came with the experiment are taken back one by one. */
function withoutLastStroke(experiment: Experiment): Step | undefined {
  const name = brushOf(modelOf(experiment))?.name ?? "";
  const strokes = (experiment.params[name] ?? []) as BrushStroke[];
  if (strokes.length === 0) return undefined;
  const params = { ...experiment.params, [name]: strokes.slice(0, -1) };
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
  const { experiment, badLink } = useLab.getState();
  if (!experiment || badLink !== undefined) return;
  take(useSteps.getState().past.at(-1) ?? withoutLastStroke(experiment), "past", "future");
}

export function redo(): void {
  take(useSteps.getState().future.at(-1), "future", "past");
}

export function useCanUndo(): boolean {
  const hasStrokes = useLab(({ experiment }) => !!experiment && !!withoutLastStroke(experiment));
  return useSteps(({ past }) => past.length > 0) || hasStrokes;
}

export function useCanRedo(): boolean {
  return useSteps(({ future }) => future.length > 0);
}

/** A whole drag is one step. A link or a lesson's step starts afresh: Back returns from those. */
export function recordSteps(): () => void {
  let start: LabState | undefined;
  return useLab.subscribe((lab, before) => {
    if (isStepping || lab.change === "view") return;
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
