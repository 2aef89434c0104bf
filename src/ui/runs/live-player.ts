import type { LiveRun } from "../../contract/model.ts";
import { keepFrame, REST, SECONDS_A_RUN } from "./frames-player.ts";
import { currentExperiment, prolong, setView } from "../state/lab.ts";
import { usePlayhead, type Player } from "../state/playhead.ts";
import { useResults } from "./results.ts";

/** The next stretch is computed once playing is within this share of one from the end. */
const LEAD = 0.3;

/** Whether the run that is shown is the whole of the open experiment's, and reached its end. */
function isWhole(live: LiveRun): boolean {
  const { frames, solvedParams } = useResults.getState();
  const { params } = currentExperiment();
  return (
    JSON.stringify(solvedParams) === JSON.stringify(params) &&
    (frames.at(-1)?.time ?? 0) >= (1 - 1e-9) * Number(params[live.end])
  );
}

function goOn(live: LiveRun, stretch: number): void {
  try {
    prolong(live.prolong(currentExperiment().params, useResults.getState().resolved, stretch));
  } catch {
    // The run has reached a limit of its model.
    setView({ keepGoing: undefined });
  }
}

export function toggleKeepGoing(live: LiveRun): void {
  const { params, view } = currentExperiment();
  const { frame, frames } = useResults.getState();
  if (view?.keepGoing) return setView({ keepGoing: undefined });
  const time = view?.playing ? view.time : (frame ?? frames.at(-1))?.time;
  setView({ keepGoing: Number(params[live.end]), playing: true, time });
}

/** Plays a run at a steady pace, or as fast as it is computed if that is slower. */
export function livePlayer(live: LiveRun): Player {
  let time: number | undefined;
  return {
    advance(seconds) {
      const { params, view = {} } = currentExperiment();
      const { frames, isBusy } = useResults.getState();
      const [end, T] = [frames.at(-1)?.time ?? 0, Number(params[live.end])];
      const stretch = view.keepGoing ?? T;
      const waits =
        (isBusy && end < (1 - 1e-9) * T) || (view.keepGoing && (isBusy || isWhole(live)));
      time ??= view.time !== undefined && (view.time < end || waits) ? view.time : 0;
      time += (seconds * stretch) / SECONDS_A_RUN;
      if (waits) time = Math.min(time, end);
      else if (time > end + REST * stretch) time = 0;
      if (view.keepGoing && time >= T - LEAD * stretch && isWhole(live)) goOn(live, stretch);
      usePlayhead.setState({ time: Math.min(time, end) });
    },
    keep: keepFrame,
  };
}
