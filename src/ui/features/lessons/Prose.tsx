import type { ReactNode } from "react";
import { MathText } from "../../kit/text/MathText.tsx";

/** A lesson's text: paragraphs, parted by blank lines. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(/\n\s*\n/).map(
    (paragraph, i) =>
      paragraph.trim() && (
        <p key={i} className="prose">
          <MathText text={paragraph} />
        </p>
      ),
  );
}
