import { useEffect, useEffectEvent } from "react";

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof Element && !!target.closest("dialog, input[type=text], textarea, select")
  );
}

/** Whether the focused element has its own use for the key. */
function isTaken(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (isTyping(event)) return true;
  if (key === " ")
    return target.matches("button, summary, input[type=checkbox], input[type=radio]");
  return key.startsWith("Arrow") && target.matches("input");
}

/** Page-wide keys, by `KeyboardEvent.key`. */
export function useShortcuts(actions: Record<string, (event: KeyboardEvent) => void>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented);
    if (!isPlain || !Object.hasOwn(actions, event.key) || isTaken(event)) return;
    event.preventDefault();
    actions[event.key](event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
