/** The experiment that is open, and every way of changing it. */
import { useMemo } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import {
  clockOf,
  viewsOf,
  type Clock,
  type Model,
  type ViewDeclaration,
} from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import { STUDY_VIEW, type View } from "../../contract/view.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { withSameProbe } from "../../experiment/fit/quantity.ts";
import { restore, withParams } from "../../experiment/restore.ts";
import { modelOf } from "../../models/registry.ts";
import { withTimeOf } from "./keep-time.ts";
import { clearAside, exchangeAside } from "./set-aside.ts";
import { valuesOf } from "../../contract/constants.ts";

export interface LabState {
  /** The last valid experiment. It is kept, but not shown, while the address holds a bad link. */
  experiment?: Experiment;
  /** Why the address cannot be opened. */
  badLink?: string;
  /** What the last change was, which decides what it does to the browser's history. */
  change: "address" | "held" | "finished" | "view";
  /** The kind of control that is held: one that changes the whole run, one that steers it, or one that only looks. */
  held?: "parameter" | "steering" | "look";
  /** The last change that only carried a run further. */
  prolonged?: { from: Params; to: Params };
  /** The parameters as the last link held them. */
  linked?: Params;
  /** How many experiments have been opened. An edit does not count. */
  opened: number;
}

export const useLab = create<LabState>(() => ({ change: "address", opened: 0 }));

/** For code that runs only while an experiment is open. */
export function currentExperiment(): Experiment {
  return useLab.getState().experiment as Experiment;
}

export function useExperiment<Part>(select: (experiment: Experiment) => Part): Part {
  return useLab((lab) => select(lab.experiment as Experiment));
}

function valueOf(params: Params, name: string): unknown {
  return name in params ? params[name] : valuesOf(params)[name];
}

function restingParams(name?: string): (lab: LabState) => Params {
  let last: Params | undefined;
  return ({ experiment, held }) => {
    const { params } = experiment as Experiment;
    const rests =
      last && held === "parameter" && (!name || valueOf(last, name) === valueOf(params, name));
    return (last = rests ? (last as Params) : params);
  };
}

/** The parameters, for a control. They do not follow a held slider unless it is that of `name`, so that a drag draws one control only. */
export function useRestingParams(name?: string): Params {
  return useLab(useMemo(() => restingParams(name), [name]));
}

export function useModel(): Model {
  return useExperiment(modelOf);
}

export function useClock(): Clock {
  return useExperiment((experiment) => clockOf(modelOf(experiment), experiment.params));
}

/** The views that the open experiment has. */
export function useViews(): ViewDeclaration[] {
  return useLab(
    useShallow(({ experiment }) =>
      experiment ? viewsOf(modelOf(experiment), experiment.params, experiment.probes) : [],
    ),
  );
}

/** The id of the view on the stage. A study is there until another view is chosen. */
export function stageOf(experiment: Experiment): string {
  const { study, view, params, probes } = experiment;
  const ids = viewsOf(modelOf(experiment), params, probes).map(({ id }) => id);
  if (study && study.kind !== "compare") ids.unshift(STUDY_VIEW);
  return ids.find((id) => id === view?.stage) ?? ids[0];
}

/** The id of the plot beside the stage, if the experiment has it and it is not on the stage itself. */
export function besideOf(experiment: Experiment): string | undefined {
  const { view, params, probes } = experiment;
  const plots = viewsOf(modelOf(experiment), params, probes).filter(
    ({ id, place }) => place !== "stage" && id !== stageOf(experiment),
  );
  if (view?.beside) return plots.find(({ id }) => id === view.beside)?.id;
  return (view?.plots ?? experiment.study) ? undefined : plots.find(({ isLarge }) => isLarge)?.id;
}

export function useView<Name extends keyof View>(name: Name): View[Name] {
  return useExperiment(({ view }) => view?.[name]);
}

export function open(experiment: Experiment, change: "address" | "finished" = "finished"): void {
  clearAside();
  const prefersStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
  useLab.setState(({ opened }) => ({
    experiment: prefersStill
      ? { ...experiment, view: { ...experiment.view, playing: undefined } }
      : experiment,
    badLink: undefined,
    change,
    held: undefined,
    linked: change === "address" ? experiment.params : undefined,
    opened: opened + 1,
  }));
}

/** Closes the experiment when the user leaves the lab. */
export function close(): void {
  useLab.setState({
    experiment: undefined,
    badLink: undefined,
    held: undefined,
    change: "address",
  });
}

/** Throws a Refusal, and changes nothing, if a value is not allowed. */
export function setParams(changes: Record<string, unknown>, held?: LabState["held"]): void {
  const before = currentExperiment();
  // Checking copies the view. The old object is kept, so that components do not draw again.
  const changed = { ...exchangeAside(before, withParams(before, changes)), view: before.view };
  const experiment = withTimeOf(before, changed);
  useLab.setState({ experiment, held, change: held ? "held" : "finished" });
}

/** Like `setParams`, for changes that carry the run further. They make no entry in the history. */
export function prolong(changes: Params, time: number): void {
  const before = currentExperiment();
  const { params } = withParams(before, changes);
  // With the time in the address, a reload goes on from about here.
  const experiment = { ...before, params, view: { ...before.view, time } };
  useLab.setState({ experiment, prolonged: { from: before.params, to: params }, change: "view" });
}

/** Ends Keep going, and takes the longer run as one that is to be checked like any other. */
export function endProlonging(): void {
  useLab.setState({ prolonged: undefined, change: "view" });
  setView({ keepGoing: undefined });
}

/** Ends the change that a held control was making. */
export function release(): void {
  if (useLab.getState().held) useLab.setState({ held: undefined, change: "finished" });
}

export function setView(changes: View): void {
  const experiment = currentExperiment();
  useLab.setState({
    experiment: { ...experiment, view: { ...experiment.view, ...changes } },
    change: "view",
  });
}

/** Sets, or with undefined removes, what a view setting holds for one figure. */
export function setForFigure<Name extends "cameras" | "windows" | "scales">(
  name: Name,
  id: string,
  value: NonNullable<View[Name]>[string] | undefined,
): void {
  const others = Object.entries(currentExperiment().view?.[name] ?? {}).filter(
    ([key]) => key !== id,
  );
  const entries = value ? [...others, [id, value]] : others;
  setView({ [name]: entries.length > 0 ? Object.fromEntries(entries) : undefined });
}

/** Shows another time of a run with frames. Undefined follows the latest. */
export function setTime(time: number | undefined): void {
  setView({ time, playing: undefined });
}

/** Throws a Refusal, and changes nothing, if a point is not allowed. */
export function setProbes(points: unknown[]): void {
  const experiment = currentExperiment();
  const { probes } = restore({ ...experiment, probes: points });
  const { study: own } = experiment;
  const study =
    own?.kind === "fit"
      ? { ...own, quantity: withSameProbe(own.quantity, experiment.probes, probes) }
      : own;
  useLab.setState({ experiment: { ...experiment, probes, study }, change: "finished" });
}

export function setText(changes: Pick<Experiment, "title" | "notes">): void {
  useLab.setState({ experiment: restore({ ...currentExperiment(), ...changes }), change: "view" });
}
