import type { ReactNode } from "react";

/** Why an entry was refused, and the id of the element that says so. */
export interface EntryFault {
  id: string;
  message: string;
}

export function Fault({ fault }: { fault?: EntryFault }): ReactNode {
  return (
    fault && (
      <p id={fault.id} role="alert" className="notice danger fault">
        {fault.message}
      </p>
    )
  );
}
