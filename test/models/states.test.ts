import { expect, test } from "vitest";
import { fromLink } from "../../src/experiment/link.ts";
import { SetupCache } from "../../src/experiment/setup-cache.ts";
import { loadSolver } from "../../src/experiment/load-solver.ts";
import { clockOf } from "../../src/contract/model.ts";
import { modelOf, models } from "../../src/models/registry.ts";
import { finish } from "../../src/numerics/task.ts";

const ROUTES = [
  "heat?domain=interval&h=0.05&f=sin(pi t/T)&beta=0.7",
  "heat?domain=interval&h=0.05&beta=1.5",
  "allen-cahn?domain=interval&h=0.02&T=3",
  "system?equations=u_t=-u u_x+0.1Δu&T=2",
  "walkers?count=200&beta=0.7",
  "walkers?count=200&domain=disc",
  "fisher?N=128&T=2",
  "caughley?N=64&T=6",
  "vortex-curve?preset=breather&T=0.3",
  "vortex-curve?given=corners&N=64&T=0.1",
  "vortex-curve?given=rings&coreRadius=0.5&T=1",
  "vortex-corner?c0=0.3",
  "vortex-polygon?method=finite-difference&nodesPerSide=16&p=1&q=2",
];

test("every model whose clock can have frames is tried", () => {
  const timed = models.filter((model) => JSON.stringify(model.clock).includes('"frames"'));
  const tried = new Set(ROUTES.map((route) => route.split("?")[0]));
  expect(tried).toEqual(new Set(timed.map(({ id }) => id)));
});

test.each(ROUTES)("in %s, the state at a frame's time is that frame's solution", async (route) => {
  const { params, ...experiment } = fromLink(`#/${route}`);
  const model = modelOf(experiment);
  expect(clockOf(model, params).kind).toBe("frames");
  const solver = await loadSolver(model);
  const context = () => ({ cache: new SetupCache(), probes: [[0.3]], draws: true, preview: false });
  const frames = [...solver.solve(params, context())].filter(({ kind }) => kind === "frame");
  const stateAt = ({ time }) => finish(solver.solveTo(params, context(), time));
  for (const frame of [frames[0], frames[1], frames[Math.floor(frames.length / 3)]])
    expect(stateAt(frame).probes).toEqual(frame.probes);

  const [last, solution] = [stateAt(frames.at(-1)), finish(solver.solve(params, context()))];
  expect(last).toEqual(solution);
});

test("a Fisher front that is still too narrow for the grid says so, although the run ends without a warning", async () => {
  const experiment = fromLink("#/fisher?alpha=1");
  const solver = await loadSolver(modelOf(experiment));
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  const warningsAt = (time) => finish(solver.solveTo(experiment.params, context, time)).warnings;
  expect([warningsAt(0), warningsAt(4)]).toEqual([[expect.stringContaining("narrower")], []]);
});
