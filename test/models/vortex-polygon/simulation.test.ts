import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { restore } from "../../../src/experiment/restore.ts";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { run } from "../../../src/library.ts";
import { solver } from "../../../src/models/vortex-polygon/solver.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import { computed } from "../../reference/vortex-polygon.json";
import { plainScheme } from "./plain-scheme.ts";

const experiment = (params, probes = []) => ({
  model: "vortex-polygon",
  params: { method: "finite-difference", ...params },
  probes,
});
const simulate = (params, probes) => run(experiment(params, probes));
const vectors = ({ X1, X2, X3, T1, T2, T3 }) => [X1, X2, X3, T1, T2, T3];
const stepFor = (ratio, l, m = 64) => ratio * (l / m) ** 2;

function updatesOf(params, preview = false) {
  const context = { cache: new SetupCache(), probes: [[0]], draws: true, preview };
  const updates = [...solver.solve(restore(experiment(params)).params, context)];
  const ofKind = (kind) => updates.filter((update) => update.kind === kind);
  return { frames: ofKind("frame"), reports: ofKind("report") };
}

describe("against the references", () => {
  test.each(computed.fd_one_side.rows)("one side: $geometry l=$l M=$M m=$m", async (row) => {
    const { geometry, l, M, m } = row;
    const { scalars, warnings } = await simulate({ geometry, l, sides: M, nodesPerSide: m });
    expect(scalars.error).toBeNear(row.error, computed.fd_one_side.tolerance);
    expect(scalars.steps).toBe(1260 * (m / 64) ** 2);
    expect(warnings).toEqual([]);
  });
});

test("stepping only between the mirrors gives what stepping every node gives", async () => {
  const setUps = fc.record({
    kind: fc.constantFrom("euclidean", "periodic", "fixed"),
    l: fc.integer({ min: 5, max: 150 }).map((l) => l / 100),
    sides: fc.integer({ min: 3, max: 6 }),
    m: fc.integer({ min: 8, max: 15 }),
  });
  const property = fc.asyncProperty(setUps, async ({ kind, l, sides, m }) => {
    const geometry = kind === "euclidean" ? kind : "hyperbolic";
    const ends = kind === "fixed" ? kind : "periodic";
    const side = kind === "euclidean" ? (2 * Math.PI) / sides : l;
    const dt = side ** 2 / (2 * Math.PI) / 120;
    const sigma = kind === "euclidean" ? -1 : 1;
    const plain = plainScheme({
      sigma,
      l: side,
      m,
      sides: kind === "fixed" && sides,
      steps: 20,
      dt,
    });
    const { probes } = await simulate(
      { geometry, l, sides, ends, nodesPerSide: m, dt, p: 1, q: 6 },
      plain.s.map((s) => [Number(s.toPrecision(14))]),
    );
    expect(probes.flatMap(vectors)).toBeNear(
      plain.X.flatMap((X, j) => [...X, ...plain.T[j]]),
      { absolute: 1e-9, relative: 1e-9 },
    );
  });
  await fc.assert(property, { numRuns: 40 });
});

test.each([{ l: 1.1 }, { geometry: "euclidean", sides: 7 }])(
  "the error falls like Δs^0.7 for %o",
  async (params) => {
    const nodes = [64, 128, 256];
    const errors = [];
    for (const nodesPerSide of nodes) {
      errors.push((await simulate({ ...params, nodesPerSide })).scalars.error);
    }
    expect(fitLine(nodes.map(Math.log), errors.map(Math.log)).slope).toBeCloseTo(-0.7, 1);
    expect(errors[2]).toBeLessThan(5e-3);
  },
);

test("any final time is hit, and there the probes are within the stated error of the exact curve", async () => {
  const cases = fc.record({
    geometry: fc.constantFrom("hyperbolic", "euclidean"),
    l: fc.integer({ min: 1, max: 300 }).map((l) => l / 100),
    sides: fc.integer({ min: 3, max: 200 }),
    nodesPerSide: fc.integer({ min: 8, max: 70 }),
    q: fc.integer({ min: 1, max: 3000 }),
    share: fc.integer({ min: 0, max: 250 }),
  });
  const property = fc.asyncProperty(cases, async ({ share, ...rest }) => {
    const params = { ...rest, p: Math.round((share * rest.q) / 100), samples: 12 };
    const l = params.geometry === "euclidean" ? (2 * Math.PI) / params.sides : params.l;
    const m = params.nodesPerSide;
    const nodes = Array.from({ length: m }, (_, j) => [(j * l) / m]);
    const { scalars, probes } = await simulate(params, nodes);
    const exact = await simulate({ ...params, method: "exact" }, nodes);
    expect(scalars.time).toBeNear(exact.scalars.time, { relative: 1e-15 });
    const gaps = probes.map(({ X1, X2, X3 }, j) =>
      Math.hypot(X1 - exact.probes[j].X1, X2 - exact.probes[j].X2, X3 - exact.probes[j].X3),
    );
    expect(scalars.finalError).toBeNear(Math.max(...gaps), { absolute: 1e-12 });
    expect(scalars.error).toBeGreaterThanOrEqual(scalars.finalError);
    expect(scalars.energy).toBeLessThan(1.02);
  });
  await fc.assert(property, { numRuns: 60 });
});

test("a last stretch shorter than a step moves the curve by just its share", async () => {
  const height = async (p, q) => (await simulate({ p, q }, [[0]])).probes[0].X3;
  const [tiny, twice] = [await height(1, 1_000_000), await height(2, 1_000_000)];
  expect(twice / tiny).toBeCloseTo(2, 4);
});

describe("what goes wrong is caught", () => {
  test.each([
    { l: 0.6, dt: stepFor(0.54, 0.6) },
    { l: 0.1, sides: 8, ends: "fixed", dt: stepFor(0.54, 0.1) },
    { geometry: "euclidean", sides: 5, dt: stepFor(0.55, 0.4 * Math.PI) },
    { geometry: "euclidean", sides: 3, dt: 10 },
  ])("a step beyond the limit ends at the last good time: %o", async (params) => {
    const { scalars, probes, warnings } = await simulate(params, [[0]]);
    expect(scalars.time).toBeLessThan(0.2 * scalars.period);
    expect(scalars.cornerError).toBeLessThan(0.06 * scalars.period);
    expect(vectors(probes[0]).every(Number.isFinite)).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/blew up.*beyond the stability limit 0.5303/)]);
  });

  test("a step just beyond the limit is named even if the run survives it", async () => {
    const dt = stepFor(0.533, (2 * Math.PI) / 3);
    const { scalars, warnings } = await simulate({ geometry: "euclidean", sides: 3, dt });
    expect(scalars.time).toBe(scalars.period);
    expect(warnings).toEqual([expect.stringContaining("beyond the stability limit")]);
  });

  test("fixed ends too far out are blamed on rounding, and the remedy works", async () => {
    const { scalars, warnings } = await simulate({ l: 0.6, sides: 96, ends: "fixed" });
    expect(scalars.time).toBeLessThan(scalars.period);
    const [, sides] = /blew up.*fixed ends.*rounding.*at most (\d+) sides/.exec(warnings[0]);
    expect((await simulate({ l: 0.6, sides, ends: "fixed" })).warnings).toEqual([]);
  });

  test("an automatic step that sharp corners make unstable is shortened", async () => {
    const { scalars } = await simulate({ l: 3, nodesPerSide: 33 });
    expect(scalars.time).toBe(scalars.period);
    expect(scalars.stepRatio).toBeLessThan(0.42);
    expect(scalars.energy).toBeLessThan(1);
  });

  test("a run too coarse for its length says so, and keeps a bounded history", async () => {
    const { scalars, series, warnings } = await simulate({ nodesPerSide: 8, p: 1001, q: 2 });
    expect(warnings).toEqual([expect.stringContaining("more nodes a side")]);
    expect(series.trajectory.t.length).toBeLessThanOrEqual(2521);
    expect(series.trajectory.t.at(-1)).toBe(scalars.time);
    expect(scalars.steps).toBe(12_012);
  });

  test.each([
    [{ geometry: "euclidean", ends: "fixed" }, [], /only if “Geometry” .* is “Hyperbolic”/],
    [{ ends: "fixed", sides: 1 }, [], /at least 2/],
    [{ nodesPerSide: 4 }, [], /from 8 to/],
    [{ p: 1e9 }, [], /hours/],
    [{ dt: 1e-15 }, [], /hours/],
    [{ ends: "fixed", sides: 6 }, [[1.9]], /-1.8 to 1.8/],
  ])("%o with the probes %j is refused", (params, probes, reason) => {
    expect(() => restore(experiment(params, probes))).toThrow(reason);
  });
});

describe("the page's frames", () => {
  test("they stream in order, stop at the simple fractions, and end on the result", async () => {
    const params = { geometry: "euclidean", sides: 4, p: 10, q: 11 };
    const { frames, reports } = updatesOf(params);
    const times = frames.map(({ time }) => time);
    expect(times).toEqual([...new Set(times)].sort((a, b) => a - b));
    expect(times).toEqual(expect.arrayContaining([0, 1 / 4, 1 / 3, 1 / 2, 2 / 5, 10 / 11]));
    expect(frames.find(({ time }) => time === 1 / 3).caption).toContain("splits into 3");
    expect(frames.at(-1).probes).toEqual((await simulate(params, [[0]])).probes);
    expect(reports.findIndex(({ isPartial }) => !isPartial)).toBe(reports.length - 1);
  });

  test("every curve is finite, whatever the set-up and however it ends", () => {
    const cases = fc.record({
      ends: fc.constantFrom("periodic", "fixed"),
      l: fc.constantFrom(0.01, 0.3, 1, 3),
      sides: fc.constantFrom(2, 3, 9, 200),
      nodesPerSide: fc.integer({ min: 8, max: 20 }),
      p: fc.nat(5),
      q: fc.constantFrom(1, 3, 9973),
      dt: fc.constantFrom("auto", "auto", 1),
    });
    const property = fc.property(cases, (params) => {
      const { frames, reports } = updatesOf(params, true);
      const curves = frames.flatMap(({ figures }) => figures.flatMap((figure) => figure.curves));
      expect(curves.every(({ points }) => points.length > 0 && points.every(Number.isFinite))).toBe(
        true,
      );
      const ranges = reports[0].figures.flatMap(({ x, y }) => [
        x.range ?? [0, 1],
        y.range ?? [0, 1],
      ]);
      for (const [from, to] of ranges) expect(to).toBeGreaterThan(from);
    });
    fc.assert(property, { numRuns: 40 });
  });
});
