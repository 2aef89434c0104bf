import { describe, expect, test } from "vitest";
import { fromLink, run } from "../../src/library.ts";
import { mittagLeffler } from "../../src/numerics/special/mittag-leffler.ts";
import { fitLine } from "../../src/numerics/statistics.ts";

const MODE = { domain: { shape: "interval", from: 0, to: 1 }, h: 1 / 200, u0: "sin(pi x)", s: 0.5 };
const heat = (params, options) =>
  run({ model: "heat", params: { ...MODE, ...params }, probes: [[0.5]] }, options);

test.each([
  [{ method: "lanczos", beta: 0.6 }, 3e-5],
  [{ method: "bdf2" }, 1e-4],
  [{ method: "newmark", beta: 2 }, 3e-5],
  [{ method: "crank-nicolson" }, 1e-4],
  [{ method: "pseudo-midpoint" }, 1e-3],
  [{ method: "contour" }, 1e-3],
])("heat with %j has its closed form at times between its own", async (params, absolute) => {
  const [times, { beta = 1 }] = [[0, 0.033, 0.4321], params];
  const { samples } = (await heat({ ...params, times })).series;
  expect(samples.t).toEqual(times);
  expect(samples.probe1).toBeNear(
    times.map((t) => mittagLeffler(beta, 1, -Math.PI * t ** beta)),
    { absolute },
  );
});

test("times on a logarithmic range show the power law of heat with memory", async () => {
  const { samples } = (await heat({ beta: 0.4, T: 1e6, times: "0.01 to 1e6 in 41 log" })).series;
  const [t, norm] = [samples.t, samples.l2Norm].map((column) => column.slice(-10).map(Math.log));
  expect(samples.t).toHaveLength(41);
  expect(fitLine(t, norm).slope).toBeCloseTo(-0.4, 2);
});

describe.each([
  ["heat?domain=interval&f=t", 0.033, { T: 0.033 }, 1e-4],
  ["allen-cahn?domain=interval&T=3&dt=0.01", 1.234, { T: 1.234 }, 1e-4],
  ["fisher?N=128&T=3", 1.234, { T: 1.234 }, 1e-12],
  ["caughley?N=64&T=3&dt=0.01", 1.234, { T: 1.234 }, 1e-12],
  ["vortex-polygon?method=finite-difference&nodesPerSide=32", 1 / 7, { q: 7 }, 1e-12],
  ["vortex-polygon?l=0.6", 1 / 7, { q: 7 }, 0],
  ["vortex-corner?c0=0.3", 0.4, { T: 0.4 }, 0],
])("%s", (route, at, ending, absolute) => {
  const experiment = { ...fromLink(`#/${route}`), probes: [[0.3]] };
  const withParams = (params) => ({ ...experiment, params: { ...experiment.params, ...params } });
  const componentsOf = ({ probes }) => Object.values(probes[0]).slice(1);

  test("at a time it is a run that ends there, and its samples hold the same", async () => {
    const [then, ended] = [await run(experiment, { at }), await run(withParams(ending))];
    expect(then.scalars.time).toBeNear(ended.scalars.time, { relative: 1e-14 });
    expect(componentsOf(then)).toBeNear(componentsOf(ended), { absolute });
    const { series } = await run(withParams({ times: [at / 3, at] }));
    const row = Object.values(series.samples).map((column) => column[1]);
    expect(row).toEqual([at, ...Object.values(then.scalars), ...componentsOf(then)]);
  });

  test("times to report move no other number", async () => {
    const [plain, sampled] = [
      await run(experiment),
      await run(withParams({ times: [at / 3, at] })),
    ];
    expect(sampled.scalars).toEqual(plain.scalars);
    expect(sampled.series).toEqual({ ...plain.series, samples: sampled.series.samples });
  });
});

test("the simulated polygon at an eighth of its period is set against four sides", async () => {
  const { scalars } = await run(fromLink("#/vortex-polygon?method=finite-difference"), {
    at: 1 / 8,
  });
  expect([scalars.sidesPerSide, scalars.time]).toEqual([4, scalars.period / 8]);
  expect(scalars.finalError).toBeLessThan(0.003);
});

test("a time beyond the end is refused, and in a list is left out with a warning", async () => {
  await expect(heat({ T: 1 }, { at: 2 })).rejects.toThrow(
    "does not reach t = 2. It ends at t = 1.",
  );
  const { series, warnings } = await heat({ T: 1, times: "2, 1/2, 3, 1" });
  expect(series.samples.t).toEqual([0.5, 1]);
  expect(warnings).toEqual([expect.stringContaining("lacks the last 2 of its 4 times")]);
});

test.each([
  [() => heat({ times: "0 to 1 in 5 log" }), "cannot reach or cross 0"],
  [() => heat({ times: "0 to 1 in 5000" }), "the limit is 1000"],
  [() => heat({ times: [1, -2] }), "time 2 must be a number from 0"],
  [() => heat({}, { at: NaN }), "must be a number from 0"],
  [() => heat({}, { at: 0.1, estimate: true }), "of the whole run"],
  [() => run({ model: "poisson" }, { at: 1 }), "has no time"],
])("bad times are refused with their cause: %#", (ask, cause) =>
  expect(ask()).rejects.toThrow(cause),
);
