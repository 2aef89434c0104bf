import type { Task } from "../../numerics/task.ts";
import { historyUntil } from "../../simulation/history-until.ts";
import type { Cache, Context, Solution, Solver, State, Update } from "../../contract/solver.ts";
import { cycleOf } from "./cycle.ts";
import { equilibriumOf } from "./equilibrium.ts";
import { estimateOf } from "./estimate.ts";
import { doubtText, frameOf, probesOf, reportOf, sceneOf } from "./figures.ts";
import type { CaughleyParams, Ecology } from "./parameters.ts";
import { planOf, type Plan } from "./plan.ts";
import { column } from "./portraits.ts";
import type { Kinetics } from "./scene.ts";
import { costOf } from "./settings.ts";
import { simulate, type History } from "./simulate.ts";

/** A partial report follows about this many seconds of work. The page takes a while to draw one. */
const REPORT_SECONDS = 0.8;

function kineticsOf(ecology: Ecology, cache: Cache): Task<Kinetics> {
  const { a, K, c, g, A, k, B } = ecology;
  return cache.remember(["caughley kinetics", a, K, c, g, A, k, B], function* () {
    const equilibrium = equilibriumOf(ecology);
    const isUnstable = equilibrium && equilibrium.growth > 0;
    return { equilibrium, cycle: isUnstable ? yield* cycleOf(ecology, equilibrium) : undefined };
  });
}

/** The run, which is kept for its estimate. If it `shows`, its frames and reports come as it goes. */
function* historyOf(
  plan: Plan,
  kinetics: Kinetics,
  { cache, probes, draws, preview }: Context,
  shows: boolean,
): Generator<Update, History, void> {
  let framed = 0;
  function* newFrames({ samples }: History, isOver: boolean): Generator<Update, void, void> {
    // The newest sample waits, since it must have a frame if it proves to be the last.
    for (; shows && framed < samples.length - (isOver ? 0 : 1); framed++) {
      const isLast = framed === samples.length - 1;
      if (isLast || samples[framed].isInMap) yield frameOf(samples[framed], plan, probes);
    }
  }

  const { params, settings } = plan;
  const interval = params.T * Math.max(0.04, REPORT_SECONDS / costOf(params, settings).seconds);
  const key = ["caughley run", JSON.stringify([params, probes, draws, preview])];
  const history = yield* cache.remember(key, function* (): Generator<Update, History, void> {
    const run = simulate(plan, probes, draws);
    for (let step = run.next(), due = interval; ; step = run.next()) {
      if (step.done) return step.value;
      if ("kind" in step.value) {
        yield step.value;
        continue;
      }
      yield* newFrames(step.value, false);
      const { t } = step.value.samples[step.value.samples.length - 1];
      if (shows && t >= due && t < params.T - interval / 2) {
        due += interval;
        yield reportOf(sceneOf(plan, kinetics, step.value, true), step.value, true);
      }
    }
  });
  yield* newFrames(history, true);
  if (shows) yield reportOf(sceneOf(plan, kinetics, history), history, false);
  return history;
}

function stateOf(
  { grid }: Plan,
  { samples, densities }: History,
  probes: Context["probes"],
): State {
  const last = samples[samples.length - 1];
  const [x, u, v] = [grid.x, ...densities].map((values) => values.toReversed());
  return { time: last.t, series: { profile: { x, u, v } }, probes: probesOf(last, probes) };
}

function solutionOf(
  plan: Plan,
  { equilibrium, cycle }: Kinetics,
  history: History,
  probes: Context["probes"],
): Solution {
  const { samples, doubt, normsUntil, warnings } = history;
  const state = stateOf(plan, history, probes);
  const last = samples[samples.length - 1];
  const [normU, normV] = last.norms.map((norm) => (Number.isNaN(norm) ? null : norm));
  return {
    resolved: plan.settings,
    scalars: {
      time: last.t,
      meanU: last.means[0],
      meanV: last.means[1],
      normU,
      normV,
      normsUntil: normU === null && normV === null ? null : (normsUntil ?? last.t),
      equilibriumU: equilibrium?.u ?? null,
      equilibriumV: equilibrium?.v ?? null,
      period: cycle?.period ?? null,
    },
    series: {
      means: {
        t: Float64Array.from(samples, ({ t }) => t),
        meanU: column(samples, "means", 0),
        meanV: column(samples, "means", 1),
        normU: column(samples, "norms", 0),
        normV: column(samples, "norms", 1),
      },
      ...state.series,
      ...(cycle && { cycle: { u: cycle.u, v: cycle.v } }),
    },
    probes: state.probes,
    warnings: doubt ? [...warnings, doubtText(doubt)] : warnings,
  };
}

export const solver: Solver<CaughleyParams> = {
  *solve(params, context) {
    const plan = yield* planOf(params, context);
    const kinetics = yield* kineticsOf(params, context.cache);
    const history = yield* historyOf(plan, kinetics, context, context.draws);
    return solutionOf(plan, kinetics, history, context.probes);
  },

  *stateAt(params, context, time) {
    const { probes } = context;
    const plan = yield* planOf(params, context);
    return stateOf(plan, yield* historyUntil(simulate(plan, probes, true), time), probes);
  },

  *estimate(params, context) {
    const plan = yield* planOf(params, context);
    const kinetics = yield* kineticsOf(params, context.cache);
    // Without anything to show, it yields only progress.
    const history = yield* historyOf(plan, kinetics, context, false) as Task<History>;
    if (history.samples.length < 2) return undefined;
    return yield* estimateOf(sceneOf(plan, kinetics, history), context.draws);
  },
};
