/** What the page asks of a worker, and what it hears back. */
import type { LinesFigure, PlotWindow } from "../contract/figures.ts";
import type { Params, ParamValue } from "../contract/parameters.ts";
import type { Context, Estimate, Update } from "../contract/solver.ts";
import type { Experiment } from "./experiment.ts";
import type { FitRequest } from "./fit/plan.ts";
import type { FitState } from "./fit/result.ts";
import type { RunData } from "./result.ts";
import type { Point, PointRequest } from "./study/point.ts";

export type Job = {
  model: string;
  params: Params;
  /** Whether the run needs no special function. If this is left out, they are fetched. */
  isElementary?: boolean;
  probes: number[][];
} & Pick<Context, "preview" | "run" | "solution" | "prolongs" | "shownUntil"> &
  (
    | { kind: "solve"; estimates?: boolean }
    | { kind: "redraw" }
    | { kind: "frame"; time?: number }
    | { kind: "data"; experiment: Experiment; time?: number }
    | ({ kind: "point" } & PointRequest)
    | ({ kind: "fit" } & FitRequest)
    | { kind: "detail"; figure: string; inView: PlotWindow }
  );

/** What a job sends. Its last message is "done" or "failed", unless it is cancelled. */
export type Message =
  | Update
  | FitState
  | { kind: "detail"; figure: LinesFigure }
  | { kind: "solved"; resolved: Record<string, ParamValue> }
  | { kind: "estimate"; estimate: Estimate }
  | { kind: "point"; point: Point }
  | { kind: "data"; data: RunData }
  | { kind: "done" }
  | { kind: "failed"; reason: string; parameter?: string; isUnloaded?: true };
