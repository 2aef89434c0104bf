import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { exactFilament } from "../src/models/filament/filament.ts";
import { PAPER_SAMPLES, type PolygonParams } from "../src/models/vortex-polygon/parameters.ts";
import { regularPolygon } from "../src/models/filament/polygon.ts";
import { solver } from "../src/models/vortex-polygon/solver.ts";
import { cornerTrajectory } from "../src/models/filament/trajectory.ts";
import { finish } from "../src/numerics/task.ts";
import { time, type Row } from "./measure.ts";

export function* rows(): Generator<Row> {
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  const frame = (p: number, q: number): (() => unknown) => {
    const { params } = restore({ model: "vortex-polygon", params: { p, q } });
    return () => finish(solver.frame(params as PolygonParams, context));
  };
  // A prime denominator gives the most sides.
  yield {
    name: "Vortex frame, q = 9973",
    unit: "ms",
    measured: time(frame(3809, 9973), 51, 20),
    target: 5,
  };
  yield { name: "Vortex frame, q = 999983", unit: "ms", measured: time(frame(381_966, 999_983)) };

  const polygon = regularPolygon("hyperbolic", 0.6);
  function buildEachPolygon(): void {
    for (let p = 0; p <= PAPER_SAMPLES; p++)
      finish(exactFilament(polygon, { p, q: PAPER_SAMPLES }));
  }
  yield {
    name: "Vortex trajectory, 7561 times",
    unit: "ms",
    measured: time(() => finish(cornerTrajectory(polygon, PAPER_SAMPLES))),
    target: 250,
    baseline: { name: "a polygon at each time", measured: time(buildEachPolygon, 3, 0) },
  };
}
