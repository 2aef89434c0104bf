/** Advances u_t = −(−Δ)^(α/2)u + f by RK4, with steps that stay stable and land on each sample. */
import { titleOf } from "../../contract/naming.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { mix } from "../../numerics/krylov/combinations.ts";
import { largestQuotient, stepInwards } from "../../numerics/quotients.compiled.ts";
import { ZERO, type Range } from "../../numerics/ranges.ts";
import { RK4_STABILITY, rungeKutta } from "../../numerics/runge-kutta.ts";
import type { Laplacian, Space } from "../../numerics/space.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { within } from "../../numerics/time/cuts.ts";
import type { Timed } from "../../simulation/simulation.ts";
import { stepCutter } from "../../simulation/time-signal.ts";
import { parameters } from "./parameters.ts";
import { mayMove, type Plan } from "./plan.ts";

const MOST_STEPS = 5e6;
/** Node updates between two pauses: a few milliseconds. */
const WORK_A_SLICE = 8192;
/** A solution on its way to infinity gets at most this many times the usual steps. */
const MOST_REFINEMENT = 2000;

function rounded(value: number, digits = 2): number {
  return Number(value.toPrecision(digits));
}

/** The time between samples: 0.1, unless the run or its reaction is very long or short. */
export function sampleInterval(
  { horizon, pace, params, law, datum }: Plan,
  isRough: boolean,
): number {
  const { dt } = params;
  const decade = (value: number): number => 10 ** Math.floor(Math.log10(value) + 1e-9);
  const usual =
    Math.min(decade(0.3 * pace), decade(horizon / 10)) * (isRough && horizon > 10 * pace ? 2 : 1);
  // The grid moves only at a sample, and an accelerating front must not leave it between two.
  const mayStretch =
    mayMove(params) && law.shape === "exponential" && datum.left.limit * datum.right.limit === 0;
  const most = mayStretch ? Math.max(1, Math.round((0.3 * pace) / usual)) : Infinity;
  const interval = usual * Math.min(most, Math.ceil(horizon / usual / 2000 - 1e-9));
  return dt === "auto" ? interval : dt * Math.max(1, Math.round(interval / dt));
}

/** The largest |∂f/∂u| over the nodes. */
function stiffnessOf(
  { reaction }: Plan,
  { points }: Space,
): (t: number, u: Float64Array) => number {
  const [steps, nudged, values, beside] = [0, 1, 2, 3].map(() => new Float64Array(points.x.length));
  return (t, u) => {
    stepInwards(u, steps);
    mix(nudged, 1, u, 1, steps);
    reaction.onArrays({ ...points, t, u }, values);
    reaction.onArrays({ ...points, t, u: nudged }, beside);
    return largestQuotient(steps, values, beside, false);
  };
}

/** The usual step. A rough run takes steps four times as long where it can. */
export function usualStep(plan: Plan, radius: number, interval: number, isRough: boolean): number {
  const { params, reaction, pace, horizon } = plan;
  const wanted = Math.min(
    (isRough ? 0.2 : 0.05) * Math.min(pace, 10),
    2 / (radius + Math.max(1 / pace, reaction.steepness)),
  );
  const dt = params.dt !== "auto" ? params.dt : interval / Math.ceil(interval / wanted - 1e-9);
  if (Math.min(dt, horizon) * radius > RK4_STABILITY) {
    const limit = rounded((0.95 * RK4_STABILITY) / (radius + reaction.steepness));
    throw new Refusal(
      `${titleOf("dt", parameters.dt)} = ${dt} is unstable on this grid. Use at most ${limit}, or leave it automatic.`,
      "dt",
    );
  }
  if (horizon / dt > MOST_STEPS) {
    const remedy =
      params.dt === "auto" ? "Raise L, or lower N or T" : "Raise the time step, or lower T";
    throw new Refusal(
      `This run needs ${plainNumber(rounded(horizon / dt), 2)} steps, and the limit is ${MOST_STEPS}. ${remedy}.`,
      "T",
    );
  }
  return dt;
}

/**
 * Returns what takes the state to a later time. An automatic step shortens while the reaction is stiff.
 * Any step is cut where the reaction jumps or pulses.
 */
export function stepperOf(
  plan: Plan,
  space: Space,
  laplacian: Laplacian,
  usual: number,
  state: Timed & { u: Float64Array; wasTooQuick?: boolean },
): (to: number) => Task<void> {
  const { u } = state;
  const stiffnessAt = stiffnessOf(plan, space);
  const { x } = space.points;
  const cutsOf = stepCutter(plan.reaction.typed, {
    x: [x[x.length - 1], x[0]],
    y: ZERO,
    t: ZERO,
    u: [0, 1],
  });
  /** The piece of a step that is being taken, if the step was cut. */
  let piece: Range | undefined;
  const timeOf = (t: number): number => (piece ? within(t, ...piece) : t);
  const step = rungeKutta(u.length, (t, at, slope) => {
    plan.reaction.onArrays({ ...space.points, t: timeOf(t), u: at }, slope);
    laplacian.addTo(slope, -1, at);
  });
  const height = Math.max(1, plan.datum.most, -plan.datum.least);
  let work = 0;

  function stepNow(): number {
    if (plan.params.dt !== "auto") return usual;
    const stiffness = stiffnessAt(timeOf(state.t), u);
    const safe = Math.min(0.3 / stiffness, 2.5 / (laplacian.spectralRadius + stiffness));
    // A tall datum is stiff at first, and a pulse for as long as it lasts. Neither is a sign of a blow-up.
    const isFalling = height > 1 && state.t < usual && safe > 0 && maxAbs(u) <= height;
    const shortest = isFalling ? 0 : (piece ? piece[1] - piece[0] : usual) / MOST_REFINEMENT;
    return Math.max(shortest, Math.min(usual, safe));
  }

  function* stepTo(to: number): Task<void> {
    const from = state.t;
    for (
      let dt = stepNow();
      to - state.t > 1e-9 * Math.min(dt, to - from) && Number.isFinite(u[u.length >> 1]);
    ) {
      // A stiff spell may end, or worsen, within a step.
      if (dt < usual && state.t > from) dt = stepNow();
      step(state.t, u, Math.min(dt, to - state.t));
      state.t = Math.min(to, state.t + dt);
      if ((work += u.length) < WORK_A_SLICE) continue;
      work = 0;
      yield progress("Following the front", state.t / to);
    }
    state.t = to;
  }

  if (!plan.reaction.typed.uses.has("t")) return stepTo;
  return function* (to) {
    while (state.t < to) {
      const end = to - state.t < usual * (1 + 1e-9) ? to : state.t + usual;
      const cuts = cutsOf(state.t, end);
      if (cuts && !cuts.isFollowed) state.wasTooQuick = true;
      for (const time of cuts?.times.slice(1) ?? [end]) {
        piece = cuts && [state.t, time];
        yield* stepTo(time);
      }
    }
  };
}
