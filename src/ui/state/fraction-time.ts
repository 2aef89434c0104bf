/** The time of a model whose clock is a fraction of a period. */
import { clockOf, type FractionClock, type Model } from "../../models/model.ts";
import type { Params } from "../../models/parameters.ts";
import { periodStart, reduce, type Fraction } from "../../numerics/fraction.ts";
import { currentExperiment, setParams, setView } from "./lab.ts";
import { usePlayhead, type Player } from "./playhead.ts";
import { useResults } from "./results.ts";

const SECONDS_A_PERIOD = 30;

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

/** Runs through the experiment's period again and again. */
export function fractionPlayer(clock: FractionClock, { parameters }: Model): Player {
  const time = timeOf(clock, currentExperiment().params);
  const numerator = parameters[clock.numerator];
  const mostP = numerator.kind === "number" ? numerator.limits[1] : Infinity;
  const start = periodStart(time);
  // So late a period that the grid's numerators would pass their limit gets a coarser grid.
  const grid = Math.max(1, Math.min(clock.grid, Math.floor(mostP / (start + 1))));
  let phase = time.p / time.q - start;
  return {
    advance(seconds) {
      phase = (phase + seconds / SECONDS_A_PERIOD) % 1;
      const step = Math.max(1, Math.round(phase * grid));
      usePlayhead.setState({ fraction: reduce({ p: start * grid + step, q: grid }) });
    },
    keep() {
      const { frameParams } = useResults.getState();
      if (frameParams && usePlayhead.getState().fraction) {
        setParams(timeParams(clock, timeOf(clock, frameParams)));
      }
    },
  };
}
