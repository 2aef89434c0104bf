/** How wrong a solution on a mesh is: against a closed form, or against a second mesh. */
import { l2Distance } from "../../numerics/fem/error-norm.ts";
import { layerDistance } from "../../numerics/fem/layer-error.ts";
import { interpolate, massNorm, type PlaneFunction, type Space } from "../../numerics/fem/space.ts";
import { geomspace } from "../../numerics/sampling.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import type { LinesFigure, Readout } from "../figures.ts";
import type { Model } from "../model.ts";
import { plainNumber } from "../number-text.ts";
import { secondRun } from "../second-resolution.ts";
import type { Context, Estimate, Snapshot, Solution, Solver, Table } from "../solver.ts";
import {
  isIntegral,
  mostUnknowns,
  ordersOf,
  unknownsOf,
  type BoundedParams,
} from "./declarations.ts";
import { discretise } from "./discretisation.ts";
import { FieldDisplay } from "./field-display.ts";

/** A relative L² error above this gets a warning. */
const TOLERANCE = 0.05;
const MOST_TIMES = 16;
const FLOOR = 1e-17;

/**
 * The error, over its distance to a mesh twice as fine or as coarse. A smooth error shrinks by
 * 2^order and keeps its shape. One that lies in the boundary's last cells, as any of an order below
 * 1 does, is instead orthogonal to the finer mesh's.
 */
export function errorPerDifference(order: number, isFiner: boolean, isLayer = false): number {
  const power = isLayer ? 2 : 1;
  const gain = 2 ** (power * order);
  return (isFiner ? gain / (gain - 1) : Math.max(1, 1 / (gain - 1))) ** (1 / power);
}

/** The L² distance from a closed form. */
export function exactDistance(
  params: BoundedParams,
  space: Space,
  u: Float64Array,
  exact: PlaneFunction,
): Task<number> {
  return isIntegral(params)
    ? layerDistance(space, params.domain.shape === "disc", u, exact)
    : l2Distance(space, u, exact);
}

export function onUnknowns({ nodes }: Space, values: Float64Array): Float64Array {
  return Float64Array.from(nodes, (node) => values[node]);
}

export function nodesTable({ mesh }: Space, columns: Table): Table {
  const coordinate = (axis: number): Float64Array => mesh.points.filter((_, k) => k % 2 === axis);
  return { x: coordinate(0), ...(mesh.dimension === 2 && { y: coordinate(1) }), ...columns };
}

/** The norm of u; with a closed form also its true L² error, and its distance from the interpolant. */
export function* normScalars(
  params: BoundedParams,
  space: Space,
  u: Float64Array,
  exact?: (x: number, y: number) => number,
): Task<{ l2Norm: number; l2Error: number | null; nodalError: number | null }> {
  const l2Norm = massNorm(space, u);
  if (!Number.isFinite(l2Norm))
    throw new Error("The solution is too large to hold. Scale the data down.");
  if (!exact) return { l2Norm, l2Error: null, nodalError: null };
  const nodalError = massNorm(
    space,
    interpolate(space, exact).map((value, i) => value - u[i]),
  );
  return { l2Norm, l2Error: yield* exactDistance(params, space, u, exact), nodalError };
}

export function exactWarnings({
  l2Norm,
  l2Error,
}: {
  l2Norm: number;
  l2Error: number | null;
}): string[] {
  if (l2Error === null || l2Error <= TOLERANCE * l2Norm) return [];
  return [
    `The result differs from the exact solution by ${plainNumber(l2Error, 2)} in L². Refine or grade the mesh, or check that the formula fits these data.`,
  ];
}

export function errorReadouts(space: Space, l2Error: number | null, hasTime = false): Readout[] {
  const unknowns = {
    label: "Unknowns",
    measured: space.nodes.length,
    how: "The nodes of the mesh that are not on its boundary.",
  };
  if (l2Error === null) return [unknowns];
  return [
    unknowns,
    {
      label: hasTime ? "Final $L^2$ error" : "$L^2$ error",
      measured: l2Error,
      digits: 3,
      how: "The distance from the exact solution over the mesh.",
    },
  ];
}

/** At most a few of the snapshots, evenly spread in time, ending with the last. */
export function fewOf(snapshots: Snapshot[], most = MOST_TIMES): Snapshot[] {
  const end = snapshots[snapshots.length - 1].t;
  const times = Array.from({ length: most + 1 }, (_, k) => (end * k) / most - 1e-9 * end);
  return [...new Set(times.map((time) => snapshots.find(({ t }) => t >= time) as Snapshot))];
}

export function errorOverTime(times: number[], errors: number[], title: string): LinesFigure {
  return {
    kind: "lines",
    id: "error",
    summary: `The L² error against time. It ends at ${plainNumber(errors[errors.length - 1], 2)}.`,
    x: { title: "Time $t$", range: [0, times[times.length - 1]] },
    y: { title, log: true },
    traces: [
      {
        x: Float64Array.from(times),
        // A datum that the mesh holds exactly starts with no error, which would flatten the rest.
        y: Float64Array.from(errors, (error, i) =>
          error > (i === 0 ? 1e-6 * Math.max(...errors) : 0) ? error : NaN,
        ),
        ink: "error",
        style: "both",
      },
    ],
  };
}

export function errorAlongSection(
  display: FieldDisplay,
  values: Float64Array,
  other: (x: number, y: number) => number,
  title: string,
): LinesFigure {
  const truth = display.along(other);
  return {
    kind: "lines",
    id: "error",
    summary: "The error at each point of the cross-section.",
    x: { title: display.sectionTitle },
    y: { title },
    traces: [
      {
        x: display.x,
        y: display.section(values).map((value, i) => Math.abs(value - truth[i])),
        ink: "error",
      },
    ],
  };
}

/** A quadrature's error on the spectrum against its number of nodes, with the present one marked. */
export function quadratureFigure(nodes: number, errorOf: (nodes: number) => number): LinesFigure {
  const counts = Float64Array.from(
    new Set(geomspace(4, Math.min(2000, Math.max(64, 2 * nodes)), 14).map(Math.round)),
  );
  const shown = (count: number): number => Math.max(FLOOR, errorOf(count));
  return {
    kind: "lines",
    id: "quadrature",
    summary: `The quadrature's largest error over the spectrum, against its number of nodes. With ${nodes} it is ${plainNumber(shown(nodes), 2)}.`,
    x: { title: "Quadrature nodes" },
    y: { title: "Error", log: true },
    traces: [
      { x: counts, y: counts.map(shown), ink: "error", style: "both" },
      {
        x: Float64Array.of(nodes),
        y: Float64Array.of(shown(nodes)),
        ink: "companion",
        style: "points",
      },
    ],
  };
}

export function quadratureWarnings(error: number): string[] {
  return error > 1e-3
    ? [
        `The quadrature's error is ${plainNumber(error, 1)} of the datum. Raise its nodes, or use the default method.`,
      ]
    : [];
}

/**
 * A mesh step that is `factor` times as fine, unless that mesh is too large. A mesh ignores a step
 * that is too long for its shape, so the step shrinks until the mesh does change: the same mesh
 * twice would report no error at all.
 */
export function rescaleMesh<P extends BoundedParams>(
  params: P,
  factor: number,
): Partial<P> | undefined {
  const growth = (h: number): number => unknownsOf({ ...params, h }) / unknownsOf(params);
  let h = params.h / factor;
  while (factor > 1 && growth(h) < 0.9 * factor) h /= factor;
  const isUsable =
    factor > 1
      ? unknownsOf({ ...params, h }) <= mostUnknowns(params)
      : growth(h) < 0.3 + 0.8 * factor;
  return isUsable ? ({ h } as Partial<P>) : undefined;
}

interface SecondMesh<P> {
  rescale: (resolved: P, factor: number) => Partial<P> | undefined;
  /** That of the error in `factor`, if it is not the operator's order in h. */
  order?: number;
  /** The relative error above which to warn, if not the usual. */
  tolerance?: number;
}

/** The L² distance of a solution from that on a second mesh, at the times that the two share. */
export function* meshEstimate<P extends BoundedParams>(
  model: Model<P>,
  solver: Solver<P>,
  params: P,
  context: Context,
  first: Solution,
  { rescale, order = ordersOf(params).l2, tolerance = TOLERANCE }: SecondMesh<P>,
): Task<Estimate | undefined> {
  const run = yield* secondRun(model, solver, params, context, first, rescale);
  if (!run) return undefined;
  const { solution, against, scalars, isFiner } = run;
  const mine = yield* discretise(context.cache, params);
  const { locator } = yield* discretise(context.cache, { ...params, ...against });
  const others = new Map(
    solution.field?.snapshots.map(({ t, values }) => [t.toPrecision(10), values]),
  );
  const otherAt = (t: number): ((x: number, y: number) => number) => {
    const values = others.get(t.toPrecision(10)) as Float64Array;
    return (x, y) => locator.valueAt(values, x, y);
  };
  const shared = fewOf(
    first.field?.snapshots.filter(({ t }) => others.has(t.toPrecision(10))) ?? [],
  );
  const perDifference = errorPerDifference(order, isFiner, order < 1);
  const errors: number[] = [];
  for (const [i, { t, values }] of shared.entries()) {
    const distance = l2Distance(mine.space, onUnknowns(mine.space, values), otherAt(t));
    errors.push(
      perDifference * (yield* asPart("Estimating the error", i, shared.length, distance)),
    );
  }

  const [last, error] = [shared[shared.length - 1], errors[errors.length - 1]];
  const norms = shared.map(({ values }) => massNorm(mine.space, onUnknowns(mine.space, values)));
  // A solution that has all but vanished is drawn as 0, whatever its relative error.
  const isWhole = last.t === first.field?.snapshots.at(-1)?.t;
  const size = Math.max(norms[norms.length - 1], 1e-3 * Math.max(...norms));
  const second = `a run on a ${isFiner ? "finer" : "coarser"} mesh`;
  return {
    against,
    scalars: { ...scalars, unknowns: null, l2Error: isWhole ? error : null },
    figures: [
      shared.length > 1
        ? errorOverTime(
            shared.map(({ t }) => t),
            errors,
            "$L^2$, estimated",
          )
        : errorAlongSection(
            new FieldDisplay(mine, params, context.probes, onUnknowns(mine.space, last.values)),
            last.values,
            otherAt(last.t),
            "Error, estimated",
          ),
    ],
    readouts: [
      {
        label: last.t > 0 ? "Final error, estimated" : "$L^2$ error, estimated",
        measured: isWhole ? error : null,
        digits: 2,
        how: `From the $L^2$ distance to ${second}${isFiner ? "" : ", whose own error is the larger"}.`,
      },
    ],
    warnings:
      error > tolerance * size
        ? [
            `Judged by ${second}, the error is ${Number(((100 * error) / size).toPrecision(2))}% in L². Lower h${"dt" in against ? " and the time step" : ""}, or grade the mesh.`,
          ]
        : [],
  };
}
