import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { fisher } from "../src/models/fisher/definition.ts";
import type { FisherParams } from "../src/models/fisher/parameters.ts";
import { solver } from "../src/models/fisher/solver.ts";
import { finish } from "../src/numerics/task.ts";
import { inFreshProcess, time, type Row } from "./measure.ts";

const PAPER = { alpha: 0.5, N: 1024, L: 8000, T: 7, sampling: "nodes" } as const;

function paramsOf(params: Partial<FisherParams>): FisherParams {
  return restore({ model: fisher.id, params }).params as FisherParams;
}

/** With an empty cache, so the set-up counts. */
function solve(params: FisherParams, preview = false): void {
  finish(solver.solve(params, { cache: new SetupCache(), probes: [], draws: preview, preview }));
}

export function* rows(): Generator<Row> {
  yield {
    name: "Fisher, α = ½, N = 1024, T = 7",
    unit: "ms",
    measured: time(() => solve(paramsOf(PAPER))),
    target: 400,
    baseline: {
      name: "matrix",
      measured: time(() => solve(paramsOf({ ...PAPER, method: "matrix" })), 1, 0),
    },
  };
  const large = inFreshProcess({
    model: fisher.id,
    params: { ...PAPER, N: 8192, L: 10_000, T: 9 },
  });
  yield { name: "Fisher, N = 8192, T = 9", unit: "ms", measured: large.ms, target: 5000 };
  yield {
    name: "Fisher, N = 8192, T = 9, memory",
    unit: "MB",
    measured: large.megabytes,
    target: 100,
  };
  for (const alpha of [0.5, 1.5, 2]) {
    const coarse = fisher.coarsen(paramsOf({ alpha, u0: "erfc(x/2)/2" }));
    yield {
      name: `Fisher, first frames after a change, α = ${alpha}`,
      unit: "ms",
      measured: time(() => solve(coarse, true), 9, 3),
      target: 100,
    };
  }
}
