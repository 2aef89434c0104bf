import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { CHECKERBOARD, UNIT_SQUARE } from "../src/models/bounded/declarations.ts";
import type { HeatParams } from "../src/models/heat/parameters.ts";
import { problemOf } from "../src/models/heat/problem.ts";
import { solver } from "../src/models/heat/solver.ts";
import { sumOfTerms } from "../src/models/heat/terms.ts";
import { finish } from "../src/numerics/task.ts";
import { inFreshProcess, medianRun, time, type Row } from "./measure.ts";

const SQUARE = { domain: UNIT_SQUARE, h: 1 / 128, u0: CHECKERBOARD };

export function* rows(): Generator<Row> {
  const cold = (params: Partial<HeatParams>): ReturnType<typeof inFreshProcess> =>
    inFreshProcess({ model: "heat", params: { ...SQUARE, ...params } });
  const first = medianRun({ model: "heat", params: SQUARE });
  yield {
    name: "Heat, h = 1/128, first picture, new process",
    unit: "ms",
    measured: first.ms,
    target: 700,
    baseline: { name: "contour", measured: cold({ method: "contour" }).ms },
  };
  yield { name: "Heat, h = 1/128, memory", unit: "MB", measured: first.megabytes, target: 150 };

  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  let change = 0;
  const changed = (): HeatParams => {
    change = (change + 0.037) % 0.9;
    return restore({
      model: "heat",
      params: { ...SQUARE, s: 0.05 + change, beta: 0.99 - change, T: 0.01 + change },
    }).params as HeatParams;
  };
  function onePicture(): void {
    const problem = finish(problemOf(changed(), context, []));
    sumOfTerms(problem.expanded, problem.params.beta)(
      new Float64Array(problem.mesh.space.nodes.length),
      problem.params.T,
    );
  }
  yield {
    name: "Heat, h = 1/128, a new s, t and β",
    unit: "ms",
    measured: time(onePicture, 31, 10),
    target: 5,
  };
  yield {
    name: "Heat, h = 1/128, all 89 frames of those",
    unit: "ms",
    measured: time(() => finish(solver.solve(changed(), context))),
  };

  const large = cold({ h: 1 / 403 });
  yield { name: "Heat, ten times the unknowns", unit: "ms", measured: large.ms };
  yield { name: "Heat, ten times the unknowns, memory", unit: "MB", measured: large.megabytes };
}
