import type { ReactNode } from "react";
import type { Entry } from "./use-entry.ts";

export function Fault({ fault }: Pick<Entry, "fault">): ReactNode {
  return (
    fault && (
      <p id={fault.id} role="alert" className="notice danger fault">
        {fault.message}
      </p>
    )
  );
}
