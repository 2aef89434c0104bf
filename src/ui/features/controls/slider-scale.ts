import type { NumberParameter } from "../../../contract/parameters.ts";

type Track = NonNullable<NumberParameter["slider"]>;

/** Where a value lies on the track: 0 to 1 within the slider's range. */
export function positionOf({ from, to, log }: Track, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

/** The round value at a position. The ends are exact. */
export function valueAt({ from, to, log }: Track, position: number, isInteger = false): number {
  if (position <= 0) return from;
  if (position >= 1) return to;
  const exact = log ? from * (to / from) ** position : from + (to - from) * position;
  const unit = 10 ** Math.floor(Math.log10(log ? exact / 100 : (to - from) / 100));
  const round = isInteger
    ? Math.round(exact)
    : Number((Math.round(exact / unit) * unit).toPrecision(12));
  return Math.min(to, Math.max(from, round));
}

/** The value some key presses on: a hundredth of the track each, and at least 1 if it is whole. */
export function stepped(track: Track, value: number, steps: number, isInteger = false): number {
  const next = valueAt(track, positionOf(track, value) + steps / 100, isInteger);
  if (next !== value || !isInteger) return next;
  return Math.min(track.to, Math.max(track.from, value + Math.sign(steps)));
}
