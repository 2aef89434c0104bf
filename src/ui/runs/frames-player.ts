/** Plays the frames of a run at a steady pace, or as fast as they are computed if that is slower. */
import { create } from "zustand";
import type { FramesClock } from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import { hasReached } from "../../contract/solver.ts";
import { messageOf } from "../../experiment/wording.ts";
import { currentExperiment, prolong, setTime, setView, useLab } from "../state/lab.ts";
import { usePlayhead, type Player } from "../state/playhead.ts";
import { awaitedTime } from "./orders.ts";
import { useResults } from "./results.ts";

const SECONDS_A_RUN = 12;
/** The last frame stays for this share of the playing time before playing starts again. */
const REST = 0.12;
/** Keep going computes the next stretch once less than this share of a stretch is left to play. */
const LEAD = 0.3;

/** Whether the run that is shown is the open experiment's own, and came to its end. */
function isWhole(clock: FramesClock): boolean {
  const { frames, solvedParams } = useResults.getState();
  const { params } = currentExperiment();
  return (
    JSON.stringify(solvedParams) === JSON.stringify(params) &&
    hasReached(frames.at(-1)?.time ?? 0, clock.end(params) ?? 0)
  );
}

export function finalTime(clock: FramesClock): number {
  return clock.end(currentExperiment().params) ?? useResults.getState().frames.at(-1)?.time ?? 0;
}

export function toggleKeepGoing(clock: FramesClock): void {
  const { view } = currentExperiment();
  if (view?.keepGoing) return setView({ keepGoing: undefined });
  const time = view?.playing ? view.time : useResults.getState().frame?.time;
  if (finalTime(clock) > 0) setView({ keepGoing: finalTime(clock), playing: true, time });
}

/** Why Keep going has switched itself off, until the experiment changes. */
export const useKeepGoingEnd = create<{ params?: Params; reason?: string }>(() => ({}));

function giveUp(reason: string): void {
  useKeepGoingEnd.setState({ params: currentExperiment().params, reason });
  setView({ keepGoing: undefined });
}

function goOn(clock: FramesClock, stretch: number, time: number): void {
  const { resolved, frame } = useResults.getState();
  if (!isWhole(clock)) return giveUp("The run has stopped before its final time.");
  try {
    prolong(
      clock.prolong?.(currentExperiment().params, resolved, stretch) ?? {},
      frame?.time ?? time,
    );
  } catch (error) {
    giveUp(messageOf(error));
  }
}

export function framesPlayer(clock: FramesClock): Player {
  let time: number | undefined;
  /** The run's final time at the previous tick. */
  let known: number | undefined;
  return {
    advance(seconds) {
      const { params, view = {} } = currentExperiment();
      const { frames, solvedParams, isStopped, failure, asking, order } = useResults.getState();
      const [computed, end] = [frames.at(-1)?.time ?? 0, finalTime(clock)];
      const keepsGoing = clock.prolong !== undefined && view.keepGoing !== undefined;
      const stretch = (keepsGoing && view.keepGoing) || end;
      const isGrowing = keepsGoing || !(solvedParams ?? failure ?? asking ?? isStopped);
      time ??= view.time !== undefined && (view.time < computed || isGrowing) ? view.time : 0;
      if (clock.end(params) !== undefined || solvedParams) {
        // When a slider changes the run's length, playing goes on at the same share of it.
        if (known && !order?.job.prolongs) time *= end / known;
        known = end;
      }
      // While the run is being computed, playing does not pass its latest frame.
      const later = time + (seconds * stretch) / SECONDS_A_RUN;
      if (isGrowing) time = Math.max(time, Math.min(later, computed));
      else time = later > computed + REST * stretch ? 0 : later;
      const isSettled =
        solvedParams !== undefined &&
        !order?.isMoving &&
        !order?.job.preview &&
        !useLab.getState().held;
      if (keepsGoing && isSettled && !isStopped && time >= computed - LEAD * stretch)
        goOn(clock, stretch, time);
      usePlayhead.setState({ time });
    },
    keep() {
      const { frame, frames, solvedParams } = useResults.getState();
      if (!frame) return;
      const isLast = frame === frames.at(-1);
      // A pause before the run reaches a link's time keeps that time. The final time is stored as undefined.
      const awaited = awaitedTime(currentExperiment(), useResults.getState(), { time });
      setTime(awaited ?? (isLast && solvedParams ? undefined : frame.time));
    },
  };
}
