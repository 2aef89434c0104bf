/** What the solver has delivered for the open experiment. */
import { useMemo } from "react";
import { create } from "zustand";
import type { Job, Message } from "../../experiment/runner.ts";
import type { Display, Figure, Frame, Readout } from "../../contract/figures.ts";
import type { Cost } from "../../contract/model.ts";
import { withOverlay } from "../../contract/overlay.ts";
import type { Params, ParamValue } from "../../contract/parameters.ts";
import type { Progress } from "../../numerics/task.ts";
import { withFrame } from "./frames.ts";
import { NOTICEABLE_MS, useLasting } from "../kit/pacing.ts";

export interface Results {
  /** The frame that is shown. */
  frame?: Frame;
  /** Those that the run delivered, in order, thinned to a budget. */
  frames: Frame[];
  /** Whether they are those of an earlier run. */
  framesOutdated: boolean;
  /** The parameters that the frame was computed for. */
  frameParams?: Params;
  /** From reports, by id. */
  figures: Record<string, Figure>;
  /** Figures of an earlier run, which stay up until this one replaces them. */
  outdated: string[];
  /** Finer versions of zoomed figures, each with the figure that it refines. */
  details: Record<string, { figure: Figure; of: Figure }>;
  readouts: Readout[];
  /** Whether the readouts are those of an earlier run. */
  readoutsOutdated: boolean;
  warnings: string[];
  estimate?: Display;
  resolved: Record<string, ParamValue>;
  /** The parameters of the last run that was solved to its end. */
  solvedParams?: Params;
  /** Whether the figures come from a coarse run. */
  isPreview: boolean;
  isBusy: boolean;
  isStopped: boolean;
  progress?: Progress;
  failure?: { reason: string; parameter?: string };
  /** The cost of a run that waits for consent. */
  asking?: Cost;
}

export const NO_RESULTS: Results = {
  frames: [],
  framesOutdated: false,
  figures: {},
  outdated: [],
  details: {},
  readouts: [],
  readoutsOutdated: false,
  warnings: [],
  resolved: {},
  isPreview: false,
  isBusy: true,
  isStopped: false,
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

/** Whether something belongs to an earlier run, and has for long enough that it must be marked. */
export function useIsOutdated(select: (results: Results) => boolean): boolean {
  return useLasting(useResults(select), NOTICEABLE_MS);
}

/** The results at the start of a new run: the old ones, marked as such. */
export function atStart(results: Results): Results {
  return {
    ...results,
    outdated: Object.keys(results.figures),
    framesOutdated: true,
    readoutsOutdated: true,
    estimate: undefined,
    solvedParams: undefined,
    isStopped: false,
    progress: undefined,
    failure: undefined,
  };
}

/** The same for a run that carries the last one further, of which all that is shown still holds. */
export function atContinuation(results: Results): Results {
  const { outdated, readoutsOutdated, estimate } = results;
  return { ...atStart(results), outdated, readoutsOutdated, estimate };
}

function withFigures(results: Results, figures: Figure[]): Results {
  const fresh = Object.fromEntries(figures.map((figure) => [figure.id, figure]));
  return {
    ...results,
    figures: { ...results.figures, ...fresh },
    outdated: results.outdated.filter((id) => !(id in fresh)),
  };
}

export function withMessage(
  results: Results,
  message: Message,
  job: Job,
  frameBytes?: number,
): Results {
  switch (message.kind) {
    case "progress":
      return job.kind === "frame" ? results : { ...results, progress: message };
    case "frame": {
      if (job.kind === "frame") return { ...results, frame: message, frameParams: job.params };
      const frames = withFrame(results.framesOutdated ? [] : results.frames, message, frameBytes);
      return { ...results, frames, framesOutdated: false };
    }
    case "report": {
      const { figures, readouts, warnings } = message;
      return {
        ...withFigures(results, figures),
        readouts,
        readoutsOutdated: false,
        warnings,
        isPreview: job.preview,
      };
    }
    case "solved":
      return { ...results, resolved: message.resolved, solvedParams: job.params };
    case "estimate":
      return { ...withFigures(results, message.estimate.figures), estimate: message.estimate };
    case "detail": {
      const { figure } = message;
      const detail = { figure, of: results.figures[figure.id] };
      return { ...results, details: { ...results.details, [figure.id]: detail } };
    }
    case "point":
    case "data":
      return results;
    case "failed":
      return { ...results, failure: message, progress: undefined };
    case "done": {
      if (job.kind === "frame") return results;
      if (job.kind !== "solve" || !job.estimates) return { ...results, progress: undefined };
      // The run is whole, so what it has not replaced by now it does not have.
      const kept = Object.entries(results.figures).filter(([id]) => !results.outdated.includes(id));
      return { ...results, progress: undefined, figures: Object.fromEntries(kept), outdated: [] };
    }
  }
}
