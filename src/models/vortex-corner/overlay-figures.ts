/** The corner beside its polygon: the paper's Figures 11 and 12a, and its Table 3. */
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Figure, LinesFigure, SpaceFigure, Trace } from "../../contract/figures.ts";
import { gather } from "../filament/filament.ts";
import { placeTangents, tangentSetting } from "../filament/tangent-setting.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import { boxAround } from "./box.ts";
import { arcLengths, type Corner } from "./corner.ts";
import { placed, type Overlay, type Paths } from "./overlay.ts";

/** Of each arm. */
const MOST_CORNERS = 4000;
const MOST_IN_PLOT = 300;
/** Up to this many sides, the polygon's tangents are drawn as dots. */
const FEW_SIDES = 1100;
/** The s/√t out to which the curves are shown, and the spiral followed. */
const REACH = { curve: 24, spiral: 60 };
/** Empirical: the curves visibly part once the polygon's c₀ is off by this share. */
const LATE = 0.05;

/** `share` is how far along a side the figure reaches. */
function noteOn({ c0 }: Corner, { q, filament, recovered }: Overlay, share: number): string {
  const isLate = Math.abs(recovered / c0 - 1) > LATE;
  return (
    `The polygon with $l = ${texNumber(filament.polygon.l)}$ at $t = T_f/${q}$, for ` +
    `$|s| ≤ ${texNumber(share, 2)}\\,l$.` +
    (isLate ? " By then its other corners are felt: raise $q$ for a match." : "")
  );
}

function curvesFigure(corner: Corner, overlay: Overlay): SpaceFigure {
  const { q, filament } = overlay;
  const { polygon, n } = filament;
  const t = polygon.period / q;
  const step = polygon.l / q;
  // The polygon's corners are at the odd steps, and half a side ends on one.
  const last = Math.min(n, 2 * Math.floor((REACH.curve * Math.sqrt(t)) / step / 2) + 1);
  const ofPolygon = gather(
    filament,
    "X",
    tabulate(last + 1, (k) => 2 * k - last),
  );
  const s = arcLengths(corner, last * step, t, 0.2, Infinity);
  const { X } = placed(corner, polygon, s, t);
  const start = placed(corner, polygon, Float64Array.of(s[0], 0, -s[0]), 0).X;
  return {
    kind: "space",
    id: "overlay",
    summary: "The polygon round one of its corners, with the lone corner’s curve drawn over it.",
    note: noteOn(corner, overlay, last / q),
    ...boxAround([ofPolygon, X, start]),
    curves: [
      { name: "Polygon", points: ofPolygon, ink: "solution", style: "tube", shadow: true },
      { name: "One corner", points: X, ink: "companion", style: "line", isInFront: true },
      { name: "At the start", points: start, ink: "guide", style: "hairline" },
    ],
  };
}

function tangentsFigure(corner: Corner, overlay: Overlay): SpaceFigure {
  const { q, filament } = overlay;
  const { polygon, n } = filament;
  const { geometry, l } = polygon;
  const t = polygon.period / q;
  const reach = Math.min(l / 2, REACH.spiral * Math.sqrt(t));
  const last = Math.min((n - 1) / 2, MOST_CORNERS, Math.floor((reach * q) / (2 * l)));
  const steps = tabulate(2 * last + 1, (k) => 2 * (k - last));
  const ofPolygon = placeTangents(geometry, gather(filament, "T", steps));
  const s = arcLengths(corner, reach, t, 0.15, Infinity);
  const ofCorner = placeTangents(geometry, placed(corner, polygon, s, t).T);
  return {
    kind: "space",
    id: "overlay-tangent",
    summary: "The tangents of the polygon’s sides follow the double spiral of the lone corner.",
    note: noteOn(corner, overlay, reach / l),
    ...tangentSetting(geometry, Math.max(maxAbs(ofPolygon), maxAbs(ofCorner))),
    curves: [
      {
        name: "Sides of the polygon",
        points: ofPolygon,
        ink: "solution",
        style: steps.length <= FEW_SIDES ? "dots" : "line",
      },
      {
        name: "One corner",
        points: ofCorner,
        ink: "companion",
        style: "hairline",
        isInFront: steps.length > FEW_SIDES,
      },
    ],
  };
}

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

/** `others` are the same comparison at the paper's times. */
export function overlayFigures(
  corner: Corner,
  overlay: Overlay,
  others: Overlay[],
  paths: Paths,
): Figure[] {
  return [
    curvesFigure(corner, overlay),
    tangentsFigure(corner, overlay),
    mismatchFigure(overlay, others),
    pathsFigure(paths),
    recoveryFigure(corner, others),
  ];
}
