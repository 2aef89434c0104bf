import type { Figure, Overlay, SpaceAxis, SpaceFigure } from "./figures.ts";

/** The box keeps its size, unless the frame is ahead of the report and needs more. */
function centred([x, y, z]: SpaceFigure["axes"], focus: Overlay["focus"]): SpaceFigure["axes"] {
  const moved = (axis: SpaceAxis, i: number): SpaceAxis => {
    if (!focus) return axis;
    const half = Math.max((axis.range[1] - axis.range[0]) / 2, focus.reach[i]);
    return { ...axis, range: [focus.centre[i] - half, focus.centre[i] + half] };
  };
  return [moved(x, 0), moved(y, 1), moved(z, 2)];
}

/** The figure with what a frame adds to it. */
export function withOverlay(base: Figure, overlay: Overlay | undefined): Figure {
  if (!overlay) return base;
  const { traces = [], curves = [], heights, focus } = overlay;
  if (base.kind === "lines") return { ...base, traces: [...base.traces, ...traces] };
  if (base.kind !== "space") return base;
  // For a moment the frame may be that of another mesh than the report's.
  const { surface } = base;
  const fits = heights && surface?.points.length === 3 * heights.length;
  return {
    ...base,
    axes: centred(base.axes, focus),
    curves: [...base.curves, ...curves],
    surface: fits ? { ...surface, heights } : surface,
  };
}
