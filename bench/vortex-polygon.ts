import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import { exactFilament } from "../src/numerics/filament/filament.ts";
import { PAPER_SAMPLES, type PolygonParams } from "../src/models/vortex-polygon/parameters.ts";
import { regularPolygon } from "../src/numerics/filament/polygon.ts";
import { solver } from "../src/models/vortex-polygon/solver.ts";
import { cornerTrajectory } from "../src/numerics/filament/trajectory.ts";
import { modelOf } from "../src/models/registry.ts";
import type { Solver } from "../src/contract/solver.ts";
import { solver as cornerSolver } from "../src/models/vortex-corner/solver.ts";
import { finish } from "../src/numerics/task.ts";
import { inFreshProcess, time, type Row } from "./measure.ts";

type Overrides = Record<string, number | string>;

/** The median time of a whole solve. The set-up is never cached from one to the next. */
function solveTime(
  model: string,
  params: Overrides,
  of: Solver,
  draws: boolean,
  runs: number,
): number {
  const full = restore({ model, params });
  const used = draws ? modelOf(full).coarsen(full.params) : full.params;
  const solve = (): unknown =>
    finish(of.solve(used, { cache: new SetupCache(), probes: [], draws, preview: draws }));
  return time(solve, runs, draws ? 3 : 1);
}

function* simulationRows(): Generator<Row> {
  const method = "finite-difference";
  const simulate = (params: Overrides, runs: number, isPreview = false): number =>
    solveTime("vortex-polygon", { method, ...params }, solver, isPreview, runs);
  const fixed = { l: 0.1, sides: 48, ends: "fixed" };
  yield {
    name: "Vortex simulation, a period at 512 nodes a side",
    unit: "ms",
    measured: simulate({ nodesPerSide: 512 }, 3),
    target: 2000,
  };
  yield {
    name: "Vortex simulation, fixed ends, M = 48 and N/M = 64",
    unit: "ms",
    measured: simulate(fixed, 7),
    target: 200,
  };
  yield {
    name: "Vortex simulation, its preview",
    unit: "ms",
    measured: simulate(fixed, 7, true),
    target: 50,
  };
  const peak = (p: number): number =>
    inFreshProcess({ model: "vortex-polygon", params: { method, p } }).megabytes;
  yield {
    name: "Vortex simulation, memory added from 20 to 200 periods",
    unit: "MB",
    measured: Math.max(0, peak(200) - peak(20)),
    target: 10,
  };
  yield {
    name: "Vortex corner, preview",
    unit: "ms",
    measured: solveTime("vortex-corner", {}, cornerSolver, true, 7),
    target: 50,
  };
}

function* exactRows(): Generator<Row> {
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  const frame = (p: number, q: number, more: Overrides = {}): (() => unknown) => {
    const { params } = restore({ model: "vortex-polygon", params: { p, q, ...more } });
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
  for (const pitch of [0.4, 0.99])
    yield {
      name: `Helical frame, q = 9973, pitch ${pitch}`,
      unit: "ms",
      measured: time(frame(3809, 9973, { geometry: "euclidean", sides: 5, pitch }), 51, 20),
      target: 16,
    };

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

export function* rows(): Generator<Row> {
  yield* exactRows();
  yield* simulationRows();
}
