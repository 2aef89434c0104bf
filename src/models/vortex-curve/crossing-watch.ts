/** Watches a filament for the first time that it meets itself. */
import { firstMeeting } from "../../numerics/filament/crossing.ts";
import { pointsOf, type TracedCurve } from "../../numerics/filament/traced-curve.ts";
import type { Law, State } from "./law.ts";
import { powerOfTwoWithin } from "./wave-shape.ts";

/** The curve is searched each time that it has moved by about this share of the radius of a typical bend. */
const MOVE = 0.2;
/** Of the chain of segments that stands for a period. */
const SEGMENTS = { fewest: 256, aRadian: 4, most: 1024 };
/** Parts of the curve meet if they come within this share of a segment. */
const NEAR = 0.05;

export interface CrossingWatch {
  /** The longest time between two searches. */
  interval: number;
  /** Searches the time since the last search, and notes a crossing in the state. `curve` is the state's. */
  search(state: State, curve: TracedCurve): void;
}

/** `turning` bounds the angle by which the curve turns in a period. A closed curve is searched whole, and of an open one two periods. */
export function crossingWatch(
  { form, span }: Pick<Law, "form" | "span">,
  turning: number,
  typicalCurvature: number,
): CrossingWatch {
  const segments = powerOfTwoWithin(SEGMENTS.aRadian * turning, SEGMENTS.fewest, SEGMENTS.most);
  const [isClosed, length] = [form === "closed", span[1] - span[0]];
  const spacing = length / segments;
  return {
    interval: MOVE / typicalCurvature ** 2,
    search(state, curve) {
      const start = Math.round((curve.cells * span[0]) / length);
      const { X } = pointsOf(
        curve,
        isClosed,
        start,
        curve.cells / segments,
        (isClosed ? 1 : 2) * segments,
      );
      const now = { t: state.t, points: X };
      const { t, points } = state.watched ?? now;
      const meeting = firstMeeting(points, X, spacing, isClosed, NEAR * spacing);
      state.watched = meeting ? undefined : now;
      if (!meeting) return;
      const [first, second] = meeting.segments.map((k) => span[0] + (k + 0.5) * spacing);
      state.crossing = { t: t + meeting.share * (state.t - t), s: [first, second] };
    },
  };
}
