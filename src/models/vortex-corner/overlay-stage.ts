/** The corner over its polygon on the stage. The timeline runs from the start to 1/q of the polygon's period. */
import type { Frame, SpaceCurve, SpaceFigure } from "../../contract/figures.ts";
import { texNumber } from "../../contract/number-text.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import { exactFilament, gather, type Filament } from "../../numerics/filament/filament.ts";
import { placeTangents, tangentSetting } from "../filament/tangent-setting.ts";
import { boxAround } from "./box.ts";
import { arcLengths, type Corner } from "./corner.ts";
import { placed, twiceOdd, type Overlay } from "./overlay.ts";

/** Of each arm: at the end of the timeline, and before it. */
const MOST_CORNERS = { end: 4000, before: 300 };
/** Up to this many sides, the polygon's tangents are drawn as dots. */
const FEW_SIDES = 1100;
/** The s/√t out to which the curves are shown, and the spiral followed. */
const REACH = { curve: 24, spiral: 60 };
/** Empirical: the curves visibly part once the polygon's c₀ is off by this share. */
const LATE = 0.05;
/** Before the end of the timeline, a polygon is built only for denominators up to this. */
const MOST_PARTS = { full: 12_000, preview: 2000 };

/** The polygon at 1/q of its period, or with an infinite q at the start. Without a filament only the corner is drawn. */
interface Moment {
  q: number;
  filament?: Filament;
  mostCorners: number;
}

/** How far along a side the curves are shown, as a share of it. It ends on one of the last polygon's corners. */
function shownShare({ q, filament: { polygon, n } }: Overlay): number {
  const reach = (REACH.curve * Math.sqrt(polygon.period / q) * q) / polygon.l;
  return Math.min(n, 2 * Math.floor(reach / 2) + 1) / q;
}

function spiralShare({ q, filament: { polygon } }: Overlay): number {
  return Math.min(0.5, (REACH.spiral * Math.sqrt(polygon.period / q)) / polygon.l);
}

function startOf(corner: Corner, overlay: Overlay): Float64Array {
  const { polygon } = overlay.filament;
  const reach = shownShare(overlay) * polygon.l;
  return placed(corner, polygon, Float64Array.of(-reach, 0, reach), 0).X;
}

function curvesAt(
  corner: Corner,
  overlay: Overlay,
  { q, filament, mostCorners }: Moment,
): SpaceCurve[] {
  const { polygon } = overlay.filament;
  const [share, t] = [shownShare(overlay), polygon.period / q];
  // The polygon's corners are at the odd steps.
  const last = 2 * Math.round((share * q - 1) / 2) + 1;
  const count = Math.min(last, 2 * mostCorners);
  const ofPolygon = filament
    ? gather(
        filament,
        "X",
        tabulate(count + 1, (k) => 2 * Math.round((k * last) / count) - last),
      )
    : t === 0
      ? startOf(corner, overlay)
      : new Float64Array();
  const s = arcLengths(
    corner,
    share * polygon.l,
    t,
    q === overlay.q ? 0.2 : 0.45,
    1.05 * REACH.curve,
  );
  return [
    { name: "Polygon", points: ofPolygon, ink: "solution", style: "tube", shadow: true },
    {
      name: "One corner",
      points: placed(corner, polygon, s, t).X,
      ink: "companion",
      style: "line",
      isInFront: true,
    },
  ];
}

/** The lone corner's tangent draws the same spiral at all times. */
function spiralOf(corner: Corner, overlay: Overlay): Float64Array {
  const { polygon } = overlay.filament;
  const t = polygon.period / overlay.q;
  const s = arcLengths(corner, spiralShare(overlay) * polygon.l, t, 0.15, Infinity);
  return placeTangents(corner.geometry, placed(corner, polygon, s, t).T);
}

function tangentsAt(
  corner: Corner,
  overlay: Overlay,
  { q, filament, mostCorners }: Moment,
): SpaceCurve {
  const { polygon } = overlay.filament;
  const sides = { name: "Sides of the polygon", ink: "solution", style: "dots" } as const;
  if (!filament) {
    const arms =
      q === Infinity ? placed(corner, polygon, Float64Array.of(-1, 1), 0).T : new Float64Array();
    return { ...sides, points: placeTangents(corner.geometry, arms) };
  }
  const reach = spiralShare({ ...overlay, q });
  const last = Math.min((filament.n - 1) / 2, mostCorners, Math.floor((reach * q) / 2));
  const steps = tabulate(2 * last + 1, (k) => 2 * (k - last));
  const points = placeTangents(corner.geometry, gather(filament, "T", steps));
  return { ...sides, points, style: steps.length <= FEW_SIDES ? "dots" : "line" };
}

/** `share` is how far along a side the figure reaches. */
function noteOn({ c0 }: Corner, { q, filament, recovered }: Overlay, share: number): string {
  const isLate = Math.abs(recovered / c0 - 1) > LATE;
  return (
    `The polygon with $l = ${texNumber(filament.polygon.l)}$, for $|s| ≤ ${texNumber(share, 2)}\\,l$. ` +
    `The timeline ends at its time $T_f/${q}$.` +
    (isLate ? " By then its other corners are felt: raise $q$ for a match." : "")
  );
}

/** What stays still. `withPolygon` adds the rest to each frame. */
export function stageFigures(corner: Corner, overlay: Overlay): SpaceFigure[] {
  const end = { ...overlay, mostCorners: MOST_CORNERS.end };
  const [start, spiral] = [startOf(corner, overlay), spiralOf(corner, overlay)];
  const tangents = tangentsAt(corner, overlay, end);
  return [
    {
      kind: "space",
      id: "overlay",
      summary: "The polygon round one of its corners, with the lone corner’s curve drawn over it.",
      note: noteOn(corner, overlay, shownShare(overlay)),
      ...boxAround([start, ...curvesAt(corner, overlay, end).map(({ points }) => points)]),
      curves: [{ name: "At the start", points: start, ink: "guide", style: "hairline" }],
    },
    {
      kind: "space",
      id: "overlay-tangent",
      summary: "The tangents of the polygon’s sides follow the double spiral of the lone corner.",
      note: noteOn(corner, overlay, spiralShare(overlay)),
      ...tangentSetting(corner.geometry, Math.max(maxAbs(tangents.points), maxAbs(spiral))),
      curves: [
        {
          name: "One corner",
          points: spiral,
          ink: "companion",
          style: "hairline",
          isInFront: tangents.style === "line",
        },
      ],
    },
  ];
}

/** The frame with the polygon and the corner at this share of the timeline, or as near as a denominator 2 mod 4 comes. */
export function* withPolygon(
  frame: Frame,
  corner: Corner,
  overlay: Overlay,
  share: number,
  isPreview: boolean,
): Task<Frame> {
  const q = share > 0 ? twiceOdd(overlay.q / share) : Infinity;
  const isEnd = q === overlay.q;
  const filament = isEnd
    ? overlay.filament
    : q <= MOST_PARTS[isPreview ? "preview" : "full"]
      ? yield* exactFilament(overlay.filament.polygon, { p: 1, q })
      : undefined;
  const moment = { q, filament, mostCorners: MOST_CORNERS[isEnd ? "end" : "before"] };
  return {
    ...frame,
    caption: filament ? `Polygon at 1/${q}` : share > 0 ? "No polygon yet" : "",
    overlays: {
      ...frame.overlays,
      overlay: { curves: curvesAt(corner, overlay, moment) },
      "overlay-tangent": { curves: [tangentsAt(corner, overlay, moment)] },
    },
  };
}
