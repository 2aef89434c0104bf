import {
  PROBE_INKS,
  type Axis,
  type Figure,
  type LinesFigure,
  type MapFigure,
  type Overlay,
  type Trace,
} from "../../contract/figures.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { linspace, tabulate } from "../../numerics/sampling.ts";
import type { Timed } from "../../simulation/simulation.ts";
import { vectorColumns } from "../filament/columns.ts";
import type { Law, Strand } from "./law.ts";
import { driftsOf, type Row } from "./row.ts";
import { largestCurvature } from "./space-figures.ts";

type Rows = readonly (Row & Timed)[];

/** A drift below this is rounding, and is drawn at it. */
export const ROUNDING = 1e-16;

const timeAxis = (end: number): Axis => ({ title: "Time $t$", range: [0, end] });
const arcAxis = ({ span }: Law): Axis => ({ title: "Arc length $s$", range: span });
const roundedNote = ({ kind }: Law): string | undefined =>
  kind === "corners" ? "$ψ$ is averaged over 1% of the length." : undefined;

function waveFigure(law: Law, rows: Rows): LinesFigure {
  const reach = 1.08 * largestCurvature(rows);
  return {
    kind: "lines",
    id: "wave",
    summary:
      "Hasimoto’s complex wave along the filament. Its size is the curvature, and its phase grows with the torsion.",
    note: roundedNote(law),
    x: arcAxis(law),
    y: { title: "$ψ$", range: [-reach, reach] },
    probeAxes: 1,
    traces: [],
  };
}

export function waveOverlay({ s, curvature, wave }: Strand): Record<string, Overlay> {
  if (!wave) return {};
  const traces: Trace[] = [
    { name: "Re $ψ$", x: s, y: wave.re, ink: "secondProbe", style: "hairline" },
    { name: "Im $ψ$", x: s, y: wave.im, ink: "thirdProbe", style: "hairline" },
    { name: "$|ψ| = κ$", x: s, y: curvature, ink: "solution" },
  ];
  return { wave: { traces } };
}

function sphereFigure(law: Law): LinesFigure {
  const angles = linspace(0, 2 * Math.PI, 97);
  const range = [-1.05, 1.05] as const;
  return {
    kind: "lines",
    id: "sphere",
    summary: "The unit sphere seen from above, with the direction of the filament at each point.",
    note: law.kind === "corners" ? "It converges only in the mean." : undefined,
    x: { title: "$T_1$", range },
    y: { title: "$T_2$", range },
    equalScales: true,
    traces: [{ x: angles.map(Math.cos), y: angles.map(Math.sin), ink: "guide", style: "hairline" }],
  };
}

/** A piece on the equator counts as pointing up, and each half reaches one point into the other. */
export function sphereOverlay(strands: Strand[]): Record<string, Overlay> {
  const traces = strands.flatMap(({ T }, k) => {
    const { T1, T2, T3 } = vectorColumns("T", T);
    const half = (isUp: boolean): Float64Array =>
      T2.map((value, j) =>
        [T3[j], T3[j + 1] ?? T3[j]].some((height) => height > -1e-9 === isUp) ? value : NaN,
      );
    return [
      {
        name: k === 0 ? "Points down" : undefined,
        x: T1,
        y: half(false),
        ink: "secondProbe",
        style: "hairline",
      },
      { name: k === 0 ? "Points up" : undefined, x: T1, y: half(true), ink: "solution" },
    ] satisfies Trace[];
  });
  return { sphere: { traces } };
}

/** The last row may lie between two stops, so each row of the map takes the nearest. */
function curvatureFigure(law: Law, rows: Rows, end: number): MapFigure {
  const width = rows[0].curvatures?.length ?? 0;
  const times = linspace(0, rows[rows.length - 1].t || end / 1000, Math.max(2, rows.length));
  const values = new Float32Array(width * times.length);
  for (let i = 0, k = 0; i < times.length; i++) {
    while (k + 1 < rows.length && rows[k + 1].t + rows[k].t < 2 * times[i]) k++;
    values.set(rows[k].curvatures ?? [], i * width);
  }
  const most = largestCurvature(rows);
  return {
    kind: "map",
    id: "curvature",
    summary: `The curvature along the filament at every time, up to ${plainNumber(most, 3)}. A bend that travels is a slanted stripe.`,
    note: roundedNote(law),
    x: arcAxis(law),
    y: timeAxis(end),
    probeAxes: 1,
    columns: linspace(...law.span, width),
    rows: times,
    values,
    colour: { title: "$κ$", range: [0, 1.1 * most], signed: false },
  };
}

function radiiFigure(rows: Rows, t: Float64Array, end: number): LinesFigure {
  return {
    kind: "lines",
    id: "radii",
    summary:
      "The length of each ring over 2π, against time. It is the radius while the ring is round.",
    x: timeAxis(end),
    y: {
      title: "Length over $2π$",
      range: [
        0,
        1.08 * Math.max(...rows.flatMap(({ rings }) => rings.map(({ radius }) => radius))),
      ],
    },
    traces: rows[0].rings.map((_, k) => ({
      name: `Ring ${k + 1}`,
      x: t,
      y: tabulate(rows.length, (i) => rows[i].rings[k].radius),
      ink: k === 0 ? "solution" : PROBE_INKS[k],
    })),
  };
}

function driftFigure(law: Law, rows: Rows, t: Float64Array, end: number): LinesFigure {
  const drifts = rows.map((row) => driftsOf(row, rows[0]));
  const kinds = [
    ["energyDrift", "Energy", "error"],
    ["impulseDrift", "Impulse", "solution"],
    ["angularImpulseDrift", "Angular impulse", "guide"],
  ] as const;
  const traces = kinds
    .filter(([name]) => !Number.isNaN(drifts[0][name]))
    .map(([name, label, ink]): Trace => ({
      name: label,
      x: t.subarray(1),
      y: tabulate(t.length - 1, (i) => Math.max(ROUNDING, drifts[i + 1][name])),
      ink,
    }));
  const lacking = [
    law.kind === "corners" && "Corners have infinite energy.",
    law.form !== "closed" && "An open curve has no conserved impulse.",
  ];
  return {
    kind: "lines",
    id: "drift",
    summary:
      "How far the quantities that the equation conserves have moved from their first values, against time.",
    note: lacking.filter(Boolean).join(" ") || undefined,
    x: timeAxis(end),
    y: { title: "Relative change", log: true },
    traces,
  };
}

export function plotsOf(law: Law, rows: Rows, end: number): Figure[] {
  const t = tabulate(rows.length, (i) => rows[i].t);
  const own =
    law.kind === "rings"
      ? [radiiFigure(rows, t, end)]
      : [waveFigure(law, rows), curvatureFigure(law, rows, end)];
  // An open polygon has neither an energy nor an impulse.
  const drift = driftFigure(law, rows, t, end);
  return [...own, sphereFigure(law), ...(drift.traces.length > 0 ? [drift] : [])];
}
