import type { Cost } from "../../contract/model.ts";
import { LIMITS } from "../../experiment/limits.ts";

/** The largest cost that needs no question, until the user allows more. */
export const UNASKED: Cost = { seconds: LIMITS.secondsUnasked, megabytes: LIMITS.megabytesUnasked };

export function isWithin(cost: Cost, allowed: Cost): boolean {
  return cost.seconds <= allowed.seconds && cost.megabytes <= allowed.megabytes;
}

/** What is allowed once the user has agreed to this cost: others of about its size too. */
export function allowing({ seconds, megabytes }: Cost, before: Cost): Cost {
  return {
    seconds: Math.max(before.seconds, 1.5 * seconds),
    megabytes: Math.max(before.megabytes, 1.2 * megabytes),
  };
}

const round = (value: number): number => Number(value.toPrecision(2));

export function timeInWords(seconds: number): string {
  if (seconds < 100) return `${round(Math.max(0.1, seconds))} seconds`;
  return seconds < 6000 ? `${round(seconds / 60)} minutes` : `${round(seconds / 3600)} hours`;
}

export function costInWords({ seconds, megabytes }: Cost): string {
  return `${timeInWords(seconds)} and ${round(Math.max(1, megabytes))} MB`;
}
