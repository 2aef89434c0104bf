import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Work } from "./use-work.ts";

interface Props {
  work: Work;
  /** What is wrong with the choices. */
  fault?: string;
  /** Undefined while there is nothing to do. */
  onAct?: () => void;
  label?: string;
}

/** The button that starts the work, and stops it. It is one element, so that it keeps the focus. */
export function Actions({ work, fault = work.fault, onAct, label = "Download" }: Props): ReactNode {
  const { progress } = work;
  return (
    <>
      {fault && (
        <p role="alert" className="notice danger">
          {fault}
        </p>
      )}
      <div className="export-actions">
        <button
          className={progress ? "button" : "button primary"}
          disabled={!progress && !onAct}
          onClick={progress ? work.stop : onAct}
        >
          {!progress && label === "Download" && <Download aria-hidden />}
          {progress ? "Stop" : label}
        </button>
        {progress && (
          <>
            <progress aria-label="Progress" value={progress.fraction} />
            <span className="muted">{progress.stage}</span>
          </>
        )}
        <p role="status" className="muted">
          {work.outcome}
        </p>
      </div>
    </>
  );
}
