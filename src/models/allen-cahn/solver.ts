import { massNorm } from "../../numerics/fem/space.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { STEPPING } from "../../numerics/time/evolution.ts";
import { meshEstimate, rescaleMesh } from "../bounded/mesh-estimate.ts";
import { nodesTable, onUnknowns } from "../bounded/snapshots.ts";
import { discretise } from "../bounded/discretisation.ts";
import { FieldDisplay, probesOf, probeWarnings } from "../bounded/field-display.ts";
import { probeHistory, probesFigure } from "../bounded/probe-history.ts";
import { meshState } from "../bounded/state.ts";
import type { Report } from "../../contract/figures.ts";
import type { Context, Solver, Table, Update } from "../../contract/solver.ts";
import { allenCahn } from "./definition.ts";
import { Evolution } from "./evolution.ts";
import { frameOf, historyFigures, phaseFigures } from "./figures.ts";
import type { Measures } from "./measures.ts";
import { massOf, methodOf, MOST_STEPS, type AllenCahnParams } from "./parameters.ts";
import { problemOf, type Problem } from "./problem.ts";
import { runReadouts } from "./readouts.ts";
import { runWarnings } from "./warnings.ts";

/** The moments kept of a run that is watched, within a number of nodal values, and of any other. */
const KEPT = { most: 320, values: 3e6, fewest: 16, unseen: 32 };
const FRAMES_A_REPORT = 24;

function keptOf({ v }: Problem, { draws }: Context): number {
  const affordable = Math.max(KEPT.fewest, Math.floor(KEPT.values / v.length));
  return Math.min(draws ? KEPT.most : KEPT.unseen, affordable);
}

function* evolutionOf(problem: Problem, context: Context): Task<Evolution> {
  const { params, operator, v } = problem;
  const elastic = (params.eps2 / 2) * (yield* operator.form(v));
  return new Evolution(problem, elastic, keptOf(problem, context));
}

function tableOf(rows: Measures[]): Table {
  const names = Object.keys(rows[0]) as (keyof Measures)[];
  return Object.fromEntries(
    names.map((name) => [name, Float64Array.from(rows, (row) => row[name])]),
  );
}

function reportOf(
  problem: Problem,
  evolution: Evolution,
  display: FieldDisplay,
  probes: Context["probes"],
): Report {
  const { moments, history, latest } = evolution;
  const { mesh, params } = problem;
  return {
    kind: "report",
    figures: [
      ...phaseFigures(problem, display, moments),
      ...historyFigures(problem, tableOf(history)),
      ...(probes.length > 0
        ? [probesFigure(probeHistory(mesh, moments, probes), probes, params.T)]
        : []),
    ],
    readouts: runReadouts(problem, history, latest),
    warnings: [...runWarnings(problem, evolution), ...probeWarnings(params, probes)],
  };
}

/** Takes the evolution to the end. With a display, what it holds already is shown first. */
function* evolve(
  problem: Problem,
  evolution: Evolution,
  context: Context,
  display?: FieldDisplay,
): Generator<Update, void, void> {
  const from = evolution.steps;
  const count = problem.steps - from;
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(count / keptOf(problem, context))));
  if (display) for (const moment of evolution.moments) yield frameOf(problem, display, moment);
  for (let shown = 0; evolution.steps < problem.steps && !evolution.breakdown;) {
    const before = evolution.steps;
    const isDue = display && !context.preview && before % stride === 0;
    if (isDue && shown++ % FRAMES_A_REPORT === 0)
      yield { ...reportOf(problem, evolution, display, context.probes), isPartial: true };
    for (const { stage } of evolution.advance())
      yield progress(before === 0 ? stage : STEPPING, (before - from) / count);
    const isLast = evolution.steps === problem.steps || evolution.breakdown !== undefined;
    const isShown = evolution.steps % stride === 0;
    if (display && (evolution.steps > before ? isShown || isLast : !isShown)) {
      evolution.keepLatest();
      yield frameOf(problem, display, evolution.latest);
    }
    yield progress(STEPPING, (evolution.steps - from) / count);
  }
}

export const solver: Solver<AllenCahnParams> = {
  *solve(params, context) {
    const { cache, probes, draws, preview } = context;
    const problem = yield* problemOf(params, cache);
    const { mesh, v, dt, steps } = problem;
    const evolution = yield* cache.resume(
      preview ? "preview" : draws ? "watched" : "unseen",
      problem.key,
      (earlier: Evolution) => earlier.steps <= steps,
      () => evolutionOf(problem, context),
    );
    const display = draws ? new FieldDisplay(mesh, params, probes, v) : undefined;
    yield* evolve(problem, evolution, context, display);
    if (display) yield reportOf(problem, evolution, display, probes);

    const { moments, latest } = evolution;
    const { values, measures } = latest;
    const { space } = yield* discretise(cache, params);
    const time = evolution.breakdown ? latest.t : params.T;
    const history = tableOf(evolution.history);
    history.t[history.t.length - 1] = time;
    return {
      resolved: { method: methodOf(params), mass: massOf(params), dt },
      scalars: {
        time,
        unknowns: v.length,
        l2Norm: massNorm(space, onUnknowns(space, values)),
        energy: Number.isFinite(measures.energy) ? measures.energy : null,
        positiveShare: measures.positive,
        negativeShare: measures.negative,
        interface: measures.interface,
        largest: measures.largest,
      },
      series: {
        history,
        ...(probes.length > 0 && { probes: probeHistory(mesh, moments, probes) }),
        nodes: nodesTable(space, { u: values }),
      },
      probes: probesOf(mesh, values, probes),
      warnings: [...runWarnings(problem, evolution), ...probeWarnings(params, probes)],
      field: { mesh: space.mesh, snapshots: moments },
    };
  },

  *stateAt(params, context, time) {
    const problem = yield* problemOf(params, context.cache);
    const evolution = yield* evolutionOf(problem, context);
    const steps = Math.min(problem.steps, Math.round(time / problem.dt));
    yield* evolve({ ...problem, steps }, evolution, context) as Task<void>;
    return meshState(problem.mesh, evolution.latest, context);
  },

  *estimate(params, context, first) {
    // The error is of order 2 in h and 1 in dt, so these two settings change it by a factor of 2.
    const steps = Math.round(params.T / Number(first.resolved.dt));
    return yield* meshEstimate(allenCahn, solver, params, context, first, {
      order: 1,
      tolerance: 0.1,
      rescale(resolved, factor) {
        const settings = rescaleMesh(resolved, Math.sqrt(factor));
        // The two runs must share their times.
        const count = factor < 1 && steps % 2 === 0 ? steps / 2 : 2 * steps;
        return settings && { ...settings, dt: params.T / Math.min(count, MOST_STEPS) };
      },
    });
  },
};
