/** What the equations say of walkers between walls. The heat and the Poisson model solve them. */
import { Refusal } from "../../contract/refusal.ts";
import type { Model } from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import type { Context, Solution, Solver } from "../../contract/solver.ts";
import type { Domain } from "../../numerics/mesh/domain.ts";
import { skewAngle } from "../../numerics/random/stable.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import type { Task } from "../../numerics/task.ts";
import type { Enclosure } from "../../numerics/walks/exit.ts";
import type { Walk } from "../../numerics/walks/walk.ts";
import { solveWithoutFigures } from "../../simulation/second-resolution.ts";
import { heat } from "../heat/definition.ts";
import { solver as heatSolver } from "../heat/solver.ts";
import { poisson } from "../poisson/definition.ts";
import { solver as poissonSolver } from "../poisson/solver.ts";

export { loadBounded } from "../bounded/load.ts";

/** A mesh that would take more seconds than this is not worth the wait. */
const MOST_SECONDS = 5;

export interface Predicted {
  survival?: { t: Float64Array; share: Float64Array };
  meanExitTime?: number;
}

function* solved(
  model: Model,
  solver: Solver,
  given: Params,
  context: Context,
): Task<Solution | undefined> {
  const defaults = Object.entries(model.parameters).map(([name, own]) => [name, own.default]);
  const params = { ...Object.fromEntries(defaults), ...given, h: "auto", grading: 2 };
  try {
    model.check?.(params);
    if (model.cost(params).seconds > MOST_SECONDS) return undefined;
    return yield* solveWithoutFigures(solver, params, context, "Solving the equation");
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The mean exit time of a strictly stable walk from an interval, in closed form. */
function skewedExitTime({ s, skew }: Walk, from: number, to: number, x: number): number {
  const B = skewAngle(2 * s, skew);
  const power = s + B / Math.PI;
  return (Math.cos(B) * (to - x) ** power * (x - from) ** (2 * s - power)) / gamma(1 + 2 * s);
}

/** The share that survives is u at the start, where u begins at 1. The mean exit time is the solution for f = 1. */
export function* predicted(
  walk: Walk,
  domain: Domain,
  { start, operator }: Enclosure,
  T: number,
  { cache }: Context,
): Task<Predicted> {
  const { s, beta, skew, tempering, dimension } = walk;
  if (domain.shape === "interval" && skew !== 0 && beta === 1)
    return { meanExitTime: skewedExitTime(walk, domain.from, domain.to, start[0]) };
  if (skew !== 0 || tempering > 0) return {};
  const context = {
    cache,
    probes: [start.slice(0, dimension)],
    draws: false,
    preview: false,
    run: "equation",
  };
  const cooling = yield* solved(
    heat,
    heatSolver,
    { s, beta, domain, operator, T, u0: "1" },
    context,
  );
  const steady =
    beta === 1
      ? yield* solved(poisson, poissonSolver, { s, domain, operator, f: "1", exact: "" }, context)
      : undefined;
  const { t, probe1 } = cooling?.series.history ?? {};
  return {
    survival: t && { t, share: probe1 },
    meanExitTime: steady?.probes[0].u as number | undefined,
  };
}
