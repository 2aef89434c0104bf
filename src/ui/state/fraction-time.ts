/** The time of a model whose clock is a fraction of a period. */
import { clockOf, type FractionClock, type Model } from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import type { Fraction } from "../../numerics/fraction.ts";
import { currentExperiment, setParams, setView } from "./lab.ts";

export function timeOf({ numerator, denominator }: FractionClock, params: Params): Fraction {
  return { p: params[numerator] as number, q: params[denominator] as number };
}

export function timeParams(clock: FractionClock, { p, q }: Fraction): Params {
  return { [clock.numerator]: p, [clock.denominator]: q };
}

/** With a fraction clock the run does not depend on the time, so moving that must not restart it. */
export function timeless(model: Model, params: Params): Params {
  const clock = clockOf(model, params);
  return clock.kind === "fraction" ? { ...params, ...timeParams(clock, { p: 0, q: 1 }) } : params;
}

export function goToFraction(clock: FractionClock, time: Fraction, isHeld = false): void {
  setParams(timeParams(clock, time), isHeld ? "look" : undefined);
  if (currentExperiment().view?.playing) setView({ playing: undefined });
}
