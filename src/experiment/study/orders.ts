/** The order of a sequence of errors, and where it stops telling one. */
import { fitLine } from "../../numerics/statistics.ts";

export interface OrderFit {
  /** Of the errors that still fall, against the step. Null if fewer than two do. */
  order: number | null;
  /** How many of the errors, from the coarsest on, the fit rests on. */
  fitted: number;
  /**
   * "rounding": the finest are as small as doubles allow. "stalls": they stop falling above that, so
   * some other error is the larger. "idle": they are all exactly 0.
   */
  status: "falls" | "rounding" | "stalls" | "idle" | "unknown";
}

/** Errors below this share of the quantity are rounding, and so are those that stall below the second. */
const ROUNDING = { surely: 2e-15, ifStalled: 1e-11 };
/** An error has stalled once its local order is below this share of the expected, or of its best. */
const STALLED = 0.5;

/** `steps` fall. `size` is that of the quantity whose errors these are. */
export function fitOrder(
  steps: number[],
  errors: number[],
  size: number,
  expected?: number,
): OrderFit {
  const { length } = errors;
  if (length > 0 && errors.every((error) => error === 0))
    return { order: null, fitted: 0, status: "idle" };
  const local = (k: number): number =>
    Math.log(errors[k - 1] / errors[k]) / Math.log(steps[k - 1] / steps[k]);
  // What counts is how the sequence ends: a poor start is only a mesh that is still too coarse.
  let fitted = length;
  while (fitted > 0 && errors[fitted - 1] <= ROUNDING.surely * size) fitted--;
  const best = Math.max(0, ...errors.slice(1, fitted).map((_, k) => local(k + 1)));
  const least = Math.max(0.05, STALLED * (expected ?? Math.min(best, 2)));
  while (fitted > 1 && !(local(fitted - 1) >= least)) fitted--;

  const logs = (values: number[]): number[] => values.slice(0, fitted).map(Math.log);
  const order = fitted < 2 ? null : fitLine(logs(steps), logs(errors)).slope;
  if (fitted === length) return { order, fitted, status: order === null ? "unknown" : "falls" };
  const isRounding = errors[length - 1] <= ROUNDING.ifStalled * size;
  return { order, fitted, status: isRounding ? "rounding" : "stalls" };
}
