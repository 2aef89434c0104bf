/** The error of the curve, from a second run. */
import { plainNumber } from "../../contract/number-text.ts";
import type { Context, Estimate, Solution, Solver, Table } from "../../contract/solver.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import { differences, secondRun } from "../../simulation/second-resolution.ts";
import { MOST_RING_POINTS, STOPS } from "./cost.ts";
import { vortexCurve } from "./definition.ts";
import type { Law } from "./law.ts";
import { MOST_POINTS, named, type CurveParams } from "./parameters.ts";
import { ROUNDING } from "./plots.ts";

/** An error beyond this share of the length shows in the picture. */
const VISIBLE = 0.01;
const AXES = ["X1", "X2", "X3"];

/** The settings of a run that is `factor` times as fine. Automatic ones follow the tolerance, or with corners N. */
function settingsFor(
  params: CurveParams,
  kind: Law["kind"],
  { resolved, scalars }: Solution,
  factor: number,
): Partial<CurveParams> | undefined {
  const isAdaptive = kind === "smooth" || kind === "rings";
  // With so few steps the stops of the run set their length, and another tolerance would change nothing.
  const isHalved = isAdaptive && factor > 1 && Number(scalars.steps) <= 3 * STOPS;
  const settings = {
    N: isAdaptive && params.N === "auto" ? params.N : Number(resolved.N) * factor,
    dt:
      params.dt === "auto" && !isHalved
        ? params.dt
        : Number(resolved.dt) / factor ** (isAdaptive ? 1 : 2),
    ...(isAdaptive && { tolerance: params.tolerance / factor ** 5 }),
  };
  const most = kind === "rings" ? MOST_RING_POINTS : MOST_POINTS;
  return settings.N === "auto" || (settings.N >= 16 && settings.N <= most) ? settings : undefined;
}

function lengthsOf([x, y, z]: Float64Array[]): Float64Array {
  return x.map((_, i) => Math.hypot(x[i], y[i], z[i]));
}

/** Between two tables of a curve, at the rows that they share. One may have a multiple of the other's steps. */
function curveDistances(first: Table, second: Table): Float64Array {
  const ratio = (second.s.length - 1) / (first.s.length - 1);
  return lengthsOf(
    AXES.map((name) => first[name].map((value, i) => value - second[name][i * ratio])),
  );
}

export function* estimateOf(
  solver: Solver<CurveParams>,
  params: CurveParams,
  { kind }: Law,
  context: Context,
  first: Solution,
): Task<Estimate | undefined> {
  if (first.scalars.time === 0) return undefined;
  const run = yield* secondRun(vortexCurve, solver, params, context, first, (_, factor) =>
    settingsFor(params, kind, first, factor),
  );
  if (!run) return undefined;
  const { solution: second, against, scalars, isFiner } = run;
  // At first order, a run with twice the points keeps half of the error.
  const factor = isFiner && (kind === "corners" || kind === "rough") ? 2 : 1;
  const isKnown = (value: number): boolean => !Number.isNaN(value);
  const [end, endsAlike] = [Number(first.scalars.time), second.scalars.time === first.scalars.time];
  const atEnd = endsAlike
    ? factor * maxAbs(curveDistances(first.series.curve, second.series.curve).filter(isKnown))
    : null;
  const { history } = first.series;
  const ofPoint = lengthsOf(
    AXES.map((name) => differences(history, second.series.history, "t", name)),
  );
  // Two runs that have parted can come together again, by a burst that the true curve never has.
  const error = atEnd === null ? null : Math.max(atEnd, factor * maxAbs(ofPoint.filter(isKnown)));

  const settings = [
    against.N !== "auto" && `${against.N} points`,
    against.dt !== "auto" && `the step ${plainNumber(Number(against.dt), 3)}`,
    against.tolerance &&
      (against.N === "auto" || against.dt === "auto") &&
      `the tolerance ${plainNumber(Number(against.tolerance), 2)}`,
  ];
  const other = `a second run with ${settings.filter(Boolean).join(" and ")}`;
  const how = `${factor === 2 ? "Twice the" : "The"} largest distance from ${other}${isFiner ? "" : ", whose own error is the larger"}: over the final curve, and over time at $s = 0$.`;
  const remedy =
    params.dt !== "auto"
      ? `Shorten ${named("dt")}`
      : against.N === "auto"
        ? `Lower ${named("tolerance")}`
        : `Raise ${named("N")}`;
  return {
    against,
    scalars: { ...scalars, curve: error },
    warnings:
      error === null
        ? [`The error could not be estimated, since ${other} ended at another time. ${remedy}.`]
        : error > VISIBLE * Number(first.scalars.length)
          ? [
              `The curve may be off by ${plainNumber(error, 2)}, judged by ${other}. ${remedy}. If that does not help, the motion is unstable and magnifies every error, so lower ${named("T")}.`,
            ]
          : [],
    readouts: [
      {
        name: "estimatedError",
        label: "Estimated error",
        measured: error,
        digits: 2,
        how,
      },
    ],
    figures: [
      {
        kind: "lines",
        id: "estimate",
        summary: `The distance from ${other}: against time for the point at the arc length 0, and at the end for the whole curve.`,
        x: { title: "Time $t$", range: [0, 1.03 * end] },
        y: { title: "Distance", log: true },
        traces: [
          {
            name: "The point $s = 0$",
            x: history.t.filter((t, i) => t > 0 && isKnown(ofPoint[i])),
            y: ofPoint
              .filter((gap, i) => history.t[i] > 0 && isKnown(gap))
              .map((gap) => Math.max(ROUNDING, factor * gap)),
            ink: "error",
          },
          {
            name: "Whole curve",
            x: Float64Array.of(end),
            y: Float64Array.of(Math.max(ROUNDING, atEnd ?? NaN)),
            ink: "solution",
            style: "points",
          },
        ],
      },
    ],
  };
}
