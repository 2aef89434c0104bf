import { useEffect, useEffectEvent } from "react";
import { usePresenting } from "../../state/presenting.ts";

const PAGE_KEYS: Record<string, number> = { PageDown: 1, PageUp: -1 };
const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** A clicker sends the page keys, or arrows. Those count only while presenting, and outside a control. */
export function useClicker(move: (by: number) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]"))
      return;
    const isInControl =
      target instanceof Element &&
      target.matches("input, select, [role=application], [role=slider]");
    const by =
      PAGE_KEYS[key] ??
      (usePresenting.getState() && !isInControl && !event.shiftKey ? ARROWS[key] : undefined);
    if (!by) return;
    event.preventDefault();
    event.stopPropagation();
    move(by);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    window.addEventListener("keydown", listener, true);
    return () => window.removeEventListener("keydown", listener, true);
  }, []);
}
