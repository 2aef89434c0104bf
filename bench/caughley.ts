import { fromPreset } from "../src/experiment/experiment.ts";
import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { caughley } from "../src/models/caughley/definition.ts";
import type { CaughleyParams } from "../src/models/caughley/parameters.ts";
import { solver } from "../src/models/caughley/solver.ts";
import { finish } from "../src/numerics/task.ts";
import { inFreshProcess, medianRun, time, type Row } from "./measure.ts";

const [demo, first, second] = caughley.presets.map(
  (preset) => restore(fromPreset(caughley, preset)).params as CaughleyParams,
);

export function* rows(): Generator<Row> {
  const model = caughley.id;
  yield {
    name: "Caughley, opening demo to t = 2000",
    unit: "ms",
    measured: medianRun({ model, params: { ...demo, T: 2000 } }).ms,
    target: 1500,
  };
  const long = inFreshProcess({ model, params: first });
  const name = "Caughley, experiment 1 to t = 10⁴";
  yield { name, unit: "ms", measured: long.ms, target: 13_000 };
  yield { name: `${name}, memory`, unit: "MB", measured: long.megabytes, target: 150 };
  const spectral = { ...second, method: "spectral", N: 1024, L: 8, dt: 0.02, T: 100 };
  yield {
    name: "Caughley, spectral, N = 1024, to t = 100",
    unit: "ms",
    measured: medianRun({ model, params: spectral }).ms,
    target: 1500,
  };

  // As under a held slider: each preview has a new K, and finds the initial densities cached.
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: true };
  let { K } = demo;
  const preview = (): unknown =>
    finish(solver.solve(caughley.coarsen({ ...demo, K: (K += 0.01) }), context));
  yield { name: "Caughley, a preview", unit: "ms", measured: time(preview, 9, 3), target: 50 };
}
