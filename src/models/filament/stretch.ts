import type { Interval } from "../../contract/figures.ts";

/** A round factor that makes `range` about `share` of `width`; 1 if it is nearly so already. */
export function stretchFor([from, to]: Interval, width: number, share: number): number {
  const factor = (share * width) / (to - from);
  return factor < 1.5 ? 1 : Number(factor.toPrecision(1));
}
