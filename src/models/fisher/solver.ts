import { historyUntil } from "../../simulation/history-until.ts";
import { secondRun } from "../../simulation/second-resolution.ts";
import type { Context, Solution, Solver, State, Update } from "../../contract/solver.ts";
import { columnsOf } from "./columns.ts";
import { fisher } from "./definition.ts";
import { estimateOf, rescale } from "./estimate.ts";
import { frameOf, reportOf } from "./figures.ts";
import { fitFront } from "./fit.ts";
import type { FisherParams } from "./parameters.ts";
import { planOf, type Plan } from "./plan.ts";
import { roughFrontWarnings, simulate, type History } from "./simulate.ts";

/** Samples get a frame each at first, and then more sparsely, so that a long run has a few hundred. */
function hasFrame(index: number, isRough: boolean): boolean {
  return index % 2 ** Math.max(0, Math.floor(Math.log2(index / (isRough ? 40 : 200)))) === 0;
}

/** The run, which is kept: moving the fit window only draws it again. */
function* historyOf(plan: Plan, context: Context): Generator<Update, History, void> {
  const { cache, draws, preview, probes } = context;
  const columns = draws ? columnsOf(plan, preview) : undefined;
  let shown = 0;
  function* newFrames({ samples }: History, isOver: boolean): Generator<Update, void, void> {
    for (; columns && shown < samples.length; shown++) {
      // The newest sample waits, since it must have a frame if it proves to be the last.
      const isLast = shown === samples.length - 1;
      if (isLast && !isOver) return;
      if (isLast || hasFrame(shown, preview)) yield frameOf(samples[shown], columns, probes);
    }
  }

  const key = JSON.stringify([{ ...plan.params, fitFrom: 0, fitTo: 0 }, probes, draws, preview]);
  const history = yield* cache.remember(["fisher run", key], function* (): Generator<
    Update,
    History,
    void
  > {
    const run = simulate(plan, context, columns);
    for (let step = run.next(), nextReport = 8; ; step = run.next()) {
      if (step.done) return step.value;
      if ("kind" in step.value) yield step.value;
      else yield* newFrames(step.value, false);
      if (
        columns &&
        !preview &&
        "samples" in step.value &&
        step.value.samples.length >= nextReport
      ) {
        nextReport = Math.ceil(1.3 * nextReport) + 4;
        yield reportOf(plan, columns, step.value, true);
      }
    }
  });
  yield* newFrames(history, true);
  if (columns) yield reportOf(plan, columns, history, false);
  return history;
}

function stateOf(
  { grid, centre }: Plan,
  { samples, u }: History,
  probes: Context["probes"],
): State {
  const { t, atProbes } = samples[samples.length - 1];
  return {
    time: t,
    series: { profile: { x: grid.x.map((x) => centre + x).reverse(), u: u.toReversed() } },
    probes: probes.map((at, i) => ({ at, u: atProbes[i] })),
  };
}

function solutionOf(plan: Plan, history: History, probes: Context["probes"]): Solution {
  const { grid, centre, method } = plan;
  const { samples, sampling, dt, ending } = history;
  const last = samples[samples.length - 1];
  const state = stateOf(plan, history, probes);
  const { window, linear, logarithmic, warning } = fitFront(samples, plan);
  const column = (name: "t" | "front" | "atCentre"): Float64Array =>
    Float64Array.from(samples, (sample) => sample[name]);
  const T = plan.params.T === "auto" ? last.t : plan.params.T;
  return {
    resolved: {
      method,
      N: grid.N,
      L: grid.L,
      centre,
      dt,
      T,
      sampling,
      fitFrom: window[0],
      fitTo: window[1],
    },
    scalars: {
      time: last.t,
      front: Number.isNaN(last.front) ? null : last.front,
      rate: logarithmic?.slope ?? null,
      speed: linear?.slope ?? null,
    },
    series: {
      front: { t: column("t"), front: column("front"), uCentre: column("atCentre") },
      ...state.series,
    },
    probes: state.probes,
    warnings: [...history.warnings, ending, warning].filter((text) => text !== undefined),
  };
}

export const solver: Solver<FisherParams> = {
  *solve(params, context) {
    const plan = planOf(params);
    return solutionOf(plan, yield* historyOf(plan, context), context.probes);
  },

  *stateAt(params, context, time) {
    const plan = planOf(params);
    const history = yield* historyUntil(simulate(plan, context), time);
    return { ...stateOf(plan, history, context.probes), warnings: roughFrontWarnings(history) };
  },

  *estimate(params, context, first) {
    const T = first.scalars.time as number;
    if (T === 0) return undefined;
    // An automatic step shortens in a stiff spell, and must be free to do so again.
    const second = yield* secondRun(fisher, solver, params, context, first, (resolved, factor) => {
      const settings = rescale(resolved, factor);
      return (
        settings && {
          ...settings,
          T,
          ...(params.dt === "auto" && { dt: "auto" as const }),
          sampling: params.sampling,
        }
      );
    });
    return second && estimateOf(first, second);
  },
};
