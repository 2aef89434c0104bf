/** What the lab, a lesson and an embed share: the runs, and the stage with its timeline. */
import { useLayoutEffect, type ReactNode } from "react";
import { followUndoKeys } from "../features/controls/undo-keys.ts";
import { FractionTimeline } from "../features/timeline/FractionTimeline.tsx";
import { FramesTimeline } from "../features/timeline/FramesTimeline.tsx";
import { startBrush } from "../figures/brush/brush.ts";
import { startRuns } from "../runs/page-runs.ts";
import { startPlayback } from "../runs/playback.ts";
import { useResults } from "../runs/results.ts";
import { useStudy } from "../runs/study-results.ts";
import { close, useClock, useModel } from "../state/lab.ts";
import { recordSteps } from "../state/undo.ts";
import { Stage } from "./Stage.tsx";
import "./lab.css";

/** Runs whatever is opened, for as long as the page is there. `follow` starts what opens it. */
export function useRuns(follow?: () => () => void): void {
  useLayoutEffect(() => {
    const stops = [
      startRuns(),
      startPlayback(),
      startBrush(),
      recordSteps(),
      followUndoKeys(),
      follow?.(),
    ];
    return () => {
      stops.forEach((stop) => stop?.());
      close();
    };
  }, [follow]);
}

export function useRunState(): "running" | "done" | "failed" {
  const isStudying = useStudy((study) => study.isBusy);
  return useResults(({ failure, isBusy }) =>
    failure ? "failed" : isBusy || isStudying ? "running" : "done",
  );
}

export function StageAndTime(): ReactNode {
  const { id } = useModel();
  const clock = useClock();
  return (
    <>
      <Stage key={id} />
      {clock.kind === "fraction" && <FractionTimeline key={`${id} time`} clock={clock} />}
      {clock.kind === "frames" && <FramesTimeline key={`${id} time`} clock={clock} />}
    </>
  );
}
