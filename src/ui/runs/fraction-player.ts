import type { FractionClock, Model } from "../../contract/model.ts";
import { periodStart, reduce } from "../../numerics/fraction.ts";
import { timeOf, timeParams } from "../state/fraction-time.ts";
import { currentExperiment, setParams } from "../state/lab.ts";
import { usePlayhead, type Player } from "../state/playhead.ts";
import { useResults } from "./results.ts";

const SECONDS_A_PERIOD = 30;

/** Runs through the experiment's period again and again. */
export function fractionPlayer(clock: FractionClock, { parameters }: Model): Player {
  const time = timeOf(clock, currentExperiment().params);
  const numerator = parameters[clock.numerator];
  const mostP = numerator.kind === "number" ? numerator.limits[1] : Infinity;
  const start = periodStart(time);
  // In a very late period the grid is made coarser, so that its numerators stay within their limit.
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
