import { withValues } from "../../contract/constants.ts";
import { changesUpTo, type TimedEvent } from "../../contract/events.ts";
import type { Probe } from "../../contract/figures.ts";
import { formulaWarnings } from "../../contract/formulas.ts";
import type { Context, Solver, Table } from "../../contract/solver.ts";
import { onUnknowns } from "../../numerics/fem/space.ts";
import { contains } from "../../numerics/mesh/outline.ts";
import type { Task } from "../../numerics/task.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import { fieldOf } from "../../simulation/fields.ts";
import { once } from "../../simulation/once.ts";
import { timeText } from "../../simulation/record.ts";
import type { History, Sample, Simulation } from "../../simulation/simulation.ts";
import { tableOf } from "../../simulation/tables.ts";
import { errorReadouts, exactWarnings, normScalars, type Norms } from "../bounded/accuracy.ts";
import { withAutomaticMesh } from "../bounded/automatic-mesh.ts";
import { planeFunction } from "../bounded/discretisation.ts";
import type { Exterior } from "../bounded/exterior-display.ts";
import { FieldDisplay } from "../bounded/field-display.ts";
import { measuredOn } from "../bounded/lifting.ts";
import { meshEstimate } from "../bounded/mesh-estimate.ts";
import { rescaleMesh } from "../bounded/rescale-mesh.ts";
import { probeHistory, probesFigure } from "../bounded/probe-history.ts";
import { hasExterior, probesOf, probeWarnings } from "../bounded/probes.ts";
import { quadratureFigure } from "../bounded/quadrature-error.ts";
import { dataWarnings, meshWarnings, missedOf, type DatumCheck } from "../bounded/resolution.ts";
import { nodesTable, snapshotOf } from "../bounded/snapshots.ts";
import { checkData, missedShareOf } from "./data-check.ts";
import { decayLaw, decayReadouts, normFigure } from "./decay.ts";
import { heat } from "./definition.ts";
import { errorFigures, frameOf, guideOf, periodReadouts } from "./figures.ts";
import { greenComparison, greenReadout } from "./green.ts";
import { parameters, showsGreen, type HeatParams } from "./parameters.ts";
import { problemOf, type Problem } from "./problem.ts";
import { processOf, type Row, type State } from "./process.ts";
import { massFigure, massLaw, msdFigure } from "./spread.ts";
import { timetableOf } from "./timetable.ts";
import { quadratureError, rippleWarnings, timeWarnings, unseenShare } from "./warnings.ts";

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

function keyOf({ params, method, steps, mostSteps, isDriven, breaks }: Problem): string {
  const dt = steps > 0 && (params.T / steps).toPrecision(10);
  // The pseudo-midpoint rule solves for all its times at once, so it cannot go on. Nor can pieces of
  // the source and stretches of steps, which are fitted to T.
  const T = (method === "pseudo-midpoint" || isDriven || breaks.length > 0) && params.T;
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
  const whole = (yield* measuredOn(context.cache, mesh, params)).space;
  const exterior: Exterior | undefined = hasExterior(params)
    ? (t) =>
        planeFunction(
          fieldOf(parameters, withValues(params, changesUpTo(events, t) ?? {}), "g"),
          space,
          t,
        )
    : undefined;
  const outsideAt = exterior && ((t: number) => ({ domain: params.domain, g: exterior(t) }));
  const field = once(() => new FieldDisplay(mesh, params, probes, guide, exterior));
  let measured: { latest: Sample<Row>; norms: Norms } | undefined;

  function* normsOf({ latest }: History<Row>): Task<Norms> {
    const against = exact && planeFunction(exact, space, latest.t);
    if (measured?.latest !== latest)
      measured = {
        latest,
        norms: yield* normScalars(params, whole, onUnknowns(whole, latest.fields.u), against),
      };
    return measured.norms;
  }

  /** At the start a probe reads the datum itself, also between the nodes. */
  function probesAt({ t, fields }: Sample<Row>): Probe[] {
    return probesOf(mesh, fields.u, probes, outsideAt?.(t)).map(({ at, u }, i) => {
      const [x, y = 0] = probes[i];
      const datum =
        t === 0 && contains(params.domain, x, y) ? problem.start.field.at(x, y, 0, 0) : NaN;
      return { at, u: Number.isFinite(datum) ? datum : u };
    });
  }

  function atProbes({ samples }: History<Row>): Table {
    const history = probeHistory(mesh, samples.map(snapshotOf), probes, outsideAt);
    probesAt(samples[0]).forEach(({ u }, i) => (history[`probe${i + 1}`][0] = u as number));
    return history;
  }

  const checksOf = ({ latest }: History<Row>): Task<DatumCheck[]> =>
    checkData(context.cache, mesh, params, problem.sources, latest.t);

  function* warningsOf(history: History<Row>, norms: Norms, audience: Context): Task<string[]> {
    const { doubt, latest, rows } = history;
    // A solution that has all but vanished is drawn as 0, whatever its relative error.
    const size = Math.max(norms.l2Norm, ...rows.map(({ l2Norm }) => 1e-3 * l2Norm));
    const u =
      norms.l2Norm < size || latest.t === 0 ? undefined : onUnknowns(whole, latest.fields.u);
    const ofMesh = preview
      ? []
      : [
          dataWarnings(yield* checksOf(history), size),
          yield* rippleWarnings(problem, latest.row.overshoot),
          // An exact solution judges the mesh better.
          exact ? [] : meshWarnings(space, u, whole),
        ];
    return [
      ...formulaWarnings(parameters, params),
      ...(doubt ? [`From ${timeText(doubt.t)} ${doubt.cause}. ${doubt.remedy}`] : []),
      ...(ofMesh.find(({ length }) => length > 0) ?? []),
      ...(yield* timeWarnings(problem, audience)),
      ...(green?.warnings ?? []),
      ...exactWarnings(
        norms,
        events.some(({ t }) => t <= latest.t),
      ),
      ...probeWarnings(params, probes),
    ];
  }

  return {
    key: keyOf(problem),
    timetable: timetableOf(problem),
    start: (state, changed) => processOf(problem, state, changed),
    frame: (sample) => ({
      ...frameOf(problem, { field: field(), green }, sample),
      probes: probesAt(sample),
    }),

    *reports(history) {
      const snapshots = history.samples.map(snapshotOf);
      const table = tableOf(history.rows, ["t", "l2Norm", "mass", "msd"]);
      const { t, l2Norm } = table;
      const hasLaws = history.isWhole && events.length === 0;
      const law = hasLaws ? yield* decayLaw(problem) : undefined;
      const figures = [
        ...field().figures(snapshots, true),
        ...(green ? [green.figure] : []),
        normFigure(t, l2Norm, law),
        massFigure(table, params.beta, hasLaws ? yield* massLaw(problem, law) : undefined),
        msdFigure(problem, table, hasLaws),
        ...(probes.length > 0 ? [probesFigure(atProbes(history), probes, params.T)] : []),
      ];
      if (!history.isWhole) return yield { figures, readouts: [], warnings: [] };
      const norms = yield* normsOf(history);
      const warnings = yield* warningsOf(history, norms, context);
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
        scalars: {
          time: latest.t,
          unknowns: space.nodes.length,
          ...norms,
          greenDistance,
          mass: latest.row.mass,
          msd: Number.isFinite(latest.row.msd) ? latest.row.msd : null,
        },
        series: {
          history: {
            ...tableOf(rows, ["t", "l2Norm"]),
            ...atProbes(history),
            ...tableOf(rows, ["mass", "msd"]),
          },
          nodes: nodesTable(space, latest.fields),
        },
        probes: probesAt(latest),
        // Warnings about the spacing of frames concern only the figures, so the result leaves them out.
        warnings: yield* warningsOf(history, norms, { ...context, draws: false }),
        missed: missedOf([
          ...(yield* checksOf(history)),
          { title: problem.source.title, error: (yield* unseenShare(problem)) * norms.l2Norm },
        ]),
        field: { mesh: space.mesh, snapshots: samples.map(snapshotOf) },
      };
    },
  };
}

const onGivenMesh: Solver<HeatParams> = {
  ...evolvingSolver(simulationOf),

  *estimate(params, context, first) {
    if (first.scalars.l2Error !== null) return undefined;
    // The default method solves the second mesh, so that this method's own error shows as well.
    const { dt } = first.resolved;
    const plain = { ...params, method: "auto" as const, against: "nothing" as const };
    return yield* meshEstimate(
      heat,
      onGivenMesh,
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

export const solver = withAutomaticMesh(heat, onGivenMesh, missedShareOf);
