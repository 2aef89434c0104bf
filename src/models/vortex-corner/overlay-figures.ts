/** The corner beside its polygon: Figures 11 and 12a and Table 3 of de la Hoz, Kumar and Vega (2021). */
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Figure, LinesFigure, Trace } from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Corner } from "./corner.ts";
import { stageFigures } from "./overlay-stage.ts";
import type { Overlay, Paths } from "./overlay.ts";

const MOST_IN_PLOT = 300;

/** The mismatch along half a side. Where sides share a point of the plot, it is their largest. */
function mismatchTrace({ s, mismatch, filament }: Overlay): Pick<Trace, "x" | "y"> {
  // At s = 0 the two tangents are the same by symmetry, which a logarithm cannot show.
  const group = Math.ceil((s.length - 1) / MOST_IN_PLOT);
  const count = Math.ceil((s.length - 1) / group);
  return {
    x: tabulate(count, (k) => s[Math.min(s.length - 1, (k + 1) * group)] / filament.polygon.l),
    y: tabulate(count, (k) => maxAbs(mismatch.subarray(1 + k * group, 1 + (k + 1) * group))),
  };
}

function mismatchFigure(overlay: Overlay, others: Overlay[]): LinesFigure {
  const [first, last] = [others[0], others[others.length - 1]];
  return {
    kind: "lines",
    id: "mismatch",
    summary:
      "The distance between the two tangents along half a side. It is least at the corner, and " +
      `at most ${plainNumber(overlay.largestMismatch, 2)}. It falls as q grows.`,
    x: { title: "Arc length $s/l$", range: [0, 0.5] },
    y: { title: "Tangents apart", log: true },
    traces: [
      ...others.map((other, k): Trace => ({
        name: k === 0 ? `$q = ${first.q}, …, ${last.q}$` : undefined,
        ...mismatchTrace(other),
        ink: "guide",
      })),
      { name: `$q = ${overlay.q}$`, ...mismatchTrace(overlay), ink: "error" },
    ],
  };
}

function pathsFigure(paths: Paths): LinesFigure {
  return {
    kind: "lines",
    id: "paths",
    summary:
      "Over the first twentieth of a period the polygon’s corner wobbles about the straight " +
      "path of the lone corner.",
    note: "Up to $t = T_f/20$. The straight path has the slope $A_2/A_3$.",
    x: { title: "$X_2(0,t) - X_2(0,0)$" },
    y: { title: "$X_3(0,t)$" },
    traces: [
      { name: "Polygon", x: paths.polygonX2, y: paths.polygonX3, ink: "solution" },
      { name: "One corner", x: paths.cornerX2, y: paths.cornerX3, ink: "companion" },
    ],
  };
}

function recoveryFigure({ c0 }: Corner, others: Overlay[]): LinesFigure {
  const x = Float64Array.from(others, ({ q }) => q);
  const mismatch = Float64Array.from(others, ({ largestMismatch }) => largestMismatch);
  const error = Float64Array.from(others, ({ recovered }) => Math.abs(recovered - c0));
  const last = x.length - 1;
  const guide = (y: Float64Array, power: number): Trace => ({
    x,
    y: x.map((q) => 2 * y[last] * (x[last] / q) ** power),
    ink: "theory",
  });
  return {
    kind: "lines",
    id: "recovery",
    summary:
      "On log axes against q: the largest distance between the tangents falls like one over its " +
      "square root, and the error of the strength read off the polygon like one over q.",
    x: { title: "$q$", log: true },
    y: { title: "Error", log: true },
    traces: [
      { name: "Tangents", x, y: mismatch, ink: "error", style: "both" },
      { name: "$c_0$ from the polygon", x, y: error, ink: "solution", style: "both" },
      { ...guide(mismatch, 1 / 2), name: "Slopes $-1/2$ and $-1$" },
      guide(error, 1),
    ],
  };
}

/** `others` are the same comparison at the times of that table. */
export function overlayFigures(
  corner: Corner,
  overlay: Overlay,
  others: Overlay[],
  paths: Paths,
): Figure[] {
  return [
    ...stageFigures(corner, overlay),
    mismatchFigure(overlay, others),
    pathsFigure(paths),
    recoveryFigure(corner, others),
  ];
}
