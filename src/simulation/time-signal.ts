/** A source or a reaction as a function of time, for choosing where steps must break. */
import { coordinateOf } from "../numerics/mesh/extent.ts";
import type { Box, Range } from "../numerics/ranges.ts";
import { extremesOf } from "../numerics/statistics.ts";
import { cutsOf, type Cuts, type TimeSignal } from "../numerics/time/cuts.ts";
import type { TypedField } from "./fields.ts";
import type { Diagnosis } from "./simulation.ts";

/** Shares of the ranges of x, y and u, with no symmetry between them. */
const PLACES = [
  [0.382, 0.447, 0.8],
  [0.709, 0.236, 0.3],
  [0.146, 0.653, 0.55],
];
/** Within a step, straight pieces follow a reaction to this share of its size. */
const WITHIN_A_STEP = { tolerance: 0.005, most: 256 };

/** The box of these points, given as x and y in turn, for this range of u. */
export function boxAround(points: Float64Array, u: Range): Box {
  const [x, y] = [0, 1].map((axis) => extremesOf(coordinateOf({ points }, axis)));
  return { x, y, t: [0, 0], u };
}

/** The field's range over the whole box, which shows a pulse anywhere, and its values at some places in it. */
export function signalOf(
  { over, switches }: TypedField,
  whole: Box,
  places = PLACES.length,
): TimeSignal {
  const pointOf = ([low, high]: Range, share: number): Range => [
    low + share * (high - low),
    low + share * (high - low),
  ];
  const boxes = PLACES.slice(0, places).map(([x, y, u]) => ({
    x: pointOf(whole.x, x),
    y: pointOf(whole.y, y),
    u: pointOf(whole.u, u),
  }));
  return {
    switches: switches().map((enclosure) => (t) => enclosure({ ...whole, t })),
    profiles: [whole, ...boxes].map(
      ({ x, y, u }) =>
        (t) =>
          over({ x, y, t, u }),
    ),
  };
}

/**
 * What gives the cuts of a step, or undefined for a step that follows the reaction as it is. It looks at
 * that step alone, so a longer run takes the same steps.
 */
export function stepCutter(
  reaction: TypedField,
  whole: Box,
): (from: number, to: number) => Cuts | undefined {
  if (!reaction.uses.has("t")) return () => undefined;
  const signal = signalOf(reaction, whole);
  return (from, to) => {
    const cuts = cutsOf(signal, from, to, WITHIN_A_STEP.tolerance, WITHIN_A_STEP.most);
    return cuts.times.length > 2 || cuts.jumps.length > 0 || !cuts.isFollowed ? cuts : undefined;
  };
}

export function tooQuick({ title }: TypedField): Diagnosis {
  const cause = `${title} changes faster than the time step follows`;
  return { kind: "doubt", cause, remedy: "Lower the time step.", isSound: true };
}
