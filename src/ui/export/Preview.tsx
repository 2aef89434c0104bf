import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { messageOf } from "../../experiment/wording.ts";

interface Props {
  /** A new one draws anew. Without one, the reason shows. */
  draw?: () => Promise<HTMLCanvasElement>;
  reason?: string;
  onFault(fault: string | undefined): void;
}

/** Typing a size must not draw a picture for each digit. */
const DELAY_MS = 120;

export function Preview({ draw, reason, onFault }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const report = useEffectEvent(onFault);
  useEffect(() => {
    let isCurrent = true;
    function show(canvas?: HTMLCanvasElement, fault?: string): void {
      if (!isCurrent) return;
      holder.current?.replaceChildren(canvas ?? "");
      report(fault);
    }
    const timer = setTimeout(() => {
      if (draw) draw().then(show, (error: unknown) => show(undefined, messageOf(error)));
      else show();
    }, DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [draw]);
  return (
    <div className="export-preview">
      <div ref={holder} role="img" aria-label="Preview" hidden={!draw} />
      <p role="status">{reason}</p>
    </div>
  );
}
