import type { NumberParameter, Params } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import { modelOf } from "../../models/registry.ts";
import type { Task } from "../../numerics/task.ts";
import { withParams } from "../restore.ts";
import { rmsOf, type Objective } from "./objective.ts";
import type { Numbers } from "./plan.ts";

/** How far the model moves at the data when all its settings are made twice as fine, or if they cannot be, twice as coarse. */
export function* solverErrorOf(objective: Objective, best: Numbers): Task<number | null> {
  const { params } = withParams(objective.experiment, best);
  const model = modelOf(objective.experiment);
  const first = yield* objective.at(best);
  const refinements = model.studies.refinements(params).filter(({ isIdle }) => !isIdle);
  const automatic = Object.entries(first.resolved).filter(
    ([name, value]) => params[name] === "auto" && typeof value === "number",
  );
  for (const factor of refinements.length > 0 ? [2, 1 / 2] : []) {
    const settings = refinements.map(({ param, values }) => {
      const { integer, powerOfTwo } = model.parameters[param] as NumberParameter;
      const now = Number(first.resolved[param] ?? params[param]) || values[0];
      return [param, integer || powerOfTwo ? Math.round(now * factor) : now / factor];
    });
    const changes: Params = { ...Object.fromEntries([...automatic, ...settings]), ...best };
    try {
      if (!objective.isAffordable(changes)) continue;
      const { values } = yield* objective.at(changes, 2);
      return rmsOf(values.map((value, i) => value - first.values[i]));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return null;
}
