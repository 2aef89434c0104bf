import type { ReactNode } from "react";
import type { Entry } from "./use-entry.ts";

interface Props {
  entry: Entry;
  /** Takes a paste of several lines. */
  onPaste(text: string): void;
  label: string;
  describedBy?: string;
}

/** A field for corners, which also takes a pasted table. */
export function PastedField({ entry, onPaste, label, describedBy }: Props): ReactNode {
  return (
    <input
      {...entry.field}
      className="formula-field"
      placeholder="Type or paste other corners"
      aria-label={label}
      aria-describedby={describedBy}
      onPaste={(event) => {
        // A text field would drop the line breaks, which part the corners of a table.
        const text = event.clipboardData.getData("text");
        if (!/[\r\n]/.test(text.trim())) return;
        event.preventDefault();
        entry.attempt(() => onPaste(text));
      }}
    />
  );
}
