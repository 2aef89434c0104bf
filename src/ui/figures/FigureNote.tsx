import { useState, type ReactNode } from "react";
import { useLab } from "../state/lab.ts";
import { MathText } from "../kit/text/MathText.tsx";

/**
 * The note under a figure. One that goes during play keeps its room until the pause. The figure
 * would otherwise change size from frame to frame, and WebKit shows a black frame each time.
 */
export function FigureNote({ text }: { text: string }): ReactNode {
  const isPlaying = useLab(({ experiment }) => experiment?.view?.playing);
  const [last, setLast] = useState(text);
  const laidOut = text || (isPlaying ? last : "");
  if (laidOut !== last) setLast(laidOut);
  if (!laidOut) return null;
  return (
    <p className="muted" style={{ visibility: text ? undefined : "hidden" }}>
      <MathText text={laidOut} />
    </p>
  );
}
