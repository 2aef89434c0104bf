import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Popover } from "./Popover.tsx";
import { Warning } from "./Warning.tsx";

/** Warnings as one badge with their count, which opens. */
export function WarningBadge({ warnings }: { warnings: string[] }): ReactNode {
  const count = `${warnings.length} warning${warnings.length === 1 ? "" : "s"}`;
  const face = (
    <>
      <TriangleAlert aria-hidden />
      {count}
    </>
  );
  return (
    warnings.length > 0 && (
      <Popover label={count} face={face} className="warning-badge">
        {warnings.map((warning) => (
          <Warning key={warning} text={warning} />
        ))}
      </Popover>
    )
  );
}
