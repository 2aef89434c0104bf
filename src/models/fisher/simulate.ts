import { maxAbs } from "../../numerics/statistics.ts";
import type { Progress } from "../../numerics/task.ts";
import { seriesOf } from "../../numerics/whole-line/series.ts";
import { PAPER_L_LIM } from "../whole-line/methods.ts";
import { unitOperator } from "../whole-line/operators.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Context } from "../../contract/solver.ts";
import { profileOf, type Columns } from "./columns.ts";
import { findFront } from "./front.ts";
import { initialValues, type Plan } from "./plan.ts";
import { Stepper } from "./stepper.ts";
import { Trust, UNRESOLVED_JUMP, type Doubt } from "./trust.ts";

export interface Sample {
  t: number;
  /** NaN where u does not cross 1/2. */
  front: number;
  /** How far u changes between the two nodes around the front. */
  jump: number;
  /** u at the centre of the grid, and at each probe. */
  atCentre: number;
  atProbes: number[];
  /** u at the columns, when the run is drawn. */
  profile?: Float32Array;
}

export interface History {
  samples: Sample[];
  /** At the nodes, at the last sample. */
  u: Float64Array;
  sampling: "nodes" | "means";
  dt: number;
  /** Why an automatic run ended where it did, when that is no fault. */
  ending?: string;
  warnings: string[];
}

function text(t: number): string {
  return `t = ${Number(t.toPrecision(6))}`;
}

/** Why there is no point in going on, if that is so. */
function standstill(
  plan: Plan,
  t: number,
  interval: number,
  u: Float64Array,
  before: Float64Array,
): string | undefined {
  const { datum, reaction, pace } = plan;
  if (!reaction.isAutonomous || t < pace) return undefined;
  const size = maxAbs(u);
  if (reaction.growth <= 0 && size < 1e-4 * Math.max(-datum.least, datum.most))
    return "the population had died out";
  const change = maxAbs(u.map((value, j) => value - before[j]));
  const isUniform = u.every((value) => Math.abs(value - u[0]) <= 1e-4 * size);
  return isUniform && change <= (1e-5 * size * interval) / pace
    ? "the solution had come to rest"
    : undefined;
}

/** Of the last sample. */
export function roughFrontWarnings({ samples }: History): string[] {
  return samples[samples.length - 1].jump > UNRESOLVED_JUMP
    ? [
        "The front is narrower than the grid resolves, so its position is rough. Raise N or lower L.",
      ]
    : [];
}

/** Runs the plan. Besides its progress, it yields the history so far after each sample. */
export function* simulate(
  plan: Plan,
  { cache, probes, preview }: Context,
  columns?: Columns,
): Generator<Progress | History, History, void> {
  const { grid, centre, horizon, method, params, law, pace } = plan;
  const operator = yield* unitOperator(cache, {
    method,
    alpha: params.alpha,
    N: grid.N,
    lLim: PAPER_L_LIM,
    extension: "even",
  });
  const stepper = new Stepper(plan, operator, preview);
  const { u, sampling } = initialValues(plan, preview);
  const bad = u.findIndex(
    (value, j) => !Number.isFinite(plan.reaction.at(centre + grid.x[j], 0, 0, value)),
  );
  if (bad >= 0) {
    const [x, value] = [centre + grid.x[bad], u[bad]].map((number) =>
      Number(number.toPrecision(6)),
    );
    throw new Refusal(`"reaction" is not finite at x = ${x}, t = 0, u = ${value}.`, "reaction");
  }

  const history: History = { samples: [], u: u.slice(), sampling, dt: stepper.dt, warnings: [] };
  const trust = new Trust(plan);
  const isAutomatic = params.T === "auto";
  const expected =
    isAutomatic && law.shape === "exponential" ? pace * (6 + 12 * params.alpha) : horizon;
  let [t, hasWarned] = [0, false];

  function stop({ cause, remedy, isFatal }: Doubt, when: number): History {
    const message = `The run stopped at ${text(t)}: by ${text(when)} ${cause}. ${remedy}`;
    // Outrunning the grid is how an automatic run is meant to end, once its front has got going.
    if (isAutomatic && t >= 3 * pace && !isFatal) history.ending = message;
    else history.warnings.push(message);
    return history;
  }

  for (let k = 0; t < horizon; k++) {
    const next = Number((k * stepper.interval).toPrecision(12));
    const now = next > horizon - 1e-9 * stepper.interval ? horizon : next;
    yield* stepper.advance(u, t, now, Math.min(1, now / expected));
    const fault = k > 0 ? trust.ofValues(u) : undefined;
    if (fault) return stop(fault, now);
    const series = seriesOf(grid, u);
    const front = findFront(grid, u, series);
    const doubt = trust.ofFront(now, front);
    if (doubt && k > 0 && (isAutomatic || doubt.isFatal)) return stop(doubt, now);
    if (doubt && !hasWarned)
      history.warnings.push(
        `At ${text(now)} ${doubt.cause}, so later times are less accurate. ${doubt.remedy}`,
      );
    hasWarned ||= doubt !== undefined;

    const idle = isAutomatic && standstill(plan, now, stepper.interval, u, history.u);
    t = now;
    history.u.set(u);
    history.samples.push({
      t,
      front: front ? centre + front.x : NaN,
      jump: front?.jump ?? 0,
      atCentre: series.at(0),
      atProbes: probes.map(([x]) => series.at(x - centre)),
      profile: columns && profileOf(columns, u),
    });
    yield history;
    if (idle) return { ...history, ending: `The run stopped at ${text(t)}: ${idle}.` };
  }
  if (!hasWarned) history.warnings.push(...roughFrontWarnings(history));
  return history;
}
