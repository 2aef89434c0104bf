import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { runName } from "../../experiment/study/study.ts";
import { WarningBadge } from "../kit/WarningBadge.tsx";
import { useResults, warningsIn } from "../runs/results.ts";
import { useStudy } from "../runs/study-results.ts";
import { useComparison } from "../state/study.ts";

/** The warnings of the run, and of any that it is compared with, as one badge that opens. */
export function Warnings(): ReactNode {
  const comparison = useComparison();
  const whose = comparison ? `Run ${runName(comparison.runs.length)}: ` : "";
  const own = useResults(useShallow(warningsIn)).map((warning) => whose + warning);
  const ofPinned = useStudy(
    useShallow(({ pinned }) =>
      pinned.flatMap((results, run) =>
        results.failure
          ? `Run ${runName(run)} failed: ${results.failure.reason}`
          : warningsIn(results).map((warning) => `Run ${runName(run)}: ${warning}`),
      ),
    ),
  );
  const warnings = [...new Set([...own, ...ofPinned])];
  return (
    <div className="warnings" aria-live="polite">
      <WarningBadge warnings={warnings} />
    </div>
  );
}
