import { useLayoutEffect, useRef, type RefObject } from "react";
import { create } from "zustand";
import { useLab, type LabState } from "./lab.ts";
import { useThrottled } from "../kit/pacing.ts";

/** The opening of an experiment that the report on show belongs to. It follows `opened` when the run first reports. */
export const useReportedOpening = create<{ opened?: number }>(() => ({}));

/**
 * For an element whose contents change with the run, and which would move what is beside it. While a
 * control is held it keeps its height. Otherwise it can grow, but shrinks only for another experiment,
 * another view, or another width.
 */
export function useSteady<Kind extends HTMLElement>(): RefObject<Kind | null> {
  const element = useRef<Kind>(null);
  useLayoutEffect(() => {
    const own = element.current;
    if (!own) return;
    let width = 0;
    const forget = (): void => void (own.style.minHeight = "");
    const keep = (): string => `${own.getBoundingClientRect().height}px`;
    let request = 0;
    const observer = new ResizeObserver(([{ borderBoxSize }]) => {
      const [{ inlineSize, blockSize }] = borderBoxSize;
      cancelAnimationFrame(request);
      if (Math.round(inlineSize) === width) own.style.minHeight = `${blockSize}px`;
      else request = requestAnimationFrame(restart);
      width = Math.round(inlineSize);
    });
    function restart(): void {
      forget();
      observer.unobserve(own as Kind);
      observer.observe(own as Kind);
    }
    const sceneOf = ({ opened, experiment }: LabState): string =>
      String([
        opened,
        experiment?.view?.stage,
        experiment?.view?.brush,
        experiment?.view?.expression,
        experiment?.study?.kind,
      ]);
    observer.observe(own);
    // The store tells of a change before the page is drawn, so the height is still the one from before it.
    const stop = useLab.subscribe((lab, before) => {
      if (lab.held !== before.held) own.style.maxHeight = lab.held ? keep() : "";
      if (sceneOf(lab) !== sceneOf(before)) restart();
    });
    // Until then, the element held what the experiment before had delivered.
    const stopAwaiting = useReportedOpening.subscribe(restart);
    return () => {
      cancelAnimationFrame(request);
      observer.disconnect();
      stop();
      stopAwaiting();
    };
  }, []);
  return element;
}

/** While a slider is held, typeset text changes only this often: laying it out takes much of a frame. */
const TYPESET_MS = 200;

export function useTypesetPace<Value>(value: Value): Value {
  return useThrottled(value, useLab((lab) => lab.held !== undefined) ? TYPESET_MS : 0);
}
