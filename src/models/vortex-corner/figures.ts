/** The lone corner: its curve, its tangent and the tangent's limit. */
import { linspace, tabulate } from "../../numerics/sampling.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import type { Frame, Ink, LinesFigure, SpaceFigure, Trace } from "../../contract/figures.ts";
import type { Geometry } from "../../numerics/filament/space.ts";
import { placeTangents, tangentSetting } from "../filament/tangent-setting.ts";
import { plainNumber } from "../../contract/number-text.ts";
import type { Cache } from "../../contract/solver.ts";
import { boxAround } from "./box.ts";
import { exactLimit } from "./closed-form.ts";
import { arcLengths, layFlat, sample, solveCorner, type Corner } from "./corner.ts";
import { STRONGEST, type CornerParams } from "./parameters.ts";
import { probe } from "./tables.ts";

const COMPONENT_INKS: Ink[] = ["solution", "companion", "secondProbe"];
/** The s/√t out to which the waves are followed: in the curve, the spiral and the plot of T. */
const REACH = { curve: 30, spiral: 36, components: 16 };
/** How many points of each arm are marked on the spiral. */
const BEADS = 10;
const STRENGTHS = 41;

function flatCurve(corner: Corner, L: number, t: number): Float64Array {
  return layFlat(corner, sample(corner, arcLengths(corner, L, t, 0.3, REACH.curve), t).X);
}

/** The corner at the start. Each frame adds the curve at its time. */
export function filamentFigure(corner: Corner, { L, T }: CornerParams): SpaceFigure {
  const start = layFlat(corner, sample(corner, [-L, 0, L], 0).X);
  const later = [1, 0.7, 0.5, 0.3, 0.1].map((share) => flatCurve(corner, L, share * T));
  return {
    kind: "space",
    id: "filament",
    summary: "The filament grows out of a corner, and a helical wave runs out along each arm.",
    note: "Turned about the $X_1$ axis, so that the corner starts flat.",
    ...boxAround([start, ...later]),
    curves: [{ name: "At the start", points: start, ink: "guide", style: "hairline" }],
  };
}

export function tangentFigure(corner: Corner): SpaceFigure {
  const { geometry, limit } = corner;
  const reach = REACH.spiral + 4 * corner.c0;
  const { T } = sample(corner, arcLengths(corner, reach, 1, 0.15, Infinity), 1);
  const spiral = placeTangents(geometry, T);
  const limits = placeTangents(geometry, sample(corner, [-1, 1], 0).T);
  // The turns crowd towards the limits, where a thick line would fill them in.
  const inner = sample(corner, arcLengths(corner, 9 + 2 * corner.c0, 1, 0.1, Infinity), 1).T;
  return {
    kind: "space",
    id: "tangent",
    summary:
      `The tangent ${geometry === "euclidean" ? "on the unit sphere" : "in the Poincaré disc"}: a ` +
      `double spiral, which winds into (${limit.map((A) => plainNumber(A, 3)).join(", ")}) and its mirror image.`,
    note: "The spiral is the same at all times, and winds on for ever.",
    ...tangentSetting(geometry, maxAbs(spiral)),
    curves: [
      { name: "Tangent", points: placeTangents(geometry, inner), ink: "solution", style: "line" },
      { points: spiral, ink: "solution", style: "hairline" },
      { name: "Limits $\\mathbf A^±$", points: limits, ink: "theory", style: "dots" },
    ],
  };
}

export function componentsFigure(corner: Corner): LinesFigure {
  const reach = REACH.components + 2 * corner.c0;
  const s = linspace(0, reach, 800);
  const { T } = sample(corner, s, 1);
  const exact = exactLimit(corner.geometry, corner.c0);
  return {
    kind: "lines",
    id: "components",
    summary: "Each component of the tangent swings about its limit, ever faster and ever less.",
    x: { title: "$s/\\sqrt t$", range: [0, reach] },
    y: { title: "Tangent" },
    traces: COMPONENT_INKS.flatMap((ink, axis): Trace[] => [
      { name: `$T_${axis + 1}$`, x: s, y: tabulate(s.length, (k) => T[3 * k + axis]), ink },
      {
        name: axis === 2 ? "Limits" : undefined,
        x: Float64Array.of(0, reach),
        y: Float64Array.of(exact[axis], exact[axis]),
        ink: "theory",
      },
    ]),
  };
}

function* limitTraces(geometry: Geometry, most: number): Task<Trace[]> {
  const x = linspace(0, most, STRENGTHS);
  const integrated: Corner["limit"][] = [];
  for (const [k, c0] of x.entries()) {
    const task = solveCorner(geometry, c0);
    integrated.push((yield* asPart("Integrating other corners", k, STRENGTHS, task)).limit);
  }
  const exact = Array.from(x, (c0) => exactLimit(geometry, c0));
  return COMPONENT_INKS.flatMap((ink, axis): Trace[] => [
    { name: `$A_${axis + 1}$`, x, y: x.map((_, k) => integrated[k][axis]), ink, style: "both" },
    {
      name: axis === 2 ? "Closed forms" : undefined,
      x,
      y: x.map((_, k) => exact[k][axis]),
      ink: "theory",
    },
  ]);
}

export function* limitsFigure(cache: Cache, { geometry, c0 }: Corner): Task<LinesFigure> {
  const most = c0 <= STRONGEST[geometry] ? STRONGEST[geometry] : Math.ceil(c0);
  return {
    kind: "lines",
    id: "limits",
    summary:
      "The three components of the tangent’s limit against the corner’s strength. The integrated " +
      "values lie on the closed forms.",
    x: { title: "Corner strength $c_0$", range: [0, most] },
    y: { title: "Limit of the tangent" },
    traces: yield* cache.remember(["corner limits", geometry, most], () =>
      limitTraces(geometry, most),
    ),
  };
}

export function frameAt(corner: Corner, L: number, t: number, probes: readonly number[][]): Frame {
  const tip = layFlat(corner, sample(corner, [0], t).X);
  const beads = sample(corner, linspace(-L, L, 2 * BEADS + 1), t || Number.MIN_VALUE).T;
  return {
    kind: "frame",
    time: t,
    figures: [],
    overlays: {
      filament: {
        curves: [
          {
            name: "Filament",
            points: flatCurve(corner, L, t),
            ink: "solution",
            style: "tube",
            shadow: true,
          },
          {
            name: "Tip’s trail",
            points: Float64Array.of(0, 0, 0, ...tip),
            ink: "companion",
            style: "line",
          },
          { points: tip, ink: "companion", style: "marker" },
        ],
      },
      tangent: {
        curves: [
          {
            name: "Evenly spaced points of the curve",
            points: placeTangents(corner.geometry, beads),
            ink: "companion",
            style: "dots",
          },
        ],
      },
    },
    marks: { limits: { x: corner.c0 } },
    readouts: [],
    probes: probes.map((at) => probe(corner, t, at)),
    warnings: [],
  };
}
