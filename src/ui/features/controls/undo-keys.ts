import { redo, undo } from "../../state/undo.ts";

/** Where the browser's own undo applies: in a dialog, and in text that is typed and not yet used. */
const TEXT = "dialog, textarea, input[type=text]:not([data-unedited])";

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y. On a Mac, Command stands for Ctrl. */
export function followUndoKeys(): () => void {
  function onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isUndoKey = (event.ctrlKey || event.metaKey) && !event.altKey && ["z", "y"].includes(key);
    if (!isUndoKey || (event.target instanceof Element && event.target.closest(TEXT))) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else undo();
  }
  window.addEventListener("keydown", onKey);
  return () => window.removeEventListener("keydown", onKey);
}
