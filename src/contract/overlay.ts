import type { Figure, Overlay } from "./figures.ts";

/** The figure with what a frame adds to it. */
export function withOverlay(base: Figure, overlay: Overlay | undefined): Figure {
  if (!overlay) return base;
  const { traces = [], curves = [], heights } = overlay;
  if (base.kind === "lines") return { ...base, traces: [...base.traces, ...traces] };
  if (base.kind !== "space") return base;
  // For a moment the frame may be that of another mesh than the report's.
  const { surface } = base;
  const fits = heights && surface?.points.length === 3 * heights.length;
  return {
    ...base,
    curves: [...base.curves, ...curves],
    surface: fits ? { ...surface, heights } : surface,
  };
}
