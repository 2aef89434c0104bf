import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { SYMMETRIC_INTERVAL } from "../src/models/bounded/declarations.ts";
import { discretise } from "../src/models/bounded/discretisation.ts";
import type { PoissonParams } from "../src/models/poisson/parameters.ts";
import { exactEdgeForm } from "../src/numerics/integral/plane/exact-form.ts";
import { finish } from "../src/numerics/task.ts";
import { inFreshProcess, medianRun, time, type Row } from "./measure.ts";

function poisson(params: Partial<PoissonParams>): {
  model: string;
  params: Partial<PoissonParams>;
} {
  return { model: "poisson", params: { operator: "integral", ...params } };
}

/** Only the assembly of the dense matrix, without a solve. */
function exactForm(h: number): Row["baseline"] {
  const params = restore(poisson({ h })).params as PoissonParams;
  const { space } = finish(discretise(new SetupCache(), params));
  return {
    name: "exact edge form",
    measured: time(() => finish(exactEdgeForm(space, params.s)), 1, 0),
  };
}

export function* rows(): Generator<Row> {
  const h = 1 / 27;
  const thesis: Row = {
    name: "Integral Poisson, 4,374 triangles",
    unit: "ms",
    measured: medianRun(poisson({ h })).ms,
  };
  const pairs = medianRun(poisson({ h, method: "element-pairs" }));
  yield { ...thesis, target: 500, baseline: { name: "element pairs", measured: pairs.ms } };
  yield { ...thesis, baseline: exactForm(h) };
  const usual = medianRun(poisson({ h: 1 / 53 }));
  const name = "Integral Poisson, 16,854 triangles";
  yield { name, unit: "ms", measured: usual.ms, target: 1300 };
  yield { name: `${name}, memory`, unit: "MB", measured: usual.megabytes, target: 100 };

  const large = inFreshProcess(poisson({ h: 1 / 168 }));
  const tenfold = "Integral Poisson, ten times as many";
  yield { name: tenfold, unit: "ms", measured: large.ms, target: Math.round(15 * usual.ms) };
  yield {
    name: `${tenfold}, memory`,
    unit: "MB",
    measured: large.megabytes,
    target: Math.round(15 * usual.megabytes),
  };
  yield {
    name: "Integral Poisson, 10,000 elements in 1D",
    unit: "ms",
    measured: medianRun(poisson({ domain: SYMMETRIC_INTERVAL, h: 1 / 5000 })).ms,
    target: 200,
  };
}
