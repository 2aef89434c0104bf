import { useMemo } from "react";
import type { Figure } from "../../../contract/figures.ts";
import { brushOf } from "../../../contract/model.ts";
import type { StrokesParameter } from "../../../contract/parameters.ts";
import { painterOf, paintOver, type BrushStroke } from "../../../numerics/paint.ts";
import { useModel, useView } from "../../state/lab.ts";
import { useBrush } from "./brush.ts";

function withPaint(
  figure: Figure,
  strokes: BrushStroke[],
  fields: StrokesParameter["fields"],
): Figure {
  if (figure.kind === "lines") {
    const traces = figure.traces.map((trace) => {
      const name = fields.find(({ ink }) => ink === trace.ink)?.name;
      const own = strokes.filter(({ field = fields[0].name }) => field === name);
      if (own.length === 0) return trace;
      const y = trace.y.slice();
      paintOver(y, { x: trace.x }, own);
      return { ...trace, y };
    });
    return { ...figure, traces };
  }
  if (figure.kind !== "space" || !figure.surface?.heights) return figure;
  const { points, heights } = figure.surface;
  const paint = painterOf(strokes);
  const painted = heights.map((u, i) => paint(points[3 * i], points[3 * i + 1], u));
  return { ...figure, curves: [], surface: { ...figure.surface, heights: painted } };
}

/** Whether the brush is on, and paints on this figure. */
export function useBrushOn(id: string): boolean {
  const canPaint = brushOf(useModel())?.view === id;
  return (useView("brush") ?? false) && canPaint;
}

/** The figure with the strokes that the solver has not shown yet, so that painting never waits. */
export function usePainted(id: string, figure: Figure | undefined): Figure | undefined {
  const { view, fields } = brushOf(useModel()) ?? {};
  const active = useBrush((brush) => view === id && brush.activeStroke);
  const pending = useBrush((brush) => view === id && brush.pendingStrokes);
  return useMemo(() => {
    const strokes = [...(pending || []), ...(active ? [active] : [])];
    return figure && fields && strokes.length > 0 ? withPaint(figure, strokes, fields) : figure;
  }, [figure, fields, active, pending]);
}
