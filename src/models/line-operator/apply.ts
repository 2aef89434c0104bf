/** The operator applied to the typed function on one grid, and how wrong that is. */
import type { Survey } from "../../numerics/line-data/survey.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { lineGrid, type LineGrid } from "../../numerics/whole-line/grid.ts";
import { resample, restrict } from "../../numerics/whole-line/series.ts";
import { fieldOf, lineDatum, optionalField } from "../../simulation/fields.ts";
import { unitOperator, type OperatorChoice } from "../whole-line/operators.ts";
import type { Cache } from "../../contract/solver.ts";
import { parameters, type OperatorParams } from "./parameters.ts";

/** The parameters with nothing left automatic. */
export type Setting = OperatorParams & OperatorChoice & { N: number; L: number };

export interface Applied {
  grid: LineGrid;
  u: Float64Array;
  Du: Float64Array;
  /** The closed form at the nodes, if one is given. */
  exact?: Float64Array;
}

export function* functionOf(cache: Cache, params: OperatorParams): Task<Survey> {
  const field = fieldOf(parameters, params, "u");
  return yield* cache.remember(["line function", field.key], function* () {
    yield progress("Reading the function", 0);
    return lineDatum(field, "u");
  });
}

function* act(
  cache: Cache,
  choice: OperatorChoice,
  L: number,
  u: Float64Array,
): Task<Float64Array> {
  const result = new Float64Array(u.length);
  (yield* unitOperator(cache, choice)).apply(u, result);
  const scale = L ** -choice.alpha;
  return result.map((value) => scale * value);
}

export function* applyOperator(cache: Cache, setting: Setting, withExact = true): Task<Applied> {
  const grid = lineGrid(setting.N, setting.L);
  const { at } = yield* functionOf(cache, setting);
  const u = grid.x.map((x) => at(x));
  const exact = withExact ? optionalField(parameters, setting, "exact") : undefined;
  return {
    grid,
    u,
    Du: yield* act(cache, setting, setting.L, u),
    exact: exact && grid.x.map((x) => exact.at(x, 0, 0, 0)),
  };
}

/**
 * The error at each node, estimated without a closed form. The spectral method is exact on the
 * interpolant, so its error is the operator on what the interpolant misses, which twice the nodes
 * can see. Another method adds its distance from the spectral one.
 */
export function* estimatedErrors(
  cache: Cache,
  setting: Setting,
  { grid, u, Du }: Applied,
): Task<Float64Array> {
  const { N, L } = setting;
  const { at } = yield* functionOf(cache, setting);
  const fineNodes = lineGrid(2 * N, L).x;
  const missed = resample(grid, u, 2).map((value, j) => at(fineNodes[j]) - value);
  const lacking = restrict(yield* act(cache, { ...setting, method: "fft", N: 2 * N }, L, missed));
  const spectral =
    setting.method === "fft" ? Du : yield* act(cache, { ...setting, method: "fft" }, L, u);
  return tabulate(N, (j) => Math.abs(spectral[j] + lacking[j] - Du[j]));
}

/** The error at each node: measured if there is a closed form, and otherwise estimated. */
export function* errorsOf(cache: Cache, setting: Setting, applied: Applied): Task<Float64Array> {
  const { Du, exact } = applied;
  return exact
    ? Du.map((value, j) => Math.abs(value - exact[j]))
    : yield* estimatedErrors(cache, setting, applied);
}
