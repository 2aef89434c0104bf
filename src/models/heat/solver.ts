import { massNorm, toNodal } from "../../numerics/fem/space.ts";
import { asPart, type Task } from "../../numerics/task.ts";
import { errorOverTime } from "../bounded/error-figures.ts";
import { errorReadouts, exactDistance, exactWarnings, normScalars } from "../bounded/accuracy.ts";
import { fewOf, nodesTable, onUnknowns } from "../bounded/snapshots.ts";
import { meshEstimate, rescaleMesh } from "../bounded/mesh-estimate.ts";
import { quadratureFigure } from "../bounded/quadrature-error.ts";
import { loadOf, planeFunction } from "../bounded/discretisation.ts";
import { FieldDisplay, probesOf, probeWarnings } from "../bounded/field-display.ts";
import { probeHistory, probesFigure } from "../bounded/probe-history.ts";
import { meshState } from "../bounded/state.ts";
import type { Figure, Frame, Readout } from "../../contract/figures.ts";
import {
  hasReached,
  type Context,
  type Snapshot,
  type Solver,
  type Update,
} from "../../contract/solver.ts";
import { decayLaw, decayReadouts, normFigure } from "./decay.ts";
import { heat } from "./definition.ts";
import { evolve, quadratureError } from "./evolve.ts";
import { greenComparison, greenReadout, type GreenComparison } from "./green.ts";
import { showsGreen, type HeatParams } from "./parameters.ts";
import { problemOf, type Problem } from "./problem.ts";
import { timeWarnings } from "./warnings.ts";
import { periodReadout, slowestMode } from "./waves.ts";

interface Moment extends Snapshot {
  norm: number;
}

/** What draws a run. */
interface Displays {
  field: FieldDisplay;
  green?: GreenComparison;
}

/** Where the solution will be large, before it is known: at the first of its data that is not 0. */
function* guideOf({ terms, source, mesh, params }: Problem): Task<Float64Array> {
  for (const { datum } of terms) {
    const v = yield* datum.projection();
    if (v.some((value) => value !== 0)) return v;
  }
  return yield* loadOf(mesh.space, source, "f", params.T / 1000);
}

function frameOf({ exact }: Problem, { field, green }: Displays, moment: Moment): Frame {
  const { t, norm } = moment;
  const frame = field.frame(moment, exact && ((x, y) => exact.at(x, y, t, 0)));
  return {
    ...frame,
    overlays: { ...frame.overlays, ...(green && { green: { traces: [green.trace(moment)] } }) },
    marks: { norm: { x: t }, probes: { x: t }, error: { x: t } },
    readouts: [
      {
        name: "l2Norm",
        label: "$L^2$ norm",
        measured: norm,
        digits: 6,
        how: "The square root of the integral of $u^2$, at the time shown.",
      },
    ],
  };
}

function stageFigures({ field, green }: Displays, moments: Moment[]): Figure[] {
  return [...field.figures(moments, true), ...(green ? [green.figure] : [])];
}

function* periodReadouts({ operator, terms, params: { beta } }: Problem): Task<Readout[]> {
  const rates: number[] = [];
  for (const { datum } of beta > 1 ? terms : []) {
    const slowest = slowestMode(yield* operator.expand(datum));
    if (slowest) rates.push(slowest.rate);
  }
  return rates.length > 0 ? [periodReadout(Math.min(...rates), beta)] : [];
}

/** The run, with its frames if there is a display. One that takes solves is kept, for when a probe is set. */
function* momentsOf(problem: Problem, display?: Displays): Generator<Update, Moment[], void> {
  const { cache, params, mesh, method, steps, frames } = problem;
  const isCostly = steps > 0 || method === "contour";
  let shown = 0;
  function* collect(): Generator<Update, Moment[], void> {
    const moments: Moment[] = [];
    for (const update of evolve(problem)) {
      if (update.kind === "progress") {
        yield update;
        continue;
      }
      moments.push({
        t: update.t,
        values: toNodal(mesh.space, update.u),
        norm: massNorm(mesh.space, update.u),
      });
      if (!display) continue;
      yield frameOf(problem, display, moments[shown++]);
      if (isCostly && shown % 8 === 2) {
        yield {
          kind: "report",
          isPartial: true,
          figures: stageFigures(display, moments),
          readouts: [],
          warnings: [],
        };
      }
    }
    return moments;
  }
  const moments = yield* isCostly
    ? cache.remember(
        ["heat run", JSON.stringify({ ...params, exact: "", against: "" }), frames],
        collect,
      )
    : collect();
  while (display && shown < moments.length) yield frameOf(problem, display, moments[shown++]);
  return moments;
}

function* errorFigures(
  { params, exact, mesh: { space } }: Problem,
  moments: Snapshot[],
): Task<Figure[]> {
  if (!exact) return [];
  // A closed form may be singular at t = 0, as a Green function is.
  const few = fewOf(moments).filter(({ t }) => t > 0);
  const errors: number[] = [];
  for (const [i, { t, values }] of few.entries()) {
    const distance = exactDistance(
      params,
      space,
      onUnknowns(space, values),
      planeFunction(exact, "exact", space, t),
    );
    errors.push(yield* asPart("Measuring the error", i, few.length, distance));
  }
  return [
    errorOverTime(
      few.map(({ t }) => t),
      errors,
      "$L^2$ error",
    ),
  ];
}

export const solver: Solver<HeatParams> = {
  *solve(params, context) {
    const { probes, draws, preview } = context;
    const problem = yield* problemOf(params, context);
    const { mesh, exact, method, steps, nodes, b } = problem;
    const { space } = mesh;
    const green = showsGreen(params) ? yield* greenComparison(problem) : undefined;
    const display = draws
      ? { field: new FieldDisplay(mesh, params, probes, yield* guideOf(problem)), green }
      : undefined;
    const moments = yield* momentsOf(problem, display);
    const { values } = moments[moments.length - 1];
    const greenDistance = green?.distance(moments[moments.length - 1]) ?? null;
    const norms = yield* normScalars(
      params,
      space,
      onUnknowns(space, values),
      exact && planeFunction(exact, "exact", space, params.T),
    );
    const { t, ...atProbes } = probeHistory(mesh, moments, probes);
    const history = { t, l2Norm: Float64Array.from(moments, ({ norm }) => norm), ...atProbes };
    const warningsFor = (audience: Context): string[] => [
      ...timeWarnings(problem, audience),
      ...(green?.warnings ?? []),
      ...exactWarnings(norms),
      ...probeWarnings(params, probes),
    ];

    if (display) {
      const warnings = warningsFor(context);
      const law = yield* decayLaw(problem);
      const figures = [
        ...stageFigures(display, moments),
        normFigure(history.t, history.l2Norm, law),
      ];
      if (probes.length > 0) figures.push(probesFigure(history, probes, params.T));
      const readouts = [
        ...decayReadouts(history.t, history.l2Norm, law),
        ...(yield* periodReadouts(problem)),
        ...(green ? [greenReadout(greenDistance)] : []),
        ...errorReadouts(space, norms.l2Error, true),
      ];
      yield { kind: "report", figures, readouts, warnings };
      if (!preview) {
        const late = yield* errorFigures(problem, moments);
        if (nodes) late.push(quadratureFigure(nodes, (count) => quadratureError(problem, count)));
        yield { kind: "report", figures: late, readouts, warnings };
      }
    }
    const hasContour = method === "contour" || method === "pseudo-midpoint";
    return {
      resolved: {
        method,
        ...(steps > 0 && { dt: params.T / steps }),
        ...(nodes && { nodes }),
        ...(hasContour && { b }),
      },
      scalars: { time: params.T, unknowns: space.nodes.length, ...norms, greenDistance },
      series: { history, nodes: nodesTable(space, { u: values }) },
      probes: probesOf(mesh, values, probes),
      // Those about the frames are the figures' alone.
      warnings: warningsFor({ ...context, draws: false }),
      field: { mesh: space.mesh, snapshots: moments },
    };
  },

  *stateAt(params, context, time) {
    const problem = yield* problemOf(params, context);
    for (const update of evolve(problem)) {
      if (update.kind === "progress") yield update;
      else if (hasReached(update.t, Math.min(time, params.T))) {
        const values = toNodal(problem.mesh.space, update.u);
        return meshState(problem.mesh, { t: update.t, values }, context);
      }
    }
    throw new Error(`The run did not reach t = ${time}.`);
  },

  *estimate(params, context, first) {
    if (first.scalars.l2Error !== null) return undefined;
    // The default method solves the second mesh, so that this method's own error shows as well.
    const { dt } = first.resolved;
    const plain = { ...params, method: "auto" as const, against: "nothing" as const };
    return yield* meshEstimate(
      heat,
      solver,
      plain,
      context,
      { ...first, resolved: {} },
      {
        rescale(resolved, factor) {
          const settings = rescaleMesh(resolved, factor);
          return settings && { ...settings, ...(typeof dt === "number" && { dt: dt / 2 }) };
        },
      },
    );
  },
};
