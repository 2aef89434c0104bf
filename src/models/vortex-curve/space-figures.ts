/** The filament and its tangent in space. A report sets their boxes and colours, and each frame adds its curves. */
import {
  PROBE_INKS,
  type Interval,
  type Overlay,
  type SpaceCurve,
  type SpaceFigure,
  type Tint,
} from "../../contract/figures.ts";
import type { Vector } from "../../numerics/filament/vector.ts";
import { tabulate } from "../../numerics/sampling.ts";
import type { Timed } from "../../simulation/simulation.ts";
import { tangentSetting } from "../filament/tangent-setting.ts";
import type { Law, Shape, Strand } from "./law.ts";
import type { Row } from "./row.ts";

/** The box is this much larger than the curve, and no side of it is shorter than this share of the longest. */
const BOX = { margin: 1.12, shortest: 0.5, shortestAtBend: 0.25 };
const MOST_TRAILS = 8;
/** The colours reach at most this multiple of the first curvature, so that one late kink does not darken the whole run. */
const BRIGHTEST = 5;

export function largestCurvature(rows: readonly Row[]): number {
  const most = Math.max(...rows.map((row) => row.largestCurvature));
  // A straight line has only rounding errors to show.
  return Math.max(most, 0.01 / rows[0].length);
}

function tintsOf(rows: readonly Row[]): Tint[] {
  const curvature = Math.min(
    largestCurvature(rows),
    BRIGHTEST * largestCurvature(rows.slice(0, 1)),
  );
  const torsions = rows.map((row) => row.largestTorsion).sort((a, b) => a - b);
  const torsion = Math.max(torsions[Math.floor(0.8 * (torsions.length - 1))], 0.05 * curvature);
  return [
    {
      name: "curvature",
      label: "Curvature",
      colour: { title: "$κ$", range: [0, 1.1 * curvature], signed: false },
    },
    {
      name: "torsion",
      label: "Torsion",
      colour: { title: "$τ$", range: [-1.1 * torsion, 1.1 * torsion], signed: true },
    },
  ];
}

/** The ranges of the box that follows the curve, as it stands at the start, and of the one that holds its whole path. */
function boxesOf(
  { form }: Law,
  rows: readonly Row[],
): { following: Interval[]; whole: Interval[] } {
  const most = (of: (row: Row) => number): number => Math.max(...rows.map(of));
  const about = (middle: number, half: number): Interval => [middle - half, middle + half];
  const reaches = [0, 1, 2].map((i) => most(({ reach }) => reach[i]));
  const least = (form === "bend" ? BOX.shortestAtBend : BOX.shortest) * Math.max(...reaches);
  const halves = reaches.map((reach) => BOX.margin * Math.max(reach, least));
  return {
    following: halves.map((half, i) => about(rows[0].centre[i], half)),
    whole: halves.map((half, i) => {
      const high = most(({ centre, reach }) => centre[i] + reach[i]);
      const low = -most(({ centre, reach }) => reach[i] - centre[i]);
      return about((high + low) / 2, Math.max(half, (BOX.margin * (high - low)) / 2));
    }),
  };
}

function notesOf({ kind, form }: Law): { filament?: string; tangent?: string } {
  if (kind === "corners")
    return {
      filament: "With corners, the colours are averages over 1% of the length.",
      tangent: "With corners the tangent converges only in the mean, and at no single point.",
    };
  if (kind === "rings")
    return { filament: "Smoothed Biot–Savart law, not the vortex filament equation." };
  return form === "closed" ? {} : { filament: "The curve goes on without end in both directions." };
}

export function spaceFigures(law: Law, rows: readonly Row[]): SpaceFigure[] {
  const { following, whole } = boxesOf(law, rows);
  const [x, y, z] = following.map((range, i) => ({ title: `$X_${i + 1}$`, range }));
  const shared = { kind: "space" as const, tints: tintsOf(rows), curves: [] };
  const notes = notesOf(law);
  const subject =
    law.kind === "rings" ? "rings" : `${law.form === "closed" ? "closed" : "endless"} filament`;
  return [
    {
      ...shared,
      id: "filament",
      summary: `The ${subject} in space, coloured by curvature or torsion, with the trail of a marked point.`,
      note: notes.filament,
      setting: "box",
      tubeRadius: 0.5 / largestCurvature(rows),
      axes: [x, y, z],
      wholePath: whole,
    },
    {
      ...shared,
      id: "tangent",
      summary: `The direction of the ${subject} at each point, on the unit sphere.`,
      note: notes.tangent,
      ...tangentSetting("euclidean", 1),
    },
  ];
}

function tinted(
  { curvature, torsion }: Strand,
  points: Float64Array,
  style: SpaceCurve["style"],
): SpaceCurve {
  const tints = { curvature: new Float32Array(curvature), torsion: new Float32Array(torsion) };
  return { points, ink: "solution", style, tints, shadow: style === "tube" };
}

/** Each probe has a marker and a trail. Without probes the point s = 0 has them. */
export function spaceOverlays(
  shape: Shape,
  period: Strand[],
  row: Row & Timed,
  rows: readonly (Row & Timed)[],
  probes: readonly number[][],
): Record<string, Overlay> {
  const past = [...rows.filter(({ t }) => t < row.t), row];
  const marked = (probes.length > 0 ? probes.slice(0, MOST_TRAILS) : [[0]]).map(([s], k) => ({
    ...shape.pointAt(s),
    ink: PROBE_INKS[k % PROBE_INKS.length],
    trail: tabulate(
      3 * past.length,
      (i) => past[Math.floor(i / 3)].marked[probes.length > 0 ? k + 1 : 0][i % 3],
    ),
  }));
  const marker = (point: Vector, ink: SpaceCurve["ink"]): SpaceCurve => ({
    points: Float64Array.from(point),
    ink,
    style: "marker",
  });
  return {
    filament: {
      focus: { centre: row.centre, reach: row.reach },
      curves: [
        ...shape.drawn(row.bend).map((strand) => tinted(strand, strand.X, "tube")),
        ...marked.flatMap(({ X, ink, trail }): SpaceCurve[] => [
          { points: trail, ink, style: "line" },
          marker(X, ink),
        ]),
      ],
    },
    tangent: {
      curves: [
        ...period.map((strand) => tinted(strand, strand.T, "line")),
        ...marked.map(({ T, ink }) => marker(T, ink)),
      ],
    },
  };
}
