import { changesUpTo, type TimedEvent } from "../../contract/events.ts";
import { formulaWarnings } from "../../contract/formulas.ts";
import type { Context, Solver, Table } from "../../contract/solver.ts";
import { massNorm, onUnknowns } from "../../numerics/fem/space.ts";
import type { Task } from "../../numerics/task.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import { once } from "../../simulation/once.ts";
import type { History, Simulation } from "../../simulation/simulation.ts";
import { tableOf } from "../../simulation/tables.ts";
import { withAutomaticMesh } from "../bounded/automatic-mesh.ts";
import { discretise } from "../bounded/discretisation.ts";
import { FieldDisplay } from "../bounded/field-display.ts";
import { meshEstimate } from "../bounded/mesh-estimate.ts";
import { rescaleMesh } from "../bounded/rescale-mesh.ts";
import { probeHistory, probesFigure } from "../bounded/probe-history.ts";
import { probesOf, probeWarnings } from "../bounded/probes.ts";
import { meshWarnings } from "../bounded/resolution.ts";
import { nodesTable, snapshotOf } from "../bounded/snapshots.ts";
import { dataWarnings, missedShareOf } from "./data-check.ts";
import { allenCahn } from "./definition.ts";
import { frameOf, historyFigures, phaseFigures } from "./figures.ts";
import { massOf, methodOf, MOST_STEPS, parameters, type AllenCahnParams } from "./parameters.ts";
import { changedProblem, problemOf, type Problem } from "./problem.ts";
import { processOf, timeOfStep, type Row, type State } from "./process.ts";
import { runReadouts } from "./readouts.ts";
import { needsHalving, runWarnings, withJumpNoted } from "./warnings.ts";

const MOST_ROWS = 2048;
const MOST_SAMPLES = { drawn: 320, undrawn: 32 };
/**
 * The second run shows half of the scheme's error, but all that the nodes miss of a rough datum. Above
 * this share, this order makes the error 1.4 times the difference, which lies between the two.
 */
const ROUGH = { share: 0.03, order: 1.8 };
const COLUMNS = ["t", "energy", "positive", "negative", "interface", "largest"] as const;

function* simulationOf(
  params: AllenCahnParams,
  { cache, probes, draws, preview }: Context,
  events: TimedEvent[],
): Task<Simulation<State, Row>> {
  const problem = yield* problemOf(params, cache);
  const { key, mesh, v, dt } = problem;
  const { space } = yield* discretise(cache, params);
  const display = once(() => new FieldDisplay(mesh, params, probes, v));
  const atProbes = ({ samples }: History<Row>): Table =>
    probeHistory(mesh, samples.map(snapshotOf), probes);
  const problemAt = ({ latest }: History<Row>): Task<Problem> =>
    changedProblem(problem, cache, changesUpTo(events, latest.t));

  function* warningsOf(history: History<Row>): Task<string[]> {
    const now = yield* problemAt(history);
    return [
      ...formulaWarnings(parameters, params, events),
      ...(preview ? [] : yield* dataWarnings(now.params, cache)),
      ...meshWarnings(space),
      ...runWarnings(now, history),
      ...probeWarnings(params, probes),
    ];
  }

  return {
    key,
    timetable: {
      end: params.T,
      timeAt: (stop) => timeOfStep(problem, stop),
      mostRows: MOST_ROWS,
      mostSamples: MOST_SAMPLES[draws ? "drawn" : "undrawn"],
    },
    *start(state, changed) {
      return yield* processOf(yield* changedProblem(problem, cache, changed), state);
    },
    frame: (sample) => frameOf(problem, display(), sample),
    *reports(history) {
      const now = yield* problemAt(history);
      // Key numbers that are fitted use only the rows since the last stroke or change.
      const since = events.findLast(({ t }) => t <= history.latest.t)?.t ?? 0;
      const report = {
        figures: [
          ...phaseFigures(now, display(), history.samples),
          ...historyFigures(now, tableOf(history.rows, COLUMNS), events.length > 0),
          ...(probes.length > 0 ? [probesFigure(atProbes(history), probes, params.T)] : []),
        ],
        readouts: runReadouts(now, {
          ...history,
          rows: history.rows.filter(({ t }) => t >= since),
        }),
        warnings: yield* warningsOf(history),
      };
      yield withJumpNoted(report, now.params.s);
    },
    *solution(history) {
      const { t, row, fields } = history.latest;
      return {
        resolved: { method: methodOf(params), mass: massOf(params), dt },
        scalars: {
          time: t,
          unknowns: v.length,
          l2Norm: massNorm(space, onUnknowns(space, fields.u)),
          energy: Number.isFinite(row.energy) ? row.energy : null,
          positiveShare: row.positive,
          negativeShare: row.negative,
          interface: row.interface,
          largest: row.largest,
        },
        series: {
          history: tableOf(history.rows, COLUMNS),
          ...(probes.length > 0 && { probes: atProbes(history) }),
          nodes: nodesTable(space, fields),
        },
        probes: probesOf(mesh, fields.u, probes),
        warnings: yield* warningsOf(history),
        field: { mesh: space.mesh, snapshots: history.samples.map(snapshotOf) },
      };
    },
  };
}

const onGivenMesh: Solver<AllenCahnParams> = {
  ...evolvingSolver(simulationOf),

  *estimate(params, context, first) {
    // The error is of order 2 in h and 1 in dt, so these two settings change it by a factor of 2.
    const steps = Math.round(params.T / Number(first.resolved.dt));
    return yield* meshEstimate(allenCahn, onGivenMesh, params, context, first, {
      order: (yield* missedShareOf(params, context.cache)) > ROUGH.share ? ROUGH.order : 1,
      tolerance: 0.1,
      rescale(resolved, factor) {
        const settings = rescaleMesh(resolved, Math.sqrt(factor));
        // The two runs must share their times.
        const count = factor < 1 && steps % 2 === 0 ? steps / 2 : 2 * steps;
        // Means keep what the nodes of both meshes may miss of the datum, so that its loss shows.
        return (
          settings && {
            ...settings,
            dt: params.T / Math.min(count, MOST_STEPS),
            sampling: "means" as const,
          }
        );
      },
    });
  },
};

export const solver = withAutomaticMesh(allenCahn, onGivenMesh, function* (params, cache) {
  return needsHalving(yield* problemOf(params, cache)) ? 1 : yield* missedShareOf(params, cache);
});
