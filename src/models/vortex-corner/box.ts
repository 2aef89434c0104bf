import type { Interval, SpaceFigure } from "../../contract/figures.ts";
import { stretchFor } from "../filament/stretch.ts";

/** The range of each coordinate over several curves. */
function boundsOf(curves: Float64Array[]): Interval[] {
  return [0, 1, 2].map((axis): Interval => {
    let [low, high] = [Infinity, -Infinity];
    for (const points of curves) {
      for (let i = axis; i < points.length; i += 3) {
        low = Math.min(low, points[i]);
        high = Math.max(high, points[i]);
      }
    }
    return [low, high];
  });
}

/** A box round the curves. Where they are nearly flat, it is stretched so that the waves show. */
export function boxAround(curves: Float64Array[]): Pick<SpaceFigure, "setting" | "axes"> {
  const bounds = boundsOf(curves);
  const width = Math.max(...bounds.map(([from, to]) => to - from));
  // A straight line, or the corner before it moves, has no extent of its own along some axis.
  const [x, y, z] = bounds.map(([from, to]): Interval =>
    to - from > 1e-9 * width ? [from, to] : [from - 0.1 * width, to + 0.1 * width],
  );
  return {
    setting: "box",
    axes: [
      { title: "$X_1$", range: x },
      { title: "$X_2$", range: y, stretch: stretchFor(y, width, 0.3) },
      { title: "$X_3$", range: z, stretch: stretchFor(z, width, 0.18) },
    ],
  };
}
