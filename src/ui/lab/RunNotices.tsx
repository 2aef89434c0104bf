import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { runName } from "../../experiment/study/study.ts";
import { costInWords } from "../runs/consent.ts";
import { consentToCost, restartRun, stopRun } from "../runs/engine.ts";
import { NOTICEABLE_MS, useLasting } from "../kit/pacing.ts";
import { useResults, warningsIn } from "../runs/results.ts";
import { useComparison } from "../state/study.ts";
import { StudyNotices } from "../features/study/StudyNotices.tsx";
import { Warning } from "../kit/Warning.tsx";

function ProgressNotice(): ReactNode {
  const progress = useResults((results) => results.progress);
  const isSlow = useLasting(progress !== undefined, NOTICEABLE_MS);
  if (!progress || !isSlow) return null;
  return (
    <div className="notice">
      <span>{progress.stage}</span>
      <progress aria-label={progress.stage} value={progress.fraction} />
      <button className="button" onClick={stopRun}>
        Stop
      </button>
    </div>
  );
}

/** Badges on the stage: how the run stands, and how far to trust it. */
export function RunNotices(): ReactNode {
  const { failure, asking, isStopped, isPreview } = useResults(
    useShallow(({ failure, asking, isStopped, isPreview }) => ({
      failure,
      asking,
      isStopped,
      isPreview,
    })),
  );
  const warnings = useResults(useShallow(warningsIn));
  const comparison = useComparison();
  const whose = comparison ? `Run ${runName(comparison.runs.length)}: ` : "";
  return (
    <div className="notices">
      {failure !== undefined && (
        <div className="notice danger">
          <p role="alert">{failure.reason}</p>
          {!failure.parameter && (
            <button className="button" onClick={restartRun}>
              Try again
            </button>
          )}
        </div>
      )}
      {asking && (
        <div className="notice warning">
          <p role="status">
            This run takes about {costInWords(asking)}. Until you start it, you see a coarse
            preview.
          </p>
          <button className="button primary" onClick={() => consentToCost(asking)}>
            Start it
          </button>
        </div>
      )}
      {warnings.map((warning) => (
        <Warning key={warning} text={whose + warning} />
      ))}
      {isStopped && (
        <div className="notice">
          <p role="status">Stopped. Whatever is faded is from an earlier or a coarser run.</p>
          <button className="button" onClick={restartRun}>
            Run again
          </button>
        </div>
      )}
      {isPreview && !asking && <p className="notice">Coarse preview</p>}
      <ProgressNotice />
      <StudyNotices />
    </div>
  );
}
