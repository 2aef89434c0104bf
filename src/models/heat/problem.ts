import type { Task } from "../../numerics/task.ts";
import { datumOf, discretise, type Datum, type Discretisation } from "../bounded/discretisation.ts";
import { operatorOf, type DomainOperator } from "../bounded/operator.ts";
import { fieldOf, optionalField, type TypedField } from "../fields.ts";
import { plainNumber } from "../number-text.ts";
import { Refusal } from "../refusal.ts";
import type { Cache, Context } from "../solver.ts";
import {
  methodOf,
  nodesOf,
  parameters,
  stepsOf,
  type HeatMethod,
  type HeatParams,
} from "./parameters.ts";
import { automaticSteps } from "./time-step.ts";

/** The parameters, read and settled. */
export interface Problem {
  cache: Cache;
  params: HeatParams;
  mesh: Discretisation;
  operator: DomainOperator;
  initial: Datum;
  source: TypedField;
  /** The source, unless it depends on t. */
  constantSource?: Datum;
  exact?: TypedField;
  method: HeatMethod;
  /** 0 if nothing is stepped. */
  steps: number;
  nodes?: number;
  b: number;
  /** About how many times to keep: 10, 20, 40 or 80, so that runs on two meshes share theirs. */
  frames: number;
}

/** The most nodal values kept over all the times of a run. */
const MOST_VALUES = 2.5e6;

export function* problemOf(params: HeatParams, { cache, draws, preview }: Context): Task<Problem> {
  const mesh = yield* discretise(cache, params);
  const { nodes: unknowns, pencil } = mesh.space;
  const [lowest] = pencil.bounds;
  const method = methodOf(params);
  const b = params.b === "auto" ? lowest / 2 : params.b;
  if ((method === "contour" || method === "pseudo-midpoint") && b >= lowest / Math.SQRT2) {
    throw new Refusal(
      `"b" must be below ${plainNumber(lowest / Math.SQRT2, 3)} here, to keep the contour clear of the spectrum.`,
      "b",
    );
  }
  const source = fieldOf(parameters, params, "f");
  return {
    cache,
    params,
    mesh,
    operator: operatorOf(cache, mesh, params),
    initial: datumOf(cache, mesh, fieldOf(parameters, params, "u0"), "u0"),
    source,
    constantSource: source.uses.has("t") ? undefined : datumOf(cache, mesh, source, "f"),
    exact: optionalField(parameters, params, "exact"),
    method,
    steps:
      params.dt === "auto" && source.uses.has("t")
        ? automaticSteps(source.at, mesh.space, params.T, stepsOf(params))
        : stepsOf(params),
    nodes: nodesOf(params),
    b,
    frames:
      [!draws ? 20 : preview ? 40 : 80, 40, 20].find(
        (count) => count * unknowns.length <= MOST_VALUES,
      ) ?? 10,
  };
}
