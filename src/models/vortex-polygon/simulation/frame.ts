import type { Frame, SpaceCurve, SpaceFigure, Trace } from "../../../contract/figures.ts";
import type { Cache, Context } from "../../../contract/solver.ts";
import { periodStart } from "../../../numerics/fraction.ts";
import { tabulate } from "../../../numerics/sampling.ts";
import type { Task } from "../../../numerics/task.ts";
import type { Filament } from "../../../numerics/filament/filament.ts";
import { placeTangents } from "../../filament/tangent-setting.ts";
import { filamentBox, outline } from "../filament-figure.ts";
import { omissions, strideFor, type Span } from "../outline.ts";
import { FEW_VALUES, tangentBackdrop, tangentValues } from "../tangent-figure.ts";
import { Comparison } from "./compare.ts";
import { sizeOf, type NodeRange, type Plan } from "./plan.ts";
import type { Check, Row } from "./row.ts";
import { nodesOfSpan, probe } from "./tables.ts";
import { unfold, type Field } from "./unfold.ts";

/** The page keeps hundreds of frames, so each is drawn through at most about this many points. */
const MOST_POINTS = 1600;
const MOST_IN_TRAIL = 420;
const MOST_IN_PLOT = 512;
/** Up to this many sides the curve is a tube. */
const FEW_SIDES = 24;
const FEW_CORNERS = 32;

/** One in how many nodes is drawn. It divides a side if it can, so that the corners are among them. */
function nodeStride({ m }: Plan, span: Span): number {
  let stride = Math.min(m, Math.ceil((m * span.count) / MOST_POINTS));
  while (m % stride !== 0 && stride * span.count < MOST_POINTS / 4) stride++;
  return stride;
}

function drawnNodes(plan: Plan, { curve }: Check, field: Field, span: Span): Float64Array {
  const { from, to } = nodesOfSpan(plan, span);
  const nodes = { from, to: to - 1, stride: nodeStride(plan, span) };
  const values = new Float64Array(3 * sizeOf(nodes) + 3);
  unfold(plan, field, curve[field], nodes, values);
  unfold(plan, field, curve[field], { from: to, to }, values.subarray(-3));
  return values;
}

/** The simulated corner since the time `since`, in periods. */
function trail(earlier: readonly Row[], now: Row, since: number): Float64Array {
  const rows = [...earlier.filter(({ t }) => t >= since && t < now.t), now];
  const last = rows.length - 1;
  const stride = Math.ceil(rows.length / MOST_IN_TRAIL);
  const path = new Float64Array(3 * Math.ceil(last / stride) + 3);
  for (let k = 0; k < path.length; k += 3) {
    const row = rows[Math.min(last, (k / 3) * stride)];
    path[k + 1] = row.X2;
    path[k + 2] = row.X3;
  }
  return path;
}

/** Dots on the corners of the exact curve, at the times when it has few. */
function exactCorners({ n, parity }: Filament, span: Span, exact: Float64Array): SpaceCurve[] {
  if (n * span.count > FEW_CORNERS) return [];
  // With odd parity the span ends in the middle of a side.
  const points = parity === 1 ? exact.slice(3, -3) : exact;
  return [{ points, ink: "theory", style: "dots", isInFront: true }];
}

function* filamentFigure(
  cache: Cache,
  plan: Plan,
  check: Check,
  rows: readonly Row[],
  span: Span,
): Task<SpaceFigure> {
  const { polygon } = plan;
  const since = periodStart(check.row.fraction);
  const exact = outline(check.exact, span, MOST_POINTS);
  const stride = nodeStride(plan, span);
  return {
    kind: "space",
    id: "filament",
    summary: "The simulated filament, with the exact one drawn over it, and the trail of a corner.",
    note: omissions(span, stride, `One node in ${stride} is drawn.`),
    ...(yield* filamentBox(cache, polygon, span, polygon.speed * (polygon.period * since))),
    curves: [
      {
        name: "Simulated",
        points: drawnNodes(plan, check, "X", span),
        ink: "solution",
        style: span.count <= FEW_SIDES ? "tube" : "line",
        shadow: true,
      },
      { name: "Exact", points: exact, ink: "theory", style: "hairline", isInFront: true },
      ...exactCorners(check.exact, span, exact),
      {
        name: "Simulated corner",
        points: trail(rows, check.row, since),
        ink: "companion",
        style: "line",
      },
      {
        points: Float64Array.of(0, check.row.X2, check.row.X3),
        ink: "companion",
        style: "marker",
        isInFront: true,
      },
    ],
  };
}

function* tangentFigure(cache: Cache, plan: Plan, check: Check, span: Span): Task<SpaceFigure> {
  const { geometry } = plan.polygon;
  const { exact } = check;
  const stride = nodeStride(plan, span);
  const exactValues: SpaceCurve = {
    name: "Exact",
    points: placeTangents(
      geometry,
      tangentValues(exact, span, strideFor(exact, span, MOST_POINTS)),
    ),
    ink: "theory",
    style: exact.n * span.count <= FEW_VALUES ? "dots" : "hairline",
    isInFront: true,
  };
  return {
    kind: "space",
    id: "tangent",
    summary:
      "The simulated tangent, node after node. At a simple fraction of the period it gathers " +
      "round the few values of the exact one.",
    note: omissions(span, stride, `One node in ${stride} is drawn.`),
    ...(yield* tangentBackdrop(cache, plan.polygon, span)),
    curves: [
      {
        name: "Simulated",
        points: placeTangents(geometry, drawnNodes(plan, check, "T", span)),
        ink: "solution",
        style: "line",
      },
      exactValues,
    ],
  };
}

/** The nodes over which the distance is plotted: one side, or all between the fixed ends. */
export function plottedNodes({ isFixed, mirror, stepped, m }: Plan): NodeRange {
  return isFixed ? { from: mirror - stepped.to, to: stepped.to } : { from: 0, to: m };
}

/** The distance along the curve. Where nodes share a point of the plot, it is their largest. */
function distanceTrace(plan: Plan, { curve, exact }: Check): Trace {
  const nodes = plottedNodes(plan);
  const { distances } = new Comparison(plan, nodes).measure(curve.X, exact);
  const group = Math.ceil((distances.length - 1) / MOST_IN_PLOT);
  const y = new Float64Array(Math.ceil(distances.length / group));
  distances.forEach((distance, j) => {
    const k = Math.floor(j / group);
    y[k] = Math.max(y[k], distance);
  });
  const x = tabulate(y.length, (k) => (nodes.from + (k + 0.5) * group - 0.5) / plan.m);
  return { name: "Distance", x, y, ink: "error" };
}

/** The simulation at one check, after the given rows. Its time is in periods. */
export function* simulatedFrame(
  context: Context,
  plan: Plan,
  check: Check,
  rows: readonly Row[],
  span: Span,
): Task<Frame> {
  const { speed, space, radius } = plan.polygon;
  const { t: now, time: t, X2, X3, error } = check.row;
  return {
    kind: "frame",
    time: now,
    caption:
      check.exact.n === 1
        ? "In theory, no side is split"
        : `In theory, each side splits into ${check.exact.n}`,
    figures: [
      yield* filamentFigure(context.cache, plan, check, rows, span),
      yield* tangentFigure(context.cache, plan, check, span),
    ],
    overlays: { "distance-along": { traces: [distanceTrace(plan, check)] } },
    marks: {
      corner: { x: X2 - space.sigma * radius, y: X3 - speed * t },
      distance: { x: now },
      centre: { x: now },
      energy: { x: now },
      carpet: { y: now },
    },
    readouts: [
      {
        name: "finalError",
        label: "Distance now",
        measured: error,
        digits: 4,
        how: "The largest distance of a node from its exact place, at the time shown.",
      },
    ],
    probes: context.probes.map((at) => probe(plan, check.curve, at)),
    warnings: [],
  };
}
