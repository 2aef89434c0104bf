import { Play, RotateCw, Square } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { runsOf, secondsOf } from "../../../experiment/verify/plan.ts";
import { durationInWords } from "../../../published/wording.ts";
import type { Row } from "../../../published/declarations.ts";
import { pool } from "../../runs/pool.ts";
import { compute, missingRuns, stop, usePublished } from "../../runs/published.ts";

interface Props {
  rows: readonly Row[];
  /** What it computes, for those who do not see where it stands. */
  subject: string;
  /** Whether the subject is shown too, on the page's main button. */
  isMain?: boolean;
  onCompute?(): void;
}

/** Shows the cost first. It stays one button, so that the focus is kept from Compute to Stop and back. */
export function ComputeButton({ rows, subject, isMain, onCompute }: Props): ReactNode {
  const runs = useMemo(() => runsOf(rows), [rows]);
  const outcomes = usePublished((state) => state.outcomes);
  const missing = missingRuns(rows, outcomes);
  const isBusy = usePublished(
    ({ pending }) => missing.length > 0 && missing.every(({ key }) => pending.has(key)),
  );
  if (runs.length === 0) return null;

  const [Icon, verb] = isBusy
    ? [Square, "Stop"]
    : missing.length > 0
      ? [Play, "Compute"]
      : [RotateCw, "Repeat"];
  const seconds = secondsOf(missing.length > 0 ? missing : runs, pool.length);
  function onClick(): void {
    if (isBusy) return stop(rows);
    compute(rows);
    onCompute?.();
  }
  return (
    <button type="button" className={`button compute ${isMain ? "primary" : ""}`} onClick={onClick}>
      <Icon aria-hidden />
      <span>
        {verb} <span className={isMain ? undefined : "visually-hidden"}>{subject}</span>
      </span>
      {!isBusy && <span className="cost">≈ {durationInWords(seconds)}</span>}
    </button>
  );
}
