import { describe, expect, test } from "vitest";
import { loadSolver } from "../../../src/experiment/load-solver.ts";
import { restore } from "../../../src/experiment/restore.ts";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { fromLink, run } from "../../../src/library.ts";
import { freeProcess } from "../../../src/models/walkers/free-process.ts";
import { greenFunction } from "../../../src/numerics/green/green-function.ts";
import { clearanceOf } from "../../../src/numerics/mesh/clearance.ts";
import { sampleMean } from "../../../src/numerics/random/estimates.ts";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { mittagLeffler } from "../../../src/numerics/special/mittag-leffler.ts";
import { finish } from "../../../src/numerics/task.ts";
import { spreadOf } from "../../../src/numerics/walks/spread.ts";
import reference from "../../reference/walkers.json";

const walk = (given) => ({ dimension: 1, s: 0.75, beta: 1, skew: 0, tempering: 0, ...given });
const solve = (params, more) => run({ model: "walkers", params, ...more });
const expectWithinErrors = (scalars, name, exact) =>
  expect(scalars[name]).toBeNear(exact, { absolute: 4 * scalars[`${name}StandardError`] });

async function updatesOf(route) {
  const { params } = fromLink(`#/walkers?${route}`);
  const solver = await loadSolver({ id: "walkers" });
  return [
    ...solver.solve(params, { cache: new SetupCache(), probes: [], draws: true, preview: false }),
  ];
}

test.each(reference.cases)("$id", async ({ experiment, expect: [{ path, value, tolerance }] }) => {
  expect((await run(experiment)).scalars[path.split(".")[1]]).toBeNear(value, {
    absolute: tolerance,
  });
});

const WALKS = [
  { s: 0.3 },
  { s: 0.5, beta: 0.4 },
  { s: 1, beta: 0.7, dimension: 2 },
  { s: 0.65, dimension: 2 },
  { s: 0.8, skew: 0.7 },
  { s: 0.35, skew: -1, beta: 0.8 },
  { s: 0.4, tempering: 1.5, dimension: 2 },
  { s: 0.2, tempering: 0.3, beta: 0.6 },
];

describe.each(WALKS)("a free crowd with %j", (given) => {
  const { s, beta, skew, tempering, dimension } = walk(given);

  test("has the characteristic function E_β(−symbol·T^β), after uneven steps", () => {
    const process = freeProcess({
      walks: [walk(given)],
      start: [0, 0],
      count: 30_000,
      seed: 3,
      bins: [],
    });
    for (const t of [0.01, 0.2, 0.25, 0.8]) finish(process.advance(t));
    const [{ x, y }] = process.state.crowds;
    const along = dimension === 1 ? x : x.map((value, i) => 0.6 * value - 0.8 * y[i]);
    for (const xi of [0.3, 1]) {
      const size = ((tempering ** 2 + xi ** 2) ** s - tempering ** (2 * s)) * 0.8 ** beta;
      const tau = skew * Math.tan(Math.PI * s);
      const terms = (part) =>
        Array.from(
          { length: 90 },
          (_, k) =>
            ((-size * Math.hypot(1, tau)) ** k * part(-k * Math.atan(tau))) / gamma(1 + beta * k),
        );
      for (const part of [Math.cos, Math.sin]) {
        const exact = skew
          ? terms(part).reduce((a, b) => a + b)
          : part(0) * mittagLeffler(beta, 1, -size);
        const { value, standardError } = sampleMean(along.map((value) => part(xi * value)));
        expect(value).toBeNear(exact, { absolute: 4 * standardError });
      }
    }
  });

  test("has the equation's histogram and median, within their standard errors", async () => {
    const { series, scalars, warnings } = await solve({
      ...walk(given),
      T: 2.5,
      count: 6000,
      seed: 4,
    });
    const { density, equation, standardError } = series.histogram;
    const filled = [...density.keys()].filter((k) => density[k] > 4 * standardError[k]);
    const squares = filled.map((k) => ((density[k] - equation[k]) / standardError[k]) ** 2);
    expect(squares.reduce((a, b) => a + b) / filled.length).toBeNear(1, {
      absolute: 4 * Math.sqrt(2 / filled.length),
    });
    expectWithinErrors(scalars, "median", spreadOf(walk(given)).median(2.5));
    if (tempering === 0) expectWithinErrors(scalars, "exponent", beta / (2 * s));
    expect(warnings).toEqual([]);
  });
});

describe("the equation's density", () => {
  test("is Cauchy's at s = 1/2, on the line and in the plane", () => {
    const { coordinate, distance } = spreadOf(walk({ s: 0.5, dimension: 2 }));
    const places = [1e-3, 0.5, 7, 1e4];
    expect(places.map((x) => coordinate(2)(-x))).toBeNear(
      places.map((x) => 0.5 - Math.atan(x / 2) / Math.PI),
      { absolute: 1e-9 },
    );
    expect(places.map(distance(2))).toBeNear(
      places.map((r) => 1 - 2 / Math.hypot(2, r)),
      { absolute: 1e-9 },
    );
  });

  test.each([
    [0.1, 0.3],
    [0.7, 0.6],
    [1, 0.5],
  ])(
    "is the Green function at s = %d and β = %d, with or without the faintest tempering",
    (s, beta) => {
      for (const tempering of [0, 1e-200]) {
        const below = spreadOf(walk({ s, beta, tempering })).coordinate(3);
        expect((below(1.001) - below(0.999)) / 0.002).toBeNear(greenFunction(s, beta)(1, 3), {
          relative: 1e-5,
        });
      }
    },
  );

  test("has the variance 2s·λ^(2s−2)·t when tempered", () => {
    const within = spreadOf(walk({ s: 0.3, tempering: 2 })).distance(1.5);
    let variance = 0;
    for (let r = 0.001; r < 12; r += 0.002) variance += 2 * r * (1 - within(r)) * 0.002;
    expect(variance).toBeNear(0.6 * 2 ** -1.4 * 1.5, { relative: 1e-4 });
  });
});

describe("between walls", () => {
  test.each([0.1, 0.4, 0.9, 1])(
    "the mean exit time from the disc is Getoor's at s = %d",
    async (s) => {
      const { scalars } = await solve({ s, domain: "disc", start: [0.2, -0.5], seed: 9 });
      expectWithinErrors(scalars, "meanExitTime", 0.71 ** s / (4 ** s * gamma(1 + s) ** 2));
    },
  );

  test("from the centre a jump lands at 1/√Beta(s, 1 − s), and the spectral walk on the wall", async () => {
    expectWithinErrors((await solve({ s: 0.5, domain: "disc" })).scalars, "landing", Math.SQRT2);
    const { exitX, exitY } = (
      await solve({ s: 0.5, domain: "disc", operator: "spectral", count: 500 })
    ).series.exits;
    expect(exitX.map((x, i) => Math.hypot(x, exitY[i]))).toBeNear(Array(500).fill(1), {
      absolute: 1e-6,
    });
  });

  test("only the integral operator's walkers cross a gap", async () => {
    const across = async (operator) => {
      const { series } = await run(
        fromLink(`#/walkers?preset=moat&operator=${operator}&T=0.2&count=3000`),
      );
      return [series.walkers.x, series.exits.exitX].map((x) => x.filter((each) => each > 0).length);
    };
    expect(Math.min(...(await across("integral")))).toBeGreaterThan(20);
    expect(await across("spectral")).toEqual([0, 0]);
  });

  test.each(["l-shape", "annulus", "ellipse"])(
    "on the %s every spectral walker ends on the wall",
    async (domain) => {
      const { series, experiment } = await solve({ domain, operator: "spectral", count: 5000 });
      const clearance = clearanceOf(experiment.params.domain);
      const { exitX, exitY } = series.exits;
      expect(Math.max(...exitX.map((x, i) => Math.abs(clearance(x, exitY[i]))))).toBeLessThan(1e-4);
    },
  );

  test("no spectral walker crosses a wall as thin as a thousandth of its room", async () => {
    const domain = "MULTIPOLYGON (((-1 -1, 0 -1, 0 1, -1 1)), ((0.0005 -1, 1 -1, 1 1, 0.0005 1)))";
    const { exitX } = (await solve({ domain, operator: "spectral", start: [-0.5, 0] })).series
      .exits;
    expect(Math.max(...exitX)).toBeLessThan(0.001);
  });

  test.each([
    "domain=l-shape&s=0.7&T=0.2",
    "domain=annulus&s=0.4&operator=spectral&T=0.2",
    "domain=ellipse&s=1&T=0.05",
    "domain=interval&s=0.3&beta=0.4&operator=spectral&start=0.7&T=0.01",
    "domain=interval&s=0.3&skew=-0.8&start=0.2",
  ])("with %s the key numbers agree with the equation's", async (route) => {
    const { readouts } = (await updatesOf(route)).findLast(({ kind }) => kind === "report");
    const compared = readouts.filter(({ theory }) => theory !== undefined);
    expect(compared).toHaveLength(/beta|skew/.test(route) ? 1 : 2);
    for (const { measured, theory, standardError } of compared)
      expect(measured).toBeNear(theory, { absolute: 4 * standardError });
  });

  test("with long waits the mean exit time has no value", async () => {
    expect(
      (await solve({ domain: "disc", beta: 0.9, count: 100 })).scalars.meanExitTime,
    ).toBeNull();
  });

  test("the standard error of the exit time is its scatter over seeds", async () => {
    const runs = [];
    for (let seed = 0; seed < 60; seed++)
      runs.push((await solve({ domain: "interval", count: 300, T: 50, seed })).scalars);
    const scatter =
      sampleMean(Float64Array.from(runs, (each) => each.meanExitTime)).standardError *
      Math.sqrt(60);
    expect(
      sampleMean(Float64Array.from(runs, (each) => each.meanExitTimeStandardError)).value,
    ).toBeNear(scatter, { relative: 0.3 });
  });
});

test.each([{ beta: 0.8 }, { domain: "l-shape" }])(
  "with %j a seed gives the same walk, which more walkers or Brownian ones do not change",
  async (params) => {
    const places = async (more) =>
      (await solve({ ...params, T: 0.1, count: 100, ...more })).series.walkers.x.slice(0, 20);
    const first = await places();
    for (const more of [{}, { count: 300 }, { beside: "brownian" }])
      expect(await places(more)).toEqual(first);
    expect(await places({ seed: 2 })).not.toEqual(first);
  },
);

test.each([{ dimension: 1 }, { domain: "interval", s: 0.4 }])(
  "with %j a study in count shows the order 1/2",
  async (params) => {
    const { convergence } = await solve(params, { study: { kind: "convergence" } });
    expect(convergence).toHaveLength(2);
    for (const { order, status } of convergence)
      expect([status, order]).toEqual(["falls", expect.closeTo(0.5, 0.8)]);
  },
);

test("the picture has every drawn walker at every time, inside or landed", async () => {
  for (const { overlays } of (await updatesOf("preset=disc&count=200")).filter(
    ({ kind }) => kind === "frame",
  )) {
    const [landed, walking] = overlays.cloud.traces;
    expect(landed.x.length + walking.x.length).toBe(200);
    expect(walking.x.every((x, i) => Math.hypot(x, walking.y[i]) < 1)).toBe(true);
    expect(landed.x.every((x, i) => Math.hypot(x, landed.y[i]) >= 1)).toBe(true);
  }
});

test.each([
  [{ dimension: 1, s: 0.5, skew: 0.2 }, /infinite drift/],
  [{ dimension: 1, skew: 0.2, tempering: 1 }, /tempered walk has no skew/],
  [{ domain: "annulus", start: [0, 0] }, /at 0, 0, outside the domain/],
  [{ domain: "disc", start: "1, 0" }, /on the boundary/],
  [{ tempering: 1e6 }, /so strong/],
  [{ start: [1, 2, 3] }, /one or two coordinates/],
])("%j is refused with its cause", async (params, message) => {
  await expect(solve(params)).rejects.toThrow(message);
});

test("a probe is refused, and a skew that cannot act is reported", async () => {
  expect(() => restore({ model: "walkers", probes: [[0]] })).toThrow(/takes no probes/);
  expect((await solve({ skew: 0.5, count: 50 })).warnings.join()).toMatch(/Skew.*no effect/);
});
