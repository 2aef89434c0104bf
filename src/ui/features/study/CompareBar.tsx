import { SlidersHorizontal, X } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { differing, runName, type Comparison } from "../../../experiment/study/study.ts";
import { IconButton } from "../../kit/IconButton.tsx";
import { useExperiment } from "../../state/lab.ts";
import { useResults } from "../../runs/results.ts";
import { setStudy, swapWithPinned, unpin } from "../../state/study.ts";
import { canSubtract } from "./difference.ts";
import { Differences } from "./Differences.tsx";
import { runInk } from "./together.ts";

export function RunBadge({ run, count }: { run: number; count: number }): ReactNode {
  return (
    <b className="run-badge" style={{ "--ink": `var(--${runInk(run, count)})` } as CSSProperties}>
      {runName(run)}
    </b>
  );
}

/** The compared runs, under the figure with this id. */
export function CompareBar({ id, comparison }: { id: string; comparison: Comparison }): ReactNode {
  const { runs, difference } = comparison;
  const params = useExperiment((experiment) => experiment.params);
  const isField = useResults(
    ({ figures, frame }) =>
      canSubtract(figures[id]) ||
      (figures[id]?.kind === "lines" && Boolean(frame?.overlays?.[id]?.traces?.length)),
  );
  const live = runName(runs.length);
  return (
    <div className="compare-bar" role="group" aria-label="Compared runs">
      {runs.map((_, run) => (
        <span key={run} className="run">
          <RunBadge run={run} count={runs.length + 1} />
          <Differences run={run} />
          <IconButton
            label={`Give the controls to run ${runName(run)}`}
            icon={SlidersHorizontal}
            onClick={() => swapWithPinned(run)}
          />
          <IconButton label={`Remove run ${runName(run)}`} icon={X} onClick={() => unpin(run)} />
        </span>
      ))}
      <span className="run">
        <RunBadge run={runs.length} count={runs.length + 1} />
        <Differences run={runs.length} />
        <span className="muted">
          {differing([runs[runs.length - 1], params]).length > 0
            ? "live"
            : "live: now change anything"}
        </span>
      </span>
      {(isField || difference !== undefined) && (
        <select
          aria-label="Difference"
          value={difference ?? ""}
          onChange={({ target }) =>
            setStudy({ ...comparison, difference: target.value || undefined })
          }
        >
          <option value="">No difference</option>
          {runs.map((_, run) => (
            <option key={run} value={run}>
              Show {live} − {runName(run)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
