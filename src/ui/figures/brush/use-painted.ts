import { useMemo } from "react";
import type { Figure } from "../../../contract/figures.ts";
import { brushOf } from "../../../contract/model.ts";
import { painterOf, type BrushStroke } from "../../../numerics/paint.ts";
import { useModel, useView } from "../../state/lab.ts";
import { useBrush } from "./brush.ts";

function withPaint(figure: Figure, strokes: BrushStroke[]): Figure {
  const paint = painterOf(strokes);
  if (figure.kind === "lines") {
    const traces = figure.traces.map((trace) =>
      trace.ink === "solution"
        ? { ...trace, y: trace.y.map((u, i) => paint(trace.x[i], 0, u)) }
        : trace,
    );
    return { ...figure, traces };
  }
  if (figure.kind !== "space" || !figure.surface?.heights) return figure;
  const { points, heights } = figure.surface;
  const painted = heights.map((u, i) => paint(points[3 * i], points[3 * i + 1], u));
  return { ...figure, curves: [], surface: { ...figure.surface, heights: painted } };
}

/** Whether the brush paints on this figure: always, and at present. */
export function useBrushOn(id: string): { canPaint: boolean; isOn: boolean } {
  const canPaint = brushOf(useModel())?.view === id;
  return { canPaint, isOn: (useView("brush") ?? false) && canPaint };
}

/** The figure with the strokes that the solver has not shown yet, so that painting never waits. */
export function usePainted(id: string, figure: Figure | undefined): Figure | undefined {
  const { canPaint } = useBrushOn(id);
  const wet = useBrush((brush) => canPaint && brush.wet);
  const drying = useBrush((brush) => canPaint && brush.drying?.strokes);
  return useMemo(() => {
    const strokes = [...(drying || []), ...(wet ? [wet] : [])];
    return figure && strokes.length > 0 ? withPaint(figure, strokes) : figure;
  }, [figure, wet, drying]);
}
