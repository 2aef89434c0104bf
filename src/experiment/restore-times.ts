import { Refusal } from "../contract/refusal.ts";
import { LIMITS } from "./limits.ts";
import { itemsIn, rangeIn, spreadOver } from "./read-list.ts";
import { asNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

const LATEST = 1e12;

export function restoreTime(what: string, given: unknown): number {
  const time = asNumber(given);
  if (typeof time === "number" && time >= 0 && time <= LATEST) return time + 0;
  throw new Refusal(`${what} must be a number from 0 to ${LATEST}, not ${quote(given)}.`);
}

/** Ascending, and each once. They may be given as a list, as one number, or as a range in words. */
export function restoreTimes(given: unknown): number[] | undefined {
  const range = rangeIn(given);
  const list = range
    ? spreadOver(range, LIMITS.times)
    : itemsIn(typeof given === "number" ? [given] : given);
  if (!Array.isArray(list)) return undefined;
  if (list.length > LIMITS.times)
    throw new Refusal(`there are ${list.length} times, and the limit is ${LIMITS.times}.`);
  const times = list.map((time, i) => restoreTime(`time ${i + 1}`, time));
  return [...new Set(times)].sort((a, b) => a - b);
}
