import type { Context } from "../contract/solver.ts";
import { ready } from "../numerics/task.ts";
import type { Process, Timed, Timetable } from "./simulation.ts";

/** A preview has a frame at one stop in so many. */
const PREVIEW_STRIDE = 12;

/** Equal steps to the end, each with a row and a frame. A run whose frames nobody sees has only its last. */
export function evenStops(
  end: number,
  count: number,
  { draws, preview, isBrief }: Context,
): Timetable {
  const stride = !draws || isBrief ? count : preview ? PREVIEW_STRIDE : 1;
  return {
    end,
    timeAt: (stop) => (end * stop) / count,
    isShown: (stop) => stop % stride === 0,
    mostRows: count + 1,
    mostSamples: count + 1,
  };
}

/** The process of a model that can give its row at any time directly, and keeps no fields. */
export function readOff<Row>(
  rowAt: (t: number) => Row,
  state: Timed = { t: 0 },
): Process<Timed, Row> {
  return {
    state,
    fields: {},
    advance: (to) => ready(void (state.t = to)),
    measure: () => rowAt(state.t),
  };
}
