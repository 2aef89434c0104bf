import { describe, expect, test } from "vitest";
import { fromLink } from "../../../src/experiment/link.ts";
import { restore, withParams } from "../../../src/experiment/restore.ts";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { Krogstad } from "../../../src/models/system/box/krogstad.ts";
import { gridOf } from "../../../src/models/system/box/watch.ts";
import { system } from "../../../src/models/system/definition.ts";
import { dispersionOf } from "../../../src/models/system/dispersion.ts";
import { problemOf } from "../../../src/models/system/problem.ts";
import { solver } from "../../../src/models/system/solver.ts";
import { spectraOf } from "../../../src/numerics/box/spectra.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";
import { finish } from "../../../src/numerics/task.ts";
import { CIRCLE, interval, solve, square } from "./solve.ts";

describe("verdicts", () => {
  test.each([
    ["u_t = Δu + u^2", "3 exp(cos(x) - 1)", { T: 2 }, /probably blows up/, 0.35, 0.6],
    [
      "i u_t = -Δu - |u|^4 u",
      "2 exp(-x^2)",
      { domain: interval(-8, 8) },
      /probably blows up/,
      0.08,
      0.09,
    ],
    ["u_t = u^2", "1", { T: 2 }, /probably blows up/, 0.99, 1.0001],
    ["u_t = -u u_x", "-sin(x)", { T: 2 }, /a shock probably forms/, 0.98, 1.01],
    ["u_t = -u u_x - 0.2 (-Δ)^0.3 u", "-sin(x)", { T: 2 }, /a shock probably forms/, 1.1, 1.25],
    ["u_t = -u u_x", "-sin(x)", { T: 2, N: 512 }, /a shock probably forms/, 0.9, 1.2],
    ["u_t = -Δu", "exp(cos(x))", {}, /ill-posed/, 0, 0.2],
    ["u_tt = -u_xx", "exp(cos(x))", { T: 5 }, /ill-posed/, 0, 2],
    ["u_t = (cos(x) u_x)_x", "exp(sin(x))", {}, /ill-posed/, 0, 0.6],
    ["u_t = -sqrt(u) - 1", "1", {}, /no finite value/, 0.6, 0.62],
    ["u_t = 100 u", "1", { T: 10 }, /grown beyond/, 2, 2.4],
  ])("%s from %s (%j) ends with its cause", async (equations, initial, params, cause, from, to) => {
    const { scalars, warnings, probes } = await solve(equations, initial, params);
    expect(warnings[0]).toMatch(cause);
    expect(scalars.time).toBeGreaterThanOrEqual(from);
    expect(scalars.time).toBeLessThan(to);
    expect(Number.isFinite(probes[0].u)).toBe(true);
  });

  test.each([
    [
      "a thin but smooth layer",
      "u_t = -u u_x - 0.03 (-Δ)^0.75 u",
      "-sin(x)",
      { T: 2, N: 256 },
      /detail that is finer than 256 nodes/,
    ],
    ["a step that is too long", "u_t = 20 u (1 - u)", "0.01", { dt: 0.1 }, /time step is too long/],
    [
      "data finer than the nodes",
      "u_t = Δu",
      "sin(100x)",
      { N: 32 },
      /do not resolve “Initial state”/,
    ],
    ["a peak outside the domain", "u_t = Δu", "exp(-(x - 100)^2)", {}, /same value at every node/],
    [
      "data for no field",
      "w_t = Δw",
      { u: "1" },
      {},
      /formula for u, which these equations do not use/,
    ],
    ["a jump that never smooths", "u_t = u_x", "x > 3", {}, /false ripples/],
    [
      "noise that does not converge",
      "u_t = -(-Δ)^0.4 u + whitenoise",
      "0",
      { N: 32 },
      /variance of u grows without bound/,
    ],
    ["r as a rate", "u_t = r u", "1", { T: 0.01 }, /r is the distance/],
    [
      "a pulse under a memory",
      "D_t^0.5 u = (0.5002 < t < 0.5003)",
      "0",
      { dt: 0.01 },
      /faster than the time step/,
    ],
    [
      "rounding ahead of a front",
      "u_t = Δu + u (1 - u)",
      "exp(-x^2)",
      { domain: interval(-200, 200), T: 40, N: 4096 },
      /errors of rounding/,
    ],
    [
      "a bump that leaves the line's nodes",
      "u_t = -u_x",
      "exp(-x^2)",
      { domain: "line", N: 256, L: 10, T: 40 },
      /outrun the nodes/,
    ],
  ])("%s is warned of", async (_, equations, initial, params, words) => {
    expect((await solve(equations, initial, params)).warnings.join(" ")).toMatch(words);
  });

  test("automatic nodes follow the same layer without a warning", async () => {
    const { warnings, resolved } = await solve("u_t = -u u_x - 0.03 (-Δ)^0.75 u", "-sin(x)", {
      T: 2,
    });
    expect(warnings).toEqual([]);
    expect(resolved.N).toBeGreaterThan(1000);
  });
});

describe("the estimate", () => {
  const soliton = (x, t) => 2 / Math.cosh(x - 4 * t) ** 2;
  test.each([
    [
      "u_t = -6u u_x - u_xxx",
      "2 sech(x)^2",
      { domain: interval(-16, 16), dt: 0.01 },
      (x) => soliton(x, 1),
    ],
    [
      "u_t = -6u u_x - u_xxx",
      "2 sech(x)^2",
      { domain: interval(-16, 16), N: 80 },
      (x) => soliton(x, 1),
    ],
    [
      "u_t = u_xx - 2u_x",
      "exp(x) sin(x)",
      { domain: interval(0, Math.PI), boundary: "dirichlet", N: 32 },
      (x) => Math.exp(x - 2) * Math.sin(x),
    ],
    [
      "u_t = Δu",
      "sin(x)",
      { domain: interval(0, Math.PI), operator: "integral", h: 0.1 },
      (x) => Math.sin(x) / Math.E,
    ],
  ])("is within a factor of 3 for %s (%#)", async (equations, initial, params, exact) => {
    const { series, estimate } = await solve(equations, initial, params, [], { estimate: true });
    const { x, u } = series.nodes;
    const error = Math.hypot(...u.map((value, i) => value - exact(x[i]))) / Math.hypot(...u);
    expect(Math.abs(Math.log(estimate.scalars.relativeError / error))).toBeLessThan(Math.log(3));
  });

  test("marks a chaotic run from when it is only qualitative", () => {
    const { params } = fromLink("#/system?preset=flame&T=300");
    const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
    const { warnings, figures } = finish(
      solver.estimate(params, context, finish(solver.solve(params, context))),
    );
    expect(warnings).toEqual([expect.stringContaining("only qualitative")]);
    for (const { caveat } of figures) expect(caveat.from).toBeNear(150, { absolute: 70 });
    expect(figures.map(({ id }) => id)).toEqual(["error", "space-time"]);
  });
});

describe("the rate of growth", () => {
  const dispersion = (equations, means, highest = 8) =>
    dispersionOf(
      problemOf(restore({ model: "system", params: { equations } }).params),
      means,
      highest,
    );
  const expectRates = ({ figure }, rate) => {
    const { x, y } = figure.traces[1];
    expect([...y]).toBeNear([...x.map(rate)], { absolute: 1e-6 });
  };

  test("is that of the Brusselator about its steady state", () => {
    const found = dispersion(
      "u_t = -(-Δ)^0.75 u + 3 - 6u + u^2 v; v_t = -8(-Δ)^0.9 v + 5u - u^2 v",
      { u: 2, v: 1 },
    );
    expectRates(found, (k) => {
      const [a, d] = [4 - k ** 1.5, -9 - 8 * k ** 1.8];
      return (a + d) / 2 + Math.sqrt(Math.max(0, ((a - d) / 2) ** 2 - 45));
    });
    expect(found.fastest).toBeCloseTo(1.25, 1);
  });

  test.each([
    ["u^2", 0],
    ["u^3", 0],
    ["(u - 1)^2", 1],
  ])("is that of diffusion alone about the multiple root of %s", (reaction, root) => {
    const found = dispersion(`u_t = Δu + ${reaction}`, { u: 1.7 });
    expectRates(found, (k) => -k * k);
    expect(found.figure.note).toBe(`About $u = ${root}$, no ripple grows.`);
  });

  test("keeps a conserved mean", () =>
    expectRates(
      dispersion("u_t = Δ(u^3 - u - 0.1Δu)", { u: 0.2 }),
      (k) => k ** 2 * (0.88 - 0.1 * k ** 2),
    ));

  test("is that of three fields in a cycle", () =>
    expectRates(
      dispersion("u_t = Δu + u_x + v; v_t = Δv + v_x + w; w_t = Δw + w_x + u", {}),
      (k) => 1 - k ** 2,
    ));

  test.each([
    [0.7, false],
    [0.9, true],
  ])("with a memory of order %f an oscillation grows: %s", (beta, grows) => {
    const { readout } = dispersion(`D_t^${beta} u = 0.3u - v; D_t^${beta} v = u + 0.3v`, {});
    expect(readout.measured > 0).toBe(grows);
  });
});

describe.each([
  ["a box that refines", "u_t = -u u_x + a Δu", {}],
  [
    "a stiff remainder and a source",
    "u_t = a ((1 + u^2) u_x)_x + sin(9t)",
    { boundary: "neumann" },
  ],
  ["white noise", "u_t = a Δu - u^3 + 0.1 whitenoise", { N: 64 }],
  ["a memory", "D_t^0.7 u = a Δu + u - u^3", {}],
  ["the whole line", "u_t = a Δu + u - u^2", { domain: "line", initial: "1/(1 + x^2)" }],
  ["a mesh", "u_t = -a (-Δ)^0.6 u + u - u^3", { operator: "integral", h: 0.1 }],
])("steering on %s", (_, equations, more) => {
  const plain = restore({
    model: "system",
    params: {
      equations,
      constants: { a: 0.05 },
      initial: "sin(x)",
      domain: CIRCLE,
      frameStep: 0.05,
      ...more,
    },
  });
  const events = {
    changes: [{ t: 0.3, set: { a: 0.1 } }],
    strokes: [{ t: 0.5, radius: 0.6, value: 2, points: [[3]] }],
  };
  const page = (cache = new SetupCache()) => ({
    cache,
    probes: [[3]],
    draws: true,
    preview: false,
    prolongs: true,
  });

  test("a stroke shows at its time, and a run that goes on equals one from the start", async () => {
    await solver.load();
    const { params } = withParams(plain, events);
    const context = page();
    const { resolved } = finish(solver.solve(plain.params, context));
    expect(finish(solver.solveTo(params, context, 0.5)).probes[0].u).toBeCloseTo(2, 1);
    finish(solver.solve(params, context));
    const longer = { ...params, ...system.clock.prolong(params, resolved, 0.5) };
    const [carried, fresh] = [context, page()].map((each) => finish(solver.solve(longer, each)));
    expect(carried.scalars.time).toBeCloseTo(1.5, 9);
    expect(carried.probes).toEqual(fresh.probes);
  });
});

test("two runs that take turns in one heap give what each gives alone", () => {
  const runs = [0.02, 0.03].map(
    (a) => fromLink(`#/system?equations=u_t=a Δu+u-u^3&a=${a}&N=64`).params,
  );
  const start = (params) =>
    solver.solve(params, { cache: new SetupCache(), probes: [[1]], draws: false, preview: false });
  const [tasks, results] = [runs.map(start), []];
  while (!results[0] || !results[1])
    tasks.forEach(
      (task, k) => (results[k] ??= ((step) => (step.done ? step.value : undefined))(task.next())),
    );
  expect(results.map(({ probes }) => probes)).toEqual(
    runs.map((params) => finish(start(params)).probes),
  );
});

test.each(["periodic", "neumann"])(
  "a step without WebAssembly is the same to the bit on a %s box",
  (boundary) => {
    const equations =
      "u_t = Δu + 0.1 Δv - u^3 + sin(v) cos(x) + t; v_t = Δv + ∇·(abs(u)^1.5 ∇v) + max(u, 0)/(1 + v^2)";
    const problem = problemOf(
      restore({ model: "system", params: { equations, domain: square(0, 3), boundary } }).params,
    );
    const grid = gridOf(problem, 32);
    const [compiled, plain] = [true, false].map((isCompiled) => {
      const u = [1, 2].map((k) =>
        spectraOf(grid, 0).coefficientsOf(tabulate(grid.points, (i) => Math.sin(k * i))),
      );
      const stepper = new Krogstad(grid, problem.program, 1, isCompiled);
      stepper.claim();
      stepper.load(u, [], 0);
      stepper.step(1e-4, 5e-5, 1e-4);
      stepper.accept();
      stepper.read(u);
      return [u, stepper.squared(1, 2)];
    });
    expect(plain).toEqual(compiled);
    expect(compiled[1]).toBeGreaterThan(0);
  },
);

test("a change of an order in time during a run is refused", () => {
  const params = {
    equations: "D_t^beta u = -u",
    constants: { beta: 0.5 },
    changes: [{ t: 0.5, set: { beta: 0.7 } }],
  };
  expect(() => restore({ model: "system", params })).toThrow(/cannot be done during a run/);
});

test("the colours do not magnify noise that has faded", () => {
  const { params } = fromLink(
    "#/system?equations=u_t=3-u&initial.u=3+sin(6x)&domain=rectangle&N=16&T=30",
  );
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  const { figures } = [...solver.solve(params, context)].findLast(({ kind }) => kind === "frame");
  const [least, most] = figures[0].colour.range;
  expect(most - least).toBeGreaterThan(0.1);
});

test.each([
  ["the whole line", { shape: "line" }],
  ["an interval with a node at the jump", { shape: "interval", from: -64, to: 64 }],
])(
  "a step that drifts and spreads on %s stays in its place, with everything automatic",
  async (_, domain) => {
    const { probes, warnings, resolved } = await solve(
      "u_t = 0.035 Δu - 0.25 u_x",
      "step(x)",
      { domain, T: 44 },
      [[11]],
    );
    expect(warnings).toEqual([]);
    expect(probes[0].u).toBeNear(0.5, { absolute: 2e-4 });
    if (domain.shape === "line") expect(resolved.N).toBeLessThanOrEqual(512);
  },
);

test("a jump inside a cell of the whole line is still reported", async () => {
  const { warnings } = await solve("u_t = Δu", "step(x - 0.013)", {
    domain: { shape: "line" },
    N: 64,
    L: 8,
  });
  expect(warnings.join()).toMatch(/do not resolve “Initial state”/);
});

test("presets that share their equations each have their own words", () => {
  const [blank, rooms] = ["blank", "rooms"].map((id) =>
    JSON.stringify(system.plainWords(fromLink(`#/system?preset=${id}`).params)),
  );
  expect(rooms).toContain("two rooms");
  expect(blank).toContain("along a line");
  expect(blank).not.toContain("two rooms");
});

test("a Robin interval that cannot take an equation is told that its boundary is the cause", () => {
  expect(() => fromLink("#/system?domain=interval&boundary=robin&equations=u_t=Δu-u_x")).toThrow(
    "another boundary than Robin’s",
  );
});
