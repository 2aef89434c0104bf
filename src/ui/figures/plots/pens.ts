/** How a trace is drawn, alike in the page and in an export. */
import type { Trace } from "../../../contract/figures.ts";

const PATTERNS = [[], [2, 2.5], [9, 3, 2, 3]];

/** In pixels. Theory is finer than the result, so that both show where they coincide. */
export function lineOf({ name, x, ink, style, pattern = 0 }: Trace): {
  width: number;
  dash: number[];
} {
  const isFine = style === "hairline" || (ink === "guide" && !name);
  const isCrowded = x.length > 1500;
  if (ink === "theory") return { width: isFine || isCrowded ? 0.8 : 1.3, dash: [4, 3] };
  const width = isFine ? 0.9 : isCrowded ? 1.7 : 2.1;
  return { width, dash: PATTERNS[pattern % PATTERNS.length] };
}

/** Theory goes on top. */
export function inDrawingOrder(traces: readonly Trace[]): Trace[] {
  return traces.toSorted((a, b) => Number(a.ink === "theory") - Number(b.ink === "theory"));
}

const DOTS = { line: 0, hairline: 0, both: 5, points: 10, dots: 6, cloud: 3 };

/** The diameter of the trace's marks in pixels, and 0 if it has none. */
export function dotOf({ style = "line" }: Pick<Trace, "style">): number {
  return DOTS[style];
}

export function hasLine(trace: Pick<Trace, "style">): boolean {
  return trace.style === "both" || dotOf(trace) === 0;
}

/** A cloud is pale, so that its density shows, and any line across it. */
export function opacityOf({ style }: Pick<Trace, "style">): number {
  return style === "cloud" ? 0.5 : 1;
}
