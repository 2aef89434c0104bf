/** What the solver has delivered for the open experiment. */
import { create } from "zustand";
import type { Job, Message } from "../../experiment/runner.ts";
import type { Figure, Frame, Readout } from "../../models/figures.ts";
import type { Cost } from "../../models/model.ts";
import type { Params, ParamValue } from "../../models/parameters.ts";
import type { Progress } from "../../numerics/task.ts";
import { NOTICEABLE_MS, useLasting } from "./pacing.ts";

export interface Results {
  frame?: Frame;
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
  resolved: Record<string, ParamValue>;
  /** Whether the figures come from a coarse run. */
  isPreview: boolean;
  isBusy: boolean;
  isStopped: boolean;
  progress?: Progress;
  failure?: string;
  /** The cost of a run that waits for consent. */
  asking?: Cost;
}

export const NO_RESULTS: Results = {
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

export function runState({ failure, isBusy }: Results): "running" | "done" | "failed" {
  if (failure !== undefined) return "failed";
  return isBusy ? "running" : "done";
}

export function useFigure(id: string): Figure | undefined {
  return useResults(({ frame, figures, details }) => {
    const figure = frame?.figures.find((candidate) => candidate.id === id) ?? figures[id];
    return figure && details[id]?.of === figure ? details[id].figure : figure;
  });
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
    readoutsOutdated: true,
    isStopped: false,
    progress: undefined,
    failure: undefined,
  };
}

export function withMessage(results: Results, message: Message, job: Job): Results {
  switch (message.kind) {
    case "progress":
      return job.kind === "frame" ? results : { ...results, progress: message };
    case "frame":
      return { ...results, frame: message, frameParams: job.params };
    case "report": {
      const fresh = Object.fromEntries(message.figures.map((figure) => [figure.id, figure]));
      return {
        ...results,
        figures: { ...results.figures, ...fresh },
        outdated: results.outdated.filter((id) => !(id in fresh)),
        readouts: message.readouts,
        readoutsOutdated: false,
        warnings: message.warnings,
        isPreview: job.preview,
      };
    }
    case "detail": {
      const { figure } = message;
      const detail = { figure, of: results.figures[figure.id] };
      return { ...results, details: { ...results.details, [figure.id]: detail } };
    }
    case "failed":
      return { ...results, failure: message.reason, progress: undefined };
    case "done": {
      if (job.kind === "frame") return results;
      const done = {
        ...results,
        progress: undefined,
        resolved: message.resolved ?? results.resolved,
      };
      if (job.kind === "detail" || job.preview) return done;
      const kept = Object.entries(results.figures).filter(([id]) => !results.outdated.includes(id));
      return { ...done, figures: Object.fromEntries(kept), outdated: [] };
    }
  }
}
