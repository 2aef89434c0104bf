import { currentExperiment, setTime } from "../state/lab.ts";
import { usePlayhead, type Player } from "../state/playhead.ts";
import { useResults } from "./results.ts";

export const SECONDS_A_RUN = 12;
/** The share of that for which the last frame stays before the run begins again. */
export const REST = 0.12;

export function keepFrame(): void {
  const { frame, frames, isBusy } = useResults.getState();
  if (frame) setTime(frame === frames.at(-1) && !isBusy ? undefined : frame.time);
}

/** Plays the frames that a run has delivered, again and again. */
export function framesPlayer(): Player {
  const endOf = (): number => useResults.getState().frames.at(-1)?.time ?? 0;
  // A share of the run, not a time, so that playing goes on smoothly when its length changes.
  let phase: number | undefined;
  return {
    advance(seconds) {
      const { time = 0 } = currentExperiment().view ?? {};
      phase ??= time < endOf() ? time / endOf() : 0;
      phase = (phase + seconds / SECONDS_A_RUN) % (1 + REST);
      usePlayhead.setState({ time: Math.min(1, phase) * endOf() });
    },
    keep: keepFrame,
  };
}
