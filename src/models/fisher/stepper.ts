/** Advances u_t = −(−Δ)^(α/2)u + f by RK4, with steps that stay stable and land on each sample. */
import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import { RK4_STABILITY, rungeKutta } from "../../numerics/runge-kutta.ts";
import type { Laplacian, Space } from "../../numerics/space.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { Timed } from "../../simulation/simulation.ts";
import type { Plan } from "./plan.ts";

const MOST_STEPS = 5e6;
/** Node updates between two pauses: a few milliseconds. */
const WORK_A_SLICE = 8192;
/** A solution on its way to infinity gets at most this many times the usual steps. */
const MOST_REFINEMENT = 2000;

function rounded(value: number, digits = 2): number {
  return Number(value.toPrecision(digits));
}

/** The time between samples: 0.1, unless the run or its reaction is very long or short. */
export function sampleInterval({ horizon, pace, params: { dt } }: Plan, isRough: boolean): number {
  const decade = (value: number): number => 10 ** Math.floor(Math.log10(value) + 1e-9);
  const usual =
    Math.min(decade(0.3 * pace), decade(horizon / 10)) * (isRough && horizon > 10 * pace ? 2 : 1);
  const interval = usual * Math.ceil(horizon / usual / 2000 - 1e-9);
  return dt === "auto" ? interval : dt * Math.max(1, Math.round(interval / dt));
}

/** The largest |∂f/∂u| over the nodes. */
function stiffnessOf(
  { reaction }: Plan,
  { points }: Space,
): (t: number, u: Float64Array) => number {
  const [nudged, values, beside] = [0, 1, 2].map(() => new Float64Array(points.x.length));
  const nudge = (u: number): number => (u > 0.5 ? -1e-2 : 1e-2) * Math.max(1, Math.abs(u));
  return (t, u) => {
    for (let j = 0; j < u.length; j++) nudged[j] = u[j] + nudge(u[j]);
    reaction.onArrays({ ...points, t, u }, values);
    reaction.onArrays({ ...points, t, u: nudged }, beside);
    let largest = 0;
    for (let j = 0; j < u.length; j++) {
      const slope = Math.abs((beside[j] - values[j]) / nudge(u[j]));
      if (slope > largest) largest = slope;
    }
    return largest;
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
      `"dt" = ${dt} is unstable on this grid. Use at most ${limit}, or leave it automatic.`,
      "dt",
    );
  }
  if (horizon / dt > MOST_STEPS) {
    const remedy = params.dt === "auto" ? "Raise L, or lower N or T" : "Raise dt, or lower T";
    throw new Refusal(
      `This run needs ${plainNumber(rounded(horizon / dt), 2)} steps, and the limit is ${MOST_STEPS}. ${remedy}.`,
      "T",
    );
  }
  return dt;
}

/** Returns what takes the state to a later time. An automatic step shortens while the reaction is stiff. */
export function stepperOf(
  plan: Plan,
  space: Space,
  laplacian: Laplacian,
  usual: number,
  state: Timed & { u: Float64Array },
): (to: number) => Task<void> {
  const { u } = state;
  const stiffnessAt = stiffnessOf(plan, space);
  const step = rungeKutta(u.length, (t, at, slope) => {
    plan.reaction.onArrays({ ...space.points, t, u: at }, slope);
    laplacian.addTo(slope, -1, at);
  });
  let work = 0;

  function stepNow(): number {
    if (plan.params.dt !== "auto") return usual;
    const stiffness = stiffnessAt(state.t, u);
    const safe = Math.min(0.3 / stiffness, 2.5 / (laplacian.spectralRadius + stiffness));
    return Math.max(usual / MOST_REFINEMENT, Math.min(usual, safe));
  }

  return function* (to) {
    const from = state.t;
    for (let dt = stepNow(); to - state.t > 1e-9 * dt && Number.isFinite(u[u.length >> 1]);) {
      // A stiff spell may end, or worsen, within a step.
      if (dt < usual && state.t > from) dt = stepNow();
      step(state.t, u, Math.min(dt, to - state.t));
      state.t = Math.min(to, state.t + dt);
      if ((work += u.length) < WORK_A_SLICE) continue;
      work = 0;
      yield progress("Following the front", state.t / to);
    }
    state.t = to;
  };
}
