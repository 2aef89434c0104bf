import { useEffect } from "react";
import { create } from "zustand";

/** How much larger type and lines are on a projector. */
const PRESENTING_SCALE = 1.35;

export const usePresenting = create<boolean>(() => false);

export function useScale(): number {
  return usePresenting() ? PRESENTING_SCALE : 1;
}

function setPresenting(isOn: boolean): void {
  const { dataset, style } = document.documentElement;
  style.setProperty("--presenting-scale", String(PRESENTING_SCALE));
  if (isOn) dataset.presenting = "";
  else delete dataset.presenting;
  usePresenting.setState(isOn, true);
}

export function present(): void {
  setPresenting(true);
  // Where the browser has no full screen, or refuses it, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  setPresenting(false);
  if (document.fullscreenElement) void document.exitFullscreen();
}

/** Whether the page is presenting. It stops with Esc, with the full screen, and with the page. */
export function usePresentation(): boolean {
  const isOn = usePresenting();
  useEffect(() => {
    if (!isOn) return;
    const listening = new AbortController();
    document.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement || stopPresenting(),
      listening,
    );
    window.addEventListener(
      "keydown",
      (event) => {
        // A clicker's button for starting a show sends F5, which must not reload the page.
        if (event.key === "F5") event.preventDefault();
        const isFree = !event.defaultPrevented && !document.querySelector("dialog[open]");
        if (event.key === "Escape" && isFree) stopPresenting();
      },
      listening,
    );
    // A slider that kept the focus would take the clicker's arrows.
    window.addEventListener(
      "pointerup",
      () => document.querySelector<HTMLElement>(".slider:focus, [type=radio]:focus")?.blur(),
      listening,
    );
    return () => listening.abort();
  }, [isOn]);
  useEffect(() => stopPresenting, []);
  return isOn;
}
