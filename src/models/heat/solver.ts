import type { TimedEvent } from "../../contract/events.ts";
import type { Context, Solver, Table } from "../../contract/solver.ts";
import type { Task } from "../../numerics/task.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import { once } from "../../simulation/once.ts";
import { timeText } from "../../simulation/record.ts";
import type { History, Sample, Simulation } from "../../simulation/simulation.ts";
import { tableOf } from "../../simulation/tables.ts";
import { errorReadouts, exactWarnings, normScalars, type Norms } from "../bounded/accuracy.ts";
import { planeFunction } from "../bounded/discretisation.ts";
import { FieldDisplay, probesOf, probeWarnings } from "../bounded/field-display.ts";
import { meshEstimate, rescaleMesh } from "../bounded/mesh-estimate.ts";
import { probeHistory, probesFigure } from "../bounded/probe-history.ts";
import { quadratureFigure } from "../bounded/quadrature-error.ts";
import { nodesTable, onUnknowns, snapshotOf } from "../bounded/snapshots.ts";
import { decayLaw, decayReadouts, normFigure } from "./decay.ts";
import { heat } from "./definition.ts";
import { errorFigures, frameOf, guideOf, periodReadouts } from "./figures.ts";
import { greenComparison, greenReadout } from "./green.ts";
import { showsGreen, type HeatParams } from "./parameters.ts";
import { problemOf, type Problem } from "./problem.ts";
import { processOf, type Row, type State } from "./process.ts";
import { timetableOf } from "./timetable.ts";
import { quadratureError, timeWarnings } from "./warnings.ts";

/**
 * Sizes the Caputo memory for more steps than T needs, in powers of four, so that a run in the page
 * can keep going.
 */
function withRoomToGoOn(problem: Problem, { draws }: Context): Problem {
  const { params, steps } = problem;
  if (Number.isInteger(params.beta) || steps === 0) return problem;
  const hasRoom = draws && params.dt !== "auto";
  return { ...problem, mostSteps: hasRoom ? 4 ** Math.ceil(Math.log2(steps) / 2) : steps };
}

function keyOf({ params, method, steps, mostSteps }: Problem): string {
  const dt = steps > 0 && (params.T / steps).toPrecision(10);
  // The pseudo-midpoint rule solves for all its times at once, so it cannot go on.
  const T = method === "pseudo-midpoint" && params.T;
  return JSON.stringify({ ...params, exact: "", against: "", method, dt, T, mostSteps });
}

function* simulationOf(
  params: HeatParams,
  context: Context,
  events: TimedEvent[],
): Task<Simulation<State, Row>> {
  const { probes, preview } = context;
  const problem = withRoomToGoOn(yield* problemOf(params, context, events), context);
  const { mesh, exact, method, steps, nodes, b } = problem;
  const { space } = mesh;
  const green = showsGreen(params) ? yield* greenComparison(problem, events.length > 0) : undefined;
  const guide = yield* guideOf(problem);
  const field = once(() => new FieldDisplay(mesh, params, probes, guide));
  let measured: { latest: Sample<Row>; norms: Norms } | undefined;

  function* normsOf({ latest }: History<Row>): Task<Norms> {
    const against = exact && planeFunction(exact, "exact", space, latest.t);
    if (measured?.latest !== latest)
      measured = {
        latest,
        norms: yield* normScalars(params, space, onUnknowns(space, latest.fields.u), against),
      };
    return measured.norms;
  }

  const atProbes = ({ samples }: History<Row>): Table =>
    probeHistory(mesh, samples.map(snapshotOf), probes);
  const warningsOf = (
    { doubt, latest }: History<Row>,
    norms: Norms,
    audience: Context,
  ): string[] => [
    ...(doubt ? [`From ${timeText(doubt.t)} ${doubt.cause}. ${doubt.remedy}`] : []),
    ...timeWarnings(problem, audience),
    ...(green?.warnings ?? []),
    ...exactWarnings(
      norms,
      events.some(({ t }) => t <= latest.t),
    ),
    ...probeWarnings(params, probes),
  ];

  return {
    key: keyOf(problem),
    timetable: timetableOf(problem),
    start: (state, changed) => processOf(problem, state, changed),
    frame: (sample) => frameOf(problem, { field: field(), green }, sample),

    *reports(history) {
      const snapshots = history.samples.map(snapshotOf);
      const { t, l2Norm } = tableOf(history.rows, ["t", "l2Norm"]);
      const law = history.isWhole && events.length === 0 ? yield* decayLaw(problem) : undefined;
      const figures = [
        ...field().figures(snapshots, true),
        ...(green ? [green.figure] : []),
        normFigure(t, l2Norm, law),
        ...(probes.length > 0 ? [probesFigure(atProbes(history), probes, params.T)] : []),
      ];
      if (!history.isWhole) return yield { figures, readouts: [], warnings: [] };
      const norms = yield* normsOf(history);
      const warnings = warningsOf(history, norms, context);
      const readouts = [
        ...decayReadouts(t, l2Norm, law),
        ...(yield* periodReadouts(problem)),
        ...(green ? [greenReadout(green.distance(snapshotOf(history.latest)))] : []),
        ...errorReadouts(space, norms.l2Error, true),
      ];
      yield { figures, readouts, warnings };
      if (preview) return;
      const late = yield* errorFigures(problem, snapshots);
      if (nodes) late.push(quadratureFigure(nodes, (count) => quadratureError(problem, count)));
      yield { figures: late, readouts, warnings };
    },

    *solution(history) {
      const { samples, latest } = history;
      const norms = yield* normsOf(history);
      const greenDistance = green?.distance(snapshotOf(latest)) ?? null;
      const hasContour = method === "contour" || method === "pseudo-midpoint";
      const rows = samples.map(({ row }) => row);
      return {
        resolved: {
          method,
          ...(steps > 0 && { dt: params.T / steps }),
          ...(nodes && { nodes }),
          ...(hasContour && { b }),
        },
        scalars: { time: latest.t, unknowns: space.nodes.length, ...norms, greenDistance },
        series: {
          history: { ...tableOf(rows, ["t", "l2Norm"]), ...atProbes(history) },
          nodes: nodesTable(space, latest.fields),
        },
        probes: probesOf(mesh, latest.fields.u, probes),
        // Warnings about the spacing of frames concern only the figures, so the result leaves them out.
        warnings: warningsOf(history, norms, { ...context, draws: false }),
        field: { mesh: space.mesh, snapshots: samples.map(snapshotOf) },
      };
    },
  };
}

export const solver: Solver<HeatParams> = {
  ...evolvingSolver(simulationOf),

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
