/** What is done to a run while it goes on: changes of its parameters, and strokes of the brush. */
import type { BrushStroke } from "../numerics/paint.ts";
import { withValues } from "./constants.ts";
import type {
  Change,
  ChangesParameter,
  Condition,
  Params,
  TimesParameter,
  Values,
} from "./parameters.ts";
import { hasReached } from "./solver.ts";

export interface TimedEvent {
  t: number;
  set?: Values;
  stroke?: BrushStroke;
}

export function changesParameter(of: readonly string[], when?: Condition): ChangesParameter {
  return {
    kind: "changes",
    label: "Changes during the run",
    meaning:
      "A change that is made from now on acts on the run at the time shown. It is recorded with that time, so a link replays it.",
    role: "physics",
    default: [],
    of,
    when,
  };
}

export const timesParameter: TimesParameter = {
  kind: "times",
  label: "Times to report",
  meaning:
    "The exported table “samples” has a row at exactly each of them, with every scalar and probe.",
  role: "reading",
  default: [],
};

export function changesOf(params: Params): readonly Change[] {
  return (params.changes ?? []) as readonly Change[];
}

export function timesOf(params: Params): readonly number[] {
  return (params.times ?? []) as readonly number[];
}

export function strokesOf(params: Params): readonly BrushStroke[] {
  return (params.strokes ?? []) as readonly BrushStroke[];
}

/** In order of time. A stroke without a time is part of the initial state, and no event. */
export function eventsOf(params: Params): TimedEvent[] {
  const strokes = strokesOf(params).flatMap((stroke) => (stroke.t ? { t: stroke.t, stroke } : []));
  return [...changesOf(params), ...strokes].sort((a, b) => a.t - b.t);
}

/** The parameters less the events and the times to report, which are all that the start depends on. */
export function withoutEvents<P extends Params>(params: P): P {
  const strokes = strokesOf(params).filter(({ t }) => !t);
  return { ...params, changes: [], times: [], strokes };
}

/** The values that the changes up to a time have set. Undefined if there has been none. */
export function changesUpTo(events: readonly TimedEvent[], time = Infinity): Values | undefined {
  const sets = events.flatMap(({ t, set }) => (set && hasReached(time, t) ? [set] : []));
  return sets.length > 0 ? Object.assign({}, ...sets) : undefined;
}

/** The parameters that are in force at a time. */
export function paramsAt<P extends Params>(params: P, time: number): P {
  const set = changesUpTo(changesOf(params), time);
  return set ? withValues(params, set) : params;
}
