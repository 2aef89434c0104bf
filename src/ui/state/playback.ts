/** Playing. The moving time stays out of the experiment until it stops, to spare the address. */
import { create } from "zustand";
import type { FractionClock } from "../../models/model.ts";
import type { Params } from "../../models/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import { periodStart, reduce, type Fraction } from "../../numerics/fraction.ts";
import { currentExperiment, setParams, setView, useLab, type LabState } from "./lab.ts";
import { useResults } from "./results.ts";

const SECONDS_A_PERIOD = 30;
/** After a hitch, or a spell in a hidden tab, time goes on from where it was. */
const LONGEST_STEP_MS = 250;

export const usePlayhead = create<{ time?: Fraction }>(() => ({}));

export function timeOf({ numerator, denominator }: FractionClock, params: Params): Fraction {
  return { p: params[numerator] as number, q: params[denominator] as number };
}

export function timeParams(clock: FractionClock, { p, q }: Fraction): Params {
  return { [clock.numerator]: p, [clock.denominator]: q };
}

/** Stops at the picture that is on the stage, and makes its time the experiment's. */
export function pause(): void {
  const experiment = currentExperiment();
  if (!experiment.view?.playing) return;
  const { clock } = modelOf(experiment);
  const { frameParams } = useResults.getState();
  if (frameParams && usePlayhead.getState().time) {
    setParams(timeParams(clock, timeOf(clock, frameParams)));
  }
  setView({ playing: undefined });
}

export function togglePlay(): void {
  if (currentExperiment().view?.playing) pause();
  else setView({ playing: true });
}

export function goToTime(time: Fraction, isHeld = false): void {
  const experiment = currentExperiment();
  setParams(timeParams(modelOf(experiment).clock, time), isHeld ? "time" : undefined);
  if (experiment.view?.playing) setView({ playing: undefined });
}

/** Runs through the experiment's period again and again. Returns the function that ends it. */
function play(): () => void {
  const experiment = currentExperiment();
  const { clock, parameters } = modelOf(experiment);
  const time = timeOf(clock, experiment.params);
  const numerator = parameters[clock.numerator];
  const mostP = numerator.kind === "number" ? numerator.limits[1] : Infinity;
  const start = periodStart(time);
  // So late a period that the grid's numerators would pass their limit gets a coarser grid.
  const grid = Math.max(1, Math.min(clock.grid, Math.floor(mostP / (start + 1))));
  let phase = time.p / time.q - start;
  let last: number | undefined;
  let request = requestAnimationFrame(function tick(now) {
    const speed = currentExperiment().view?.speed ?? 1;
    // It waits for the first picture, so that the start is not missed.
    if (last !== undefined && useResults.getState().frame) {
      phase += (Math.min(now - last, LONGEST_STEP_MS) * speed) / (1000 * SECONDS_A_PERIOD);
      phase %= 1;
      const step = Math.max(1, Math.round(phase * grid));
      usePlayhead.setState({ time: reduce({ p: start * grid + step, q: grid }) });
    }
    last = now;
    request = requestAnimationFrame(tick);
  });
  return () => {
    cancelAnimationFrame(request);
    usePlayhead.setState({ time: undefined });
  };
}

export function startPlayback(): () => void {
  let playing: { opened: number; stop: () => void } | undefined;
  const follow = ({ experiment, badLink, opened }: LabState): void => {
    const shouldPlay = experiment?.view?.playing && badLink === undefined;
    if (playing && (!shouldPlay || playing.opened !== opened)) {
      playing.stop();
      playing = undefined;
    }
    if (shouldPlay) playing ??= { opened, stop: play() };
  };
  const unsubscribe = useLab.subscribe(follow);
  return () => {
    unsubscribe();
    playing?.stop();
  };
}
