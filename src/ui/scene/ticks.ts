import { ticks, tickStep } from "d3-array";
import type { Interval } from "../../models/figures.ts";
import { plainNumber } from "../../models/number-text.ts";

export interface Tick {
  value: number;
  text: string;
}

/** About `count` round values in the range, each with just the digits that tell them apart. */
export function axisTicks([from, to]: Interval, count: number): Tick[] {
  const values = ticks(from, to, count);
  const power = Math.floor(Math.log10(tickStep(from, to, count)) + 1e-9);
  const largest = Math.max(Math.abs(from), Math.abs(to));
  const isPlain = largest >= 1e-2 && largest < 1e5;
  return values.map((value) => {
    if (value === 0) return { value, text: "0" };
    if (isPlain)
      return { value, text: value.toFixed(Math.min(20, Math.max(0, -power))).replace("-", "−") };
    const digits = Math.floor(Math.log10(Math.abs(value)) + 1e-9) - power + 1;
    return { value, text: plainNumber(value, Math.min(17, Math.max(1, digits))) };
  });
}
