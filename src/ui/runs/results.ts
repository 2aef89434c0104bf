/** What the solver has delivered for the open experiment. */
import { useMemo } from "react";
import { create } from "zustand";
import type { Display, Figure, Frame, Readout } from "../../contract/figures.ts";
import type { Cost } from "../../contract/model.ts";
import { withOverlay } from "../../contract/overlay.ts";
import type { Params, ParamValue } from "../../contract/parameters.ts";
import type { FitState } from "../../experiment/fit/result.ts";
import type { Progress } from "../../numerics/task.ts";
import type { Point } from "../../experiment/study/point.ts";
import { NOTICEABLE_MS, useLasting } from "../kit/pacing.ts";
import type { Order } from "./order.ts";

export interface Results {
  /** The latest order for a whole run that was started. */
  order?: Order;
  /**
   * The run that delivered the "frames", the "report", the "fit" and each figure, by its id. What an earlier run
   * delivered stays up until this one replaces it.
   */
  sources: Record<string, string>;
  /** The latest run whose job came to its end. */
  finished?: string;
  /** The frame that is shown. */
  frame?: Frame;
  /** The frames that the run delivered, in order of time, thinned to a memory budget. */
  frames: Frame[];
  /** The time of the last frame that the latest order has delivered. */
  deliveredUntil?: number;
  /** The parameters that the frame was computed for. */
  frameParams?: Params;
  /** From reports, by id. */
  figures: Record<string, Figure>;
  /** Finer versions of zoomed figures, each with the figure that it refines. */
  details: Record<string, { figure: Figure; of: Figure }>;
  readouts: Readout[];
  warnings: string[];
  estimate?: Display;
  resolved: Record<string, ParamValue>;
  /** The parameters of the last run that was solved to its end. */
  solvedParams?: Params;
  /** Whether the figures come from a coarse run. */
  isPreview: boolean;
  /** Whether the report shows only as far as its run had come. */
  isPartial?: boolean;
  isBusy: boolean;
  isStopped: boolean;
  /** Whether it was stopped or carried further, and so has no estimate of its error. */
  isUnchecked: boolean;
  progress?: Progress;
  /** What a run of a study gives. */
  point?: Point;
  fit?: FitState;
  failure?: { reason: string; parameter?: string };
  /** The cost of a run that waits for consent. */
  asking?: Cost;
  /** For a run that has paused itself to ask: how long the rest would take. */
  secondsLeft?: number;
}

export const NO_RESULTS: Results = {
  frames: [],
  sources: {},
  figures: {},
  details: {},
  readouts: [],
  warnings: [],
  resolved: {},
  isPreview: false,
  isBusy: true,
  isStopped: false,
  isUnchecked: false,
};

export const useResults = create<Results>(() => NO_RESULTS);

function baseIn({ frame, figures, details }: Results, id: string): Figure | undefined {
  const figure = frame?.figures.find((candidate) => candidate.id === id) ?? figures[id];
  return figure && details[id]?.of === figure ? details[id].figure : figure;
}

/** The figure as it stands now: its finest version, with whatever the frame adds to it. */
export function figureIn(results: Results, id: string): Figure | undefined {
  const base = baseIn(results, id);
  return base && withOverlay(base, results.frame?.overlays?.[id]);
}

export function useFigure(id: string): Figure | undefined {
  const base = useResults((results) => baseIn(results, id));
  const overlay = useResults(({ frame }) => frame?.overlays?.[id]);
  return useMemo(() => base && withOverlay(base, overlay), [base, overlay]);
}

export function readoutsIn({ readouts, frame, estimate }: Results): Readout[] {
  return [...readouts, ...(frame?.readouts ?? []), ...(estimate?.readouts ?? [])];
}

export function warningsIn({ warnings, frame, estimate, isPreview, failure }: Results): string[] {
  // A preview's warnings are about its own coarse settings, and not the user's.
  if (isPreview || failure) return [];
  return [...warnings, ...(frame?.warnings ?? []), ...(estimate?.warnings ?? [])];
}

/** How far the open experiment's own run has come, if it has left its start. */
export function timeReached(results: Results): number | undefined {
  const { frames } = results;
  return isOutdated(results, "frames") || frames.length < 2 ? undefined : frames.at(-1)?.time;
}

/** Whether the "frames", the "report" or the figure with this id came from an earlier run. */
export function isOutdated({ sources, order }: Results, part: string): boolean {
  return part in sources && sources[part] !== order?.run;
}

/** Whether a part has been outdated for long enough that it must be faded. */
export function useIsOutdated(part: string): boolean {
  return useLasting(
    useResults((results) => isOutdated(results, part)),
    NOTICEABLE_MS,
  );
}
