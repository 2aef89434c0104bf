import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { runName } from "../../experiment/study/study.ts";
import { StudyNotices } from "../features/study/StudyNotices.tsx";
import { NOTICEABLE_MS, READING_MS, useLasting, useThrottled } from "../kit/pacing.ts";
import { Warning } from "../kit/Warning.tsx";
import { costInWords, timeInWords } from "../runs/consent.ts";
import { awaitedTime } from "../runs/orders.ts";
import { runs } from "../runs/page-runs.ts";
import { useResults, warningsIn } from "../runs/results.ts";
import { timeLabel } from "../runs/time-label.ts";
import { useExperiment } from "../state/lab.ts";
import { usePlayhead } from "../state/playhead.ts";
import { useComparison } from "../state/study.ts";

function ProgressNotice(): ReactNode {
  const progress = useThrottled(
    useResults((results) => results.progress),
    READING_MS,
  );
  const isSlow = useLasting(
    useResults((results) => results.progress !== undefined),
    NOTICEABLE_MS,
  );
  const isStopped = useResults((results) => results.isStopped);
  const experiment = useExperiment((whole) => whole);
  const awaited = useResults((results) => awaitedTime(experiment, results, usePlayhead.getState()));
  if (!progress || !isSlow) return null;
  const { fraction, secondsLeft = 0 } = progress;
  const stage =
    awaited === undefined ? progress.stage : `Computing towards ${timeLabel(experiment, awaited)}`;
  return (
    <div className="notice">
      <span>{stage}</span>
      <progress aria-label={stage} value={fraction} />
      {secondsLeft >= 2 && (
        <span className="muted">{timeInWords(Math.round(secondsLeft))} left</span>
      )}
      {!isStopped && (
        <button className="button" onClick={() => runs.stop()}>
          Stop
        </button>
      )}
    </div>
  );
}

/** Badges on the stage: how the run stands, and how far to trust it. */
export function RunNotices(): ReactNode {
  const { failure, asking, isPreview } = useResults(
    useShallow(({ failure, asking, isPreview }) => ({ failure, asking, isPreview })),
  );
  const hasPreview = useResults(({ order }) => order?.job.preview);
  const warnings = useResults(useShallow(warningsIn));
  const comparison = useComparison();
  const whose = comparison ? `Run ${runName(comparison.runs.length)}: ` : "";
  return (
    <div className="notices">
      {failure !== undefined && (
        <div className="notice danger">
          <p role="alert">{failure.reason}</p>
          {!failure.parameter && (
            <button className="button" onClick={() => runs.goOn()}>
              Try again
            </button>
          )}
        </div>
      )}
      {asking && (
        <div className="notice warning">
          <p role="status">
            This run takes about {costInWords(asking)}.
            {hasPreview && " Until you start it, you see a coarse preview."}
          </p>
          <button className="button primary" onClick={() => runs.goOn()}>
            Start it
          </button>
        </div>
      )}
      {warnings.map((warning) => (
        <Warning key={warning} text={whose + warning} />
      ))}
      {isPreview && !asking && <p className="notice">Coarse preview</p>}
      <ProgressNotice />
      <StudyNotices />
    </div>
  );
}
