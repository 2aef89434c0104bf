/** Advances u_t = −(−Δ)^(α/2)u + f by RK4, with steps that stay stable and land on each sample. */
import { RK4_STABILITY, rungeKutta } from "../../numerics/runge-kutta.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { LineOperator } from "../../numerics/whole-line/operator.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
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
function sampleInterval({ horizon, pace, params: { dt } }: Plan, isRough: boolean): number {
  const decade = (value: number): number => 10 ** Math.floor(Math.log10(value) + 1e-9);
  const usual =
    Math.min(decade(0.3 * pace), decade(horizon / 10)) * (isRough && horizon > 10 * pace ? 2 : 1);
  const interval = usual * Math.ceil(horizon / usual / 2000 - 1e-9);
  return dt === "auto" ? interval : dt * Math.max(1, Math.round(interval / dt));
}

export class Stepper {
  readonly interval: number;
  /** The usual step. An automatic one shortens while the reaction is stiff. */
  readonly dt: number;
  private readonly plan: Plan;
  private readonly radius: number;
  private readonly step: (t: number, u: Float64Array, dt: number) => void;
  private work = 0;

  /** `operator` is that for L = 1. A rough run takes steps four times as long where it can. */
  constructor(plan: Plan, operator: LineOperator, isRough: boolean) {
    const { grid, centre, params, reaction, pace, horizon } = plan;
    const scale = grid.L ** -params.alpha;
    const x = grid.x.map((node) => centre + node);
    const f = reaction.at;
    this.plan = plan;
    this.radius = scale * operator.spectralRadius;
    this.step = rungeKutta(grid.N, (t, u, slope) => {
      operator.apply(u, slope);
      for (let j = 0; j < x.length; j++) slope[j] = f(x[j], 0, t, u[j]) - scale * slope[j];
    });

    this.interval = sampleInterval(plan, isRough);
    const wanted = Math.min(
      (isRough ? 0.2 : 0.05) * Math.min(pace, 10),
      2 / (this.radius + Math.max(1 / pace, reaction.steepness)),
    );
    this.dt =
      params.dt !== "auto" ? params.dt : this.interval / Math.ceil(this.interval / wanted - 1e-9);
    if (Math.min(this.dt, horizon) * this.radius > RK4_STABILITY) {
      const limit = rounded((0.95 * RK4_STABILITY) / (this.radius + reaction.steepness));
      throw new Refusal(
        `"dt" = ${this.dt} is unstable on this grid. Use at most ${limit}, or leave it automatic.`,
        "dt",
      );
    }
    if (horizon / this.dt > MOST_STEPS) {
      const remedy = params.dt === "auto" ? "Raise L, or lower N or T" : "Raise dt, or lower T";
      throw new Refusal(
        `This run needs ${plainNumber(rounded(horizon / this.dt), 2)} steps, and the limit is ${MOST_STEPS}. ${remedy}.`,
        "T",
      );
    }
  }

  /** The largest |∂f/∂u| over the nodes. */
  private stiffness(t: number, u: Float64Array): number {
    const { grid, centre, reaction } = this.plan;
    let largest = 0;
    for (let j = 0; j < u.length; j++) {
      const x = centre + grid.x[j];
      const h = (u[j] > 0.5 ? -1e-2 : 1e-2) * Math.max(1, Math.abs(u[j]));
      const slope = Math.abs((reaction.at(x, 0, t, u[j] + h) - reaction.at(x, 0, t, u[j])) / h);
      if (slope > largest) largest = slope;
    }
    return largest;
  }

  private stepAt(t: number, u: Float64Array): number {
    if (this.plan.params.dt !== "auto") return this.dt;
    const stiffness = this.stiffness(t, u);
    const safe = Math.min(0.3 / stiffness, 2.5 / (this.radius + stiffness));
    return Math.max(this.dt / MOST_REFINEMENT, Math.min(this.dt, safe));
  }

  /** From one time to a later one, in place. `share` is how far the whole run has come. */
  *advance(u: Float64Array, from: number, to: number, share: number): Task<void> {
    let dt = this.stepAt(from, u);
    for (let t = from; to - t > 1e-9 * dt; t += dt) {
      // A stiff spell may end, or worsen, within a step.
      if (dt < this.dt && t > from) dt = this.stepAt(t, u);
      this.step(t, u, Math.min(dt, to - t));
      if (!Number.isFinite(u[u.length >> 1])) return;
      this.work += u.length;
      if (this.work < WORK_A_SLICE) continue;
      this.work = 0;
      yield progress("Following the front", share);
    }
  }
}
