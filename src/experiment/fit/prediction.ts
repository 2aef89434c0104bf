/** What a model gives where the measurements were taken. */
import { Refusal } from "../../contract/refusal.ts";
import { hasReached, type Cache, type Solution, type Solver } from "../../contract/solver.ts";
import type { Task } from "../../numerics/task.ts";
import { solveWithoutFigures } from "../../simulation/second-resolution.ts";
import type { Experiment } from "../experiment.ts";
import { LIMITS } from "../limits.ts";
import { requireName } from "../names.ts";
import type { FitRequest } from "./plan.ts";
import { quantityOf } from "./quantity.ts";

export interface Prediction extends Pick<Solution, "resolved" | "warnings"> {
  values: Float64Array;
}

function valueIn(
  numbers: Record<string, unknown>,
  name: string,
  what: string,
  where: string,
): number {
  const value =
    numbers[
      requireName(
        name,
        Object.keys(numbers).filter((key) => key !== "at"),
        what,
      )
    ];
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Refusal(`The model has no value of "${name}" at ${where}.`);
}

/** `places` are ascending times, each as a list of one, or the points of a profile. */
export function* predict(
  { params, probes }: Experiment,
  { study }: FitRequest,
  places: readonly number[][],
  solver: Solver,
  cache: Cache,
): Task<Prediction> {
  const { kind, name } = quantityOf(study.quantity);
  const values = new Float64Array(places.length);
  let last: Solution | undefined;
  function* solved(at: readonly number[][], time?: number): Task<Solution> {
    const context = { cache, probes: at, draws: false, preview: false, run: "fit" };
    return (last = yield* time !== undefined && solver.solveTo
      ? solver.solveTo(params, context, time)
      : solveWithoutFigures(solver, params, context));
  }
  if (kind === "profile") {
    for (let first = 0; first < places.length; first += LIMITS.probes) {
      const found = yield* solved(places.slice(first, first + LIMITS.probes), study.time);
      const end = study.time ?? params.T;
      if (typeof end === "number" && !hasReached(found.scalars.time ?? end, end))
        throw new Refusal(found.warnings[0] ?? "The run ended early.");
      found.probes.forEach(
        (probe, i) => (values[first + i] = valueIn(probe, name, "component", probe.at.join(", "))),
      );
    }
  } else {
    for (const [i, [t]] of places.entries()) {
      const found = yield* solved(probes, t);
      values[i] =
        kind === "probes"
          ? valueIn(found.probes[0], name, "component", `t = ${t}`)
          : valueIn(found.scalars, name, "scalar", `t = ${t}`);
    }
  }
  return { values, resolved: last?.resolved ?? {}, warnings: last?.warnings ?? [] };
}
