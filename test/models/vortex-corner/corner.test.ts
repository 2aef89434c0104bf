import fc from "fast-check";
import { expect, test } from "vitest";
import { restore } from "../../../src/experiment/restore.ts";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { run } from "../../../src/library.ts";
import { viewsOf } from "../../../src/contract/model.ts";
import { exactLimit } from "../../../src/models/vortex-corner/closed-form.ts";
import { sample, solveCorner } from "../../../src/models/vortex-corner/corner.ts";
import { vortexCorner } from "../../../src/models/vortex-corner/definition.ts";
import { solver } from "../../../src/models/vortex-corner/solver.ts";
import { rungeKutta } from "../../../src/numerics/runge-kutta.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { printedIn } from "../../published/printed.ts";
import { computed } from "../../reference/vortex-polygon.json";

const solve = (params, probes = []) => run({ model: "vortex-corner", params, probes });
const constantsOf = ({ geometry, l, M }) =>
  computed.constants.rows.find((row) => row.geometry === geometry && row.l === l && row.M === M);
const geometries = fc.constantFrom("hyperbolic", "euclidean");
const between = (from, to) => fc.integer({ min: 1000 * from, max: 1000 * to }).map((x) => x / 1000);
const sigmaOf = (geometry) => (geometry === "hyperbolic" ? 1 : -1);
const slope = (x, y) => fitLine(x.map(Math.log), y.map(Math.log)).slope;

test.each(computed.constants.rows)("the limit for $geometry l=$l M=$M", async (row) => {
  const { geometry, c0, A } = row;
  const { scalars } = await solve({ geometry, c0 });
  const absolute = computed.constants.tolerance.A_absolute;
  expect([scalars.A1, scalars.A2, scalars.A3]).toBeNear(A, { absolute });
  expect(exactLimit(geometry, c0)).toBeNear(A, { absolute });
  expect(scalars.angle).toBeNear(row.l ?? (2 * Math.PI) / row.M, { relative: 1e-11 });
});

test.each(computed.one_corner.rows)("the curve for $geometry l=$l M=$M", async (row) => {
  const params = { geometry: row.geometry, c0: constantsOf(row).c0 };
  const [now] = (await solve(params, [[row.s]])).probes;
  const [later] = (await solve({ ...params, T: 9 }, [[-3 * row.s]])).probes;
  const expected = [...row.X, ...row.T];
  const { tolerance } = computed.one_corner;
  expect([now.X1, now.X2, now.X3, now.T1, now.T2, now.T3]).toBeNear(expected, tolerance);
  expect([-later.X1 / 3, later.X2 / 3, later.X3 / 3, later.T1, -later.T2, -later.T3]).toBeNear(
    expected,
    tolerance,
  );
});

test("for any strength the integrated limit is the closed form, to rounding", () => {
  const property = fc.property(geometries, between(0, 10), (geometry, c0) => {
    const exact = exactLimit(geometry, c0);
    const absolute = 1e-12 * Math.max(1, exact[0]);
    expect(finish(solveCorner(geometry, c0)).limit).toBeNear(exact, { absolute });
  });
  fc.assert(property, {
    examples: [
      ["hyperbolic", 10],
      ["euclidean", 10],
      ["euclidean", 0],
    ],
  });
});

test.each([
  ["hyperbolic", 0.9],
  ["euclidean", 2.3],
])("near and far, the %s curve is that of the Frenet equations", (geometry, c0) => {
  const step = rungeKutta(9, (s, u, slope) => {
    for (let k = 0; k < 3; k++) {
      slope[k] = c0 * u[3 + k];
      slope[3 + k] = sigmaOf(geometry) * c0 * u[k] + (s / 2) * u[6 + k];
      slope[6 + k] = -(s / 2) * u[3 + k];
    }
  });
  const corner = finish(solveCorner(geometry, c0));
  const frame = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  for (let s = 1; s <= 45; s++) {
    for (let k = 0; k < 8000; k++) step(s - 1 + k / 8000, frame, 1 / 8000);
    const { X, T } = sample(corner, [s], 1);
    expect(T).toBeNear(frame.subarray(0, 3), { absolute: 1e-9 });
    expect(X).toBeNear(
      [0, 1, 2].map((k) => s * frame[k] + 2 * c0 * frame[6 + k]),
      { absolute: 1e-8 },
    );
  }
});

test("it solves the vortex filament equation, with a unit tangent", () => {
  const property = fc.property(
    geometries,
    between(0, 1.2),
    between(-40, 40),
    between(0.5, 3),
    (geometry, c0, s, t) => {
      const corner = finish(solveCorner(geometry, c0));
      const [sigma, h] = [sigmaOf(geometry), 1e-6];
      const [before, after] = [t - h, t + h].map((time) => sample(corner, [s], time).X);
      const { T } = sample(corner, [s - h, s, s + h], t);
      const [a, b] = [T.subarray(3, 6), [0, 1, 2].map((k) => (T[6 + k] - T[k]) / (2 * h))];
      expect(a[0] ** 2 - sigma * (a[1] ** 2 + a[2] ** 2)).toBeNear(1, { absolute: 1e-11 });
      expect(after.map((x, k) => (x - before[k]) / (2 * h))).toBeNear(
        [
          -sigma * (a[1] * b[2] - a[2] * b[1]),
          a[2] * b[0] - a[0] * b[2],
          a[0] * b[1] - a[1] * b[0],
        ],
        { absolute: 1e-5 },
      );
    },
  );
  fc.assert(property);
});

test.each([0, 1e-300, 1e-12])("at T = %d the curve is its corner", async (T) => {
  const { scalars, probes } = await solve({ c0: 0.7, T }, [[-2], [1e9]]);
  const { A1, A2, A3 } = scalars;
  const [left, far] = probes;
  expect([left.X1, left.X2, left.X3]).toBeNear([-2 * A1, 2 * A2, 2 * A3], { absolute: 1e-11 });
  expect([far.T1, far.T2, far.T3]).toBeNear([A1, A2, A3], { absolute: 1e-13 });
});

test("Table 3 and Figure 11: the polygon closes in on the corner", async () => {
  const { c0 } = constantsOf({ geometry: "hyperbolic", l: 0.6 });
  const { scalars, series, resolved } = await solve({ c0, q: 2000 });
  const { q, error, mismatch } = series.recovery;
  expect(q).toEqual(computed.table_3.rows.map((row) => row.q));
  expect(error).toBeNear(printedIn("vortex/3")[0], { relative: 1e-4 });
  expect(error).toBeNear(
    computed.table_3.rows.map((row) => row.error),
    computed.table_3.tolerance,
  );
  expect(slope(q, mismatch)).toBeCloseTo(-0.5, 1);
  expect([resolved.q, scalars.recoveryError, scalars.mismatch]).toEqual([
    2002,
    error[2],
    mismatch[2],
  ]);
  expect(series.overlay.mismatch[0]).toBeLessThan(1e-14);
  expect(series.overlay.s.at(-1)).toBeNear(0.3 - 0.6 / 2002, { absolute: 1e-12 });
});

test.each([
  ["euclidean", 0.002],
  ["euclidean", 0.9],
  ["euclidean", 2],
  ["hyperbolic", 1.2],
])(
  "so does the %s polygon with c₀ = %d, whose corner sets off along the straight path",
  async (geometry, c0) => {
    const { recovery, paths } = (await solve({ geometry, c0 })).series;
    expect(slope(recovery.q, recovery.mismatch)).toBeCloseTo(-0.5, 1);
    expect(slope(recovery.q, recovery.error)).toBeCloseTo(-1, 1);
    const [y, z] = [paths.cornerX2[1], paths.cornerX3[1]];
    expect([paths.polygonX2[1], paths.polygonX3[1]]).toBeNear([y, z], {
      absolute: 2e-3 * Math.hypot(y, z),
    });
  },
);

test("at any parameters it delivers its views, and the curves are finite and in their box", () => {
  const cases = fc.record({
    geometry: geometries,
    c0: fc.oneof(between(0, 2), fc.constantFrom(0, 1e-9, 4)),
    T: fc.constantFrom(0, 1e-9, 0.1, 1, 10, 1e6),
    L: fc.constantFrom(1e-6, 2, 40, 1e6),
    q: fc.constantFrom(6, 11, 502, 20_000),
  });
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: true };
  const property = fc.property(cases, (given) => {
    const { params } = restore({ model: "vortex-corner", params: given });
    const updates = [...solver.solve(params, context)];
    const { figures } = updates.at(-1);
    const frames = updates.filter(({ kind }) => kind === "frame");
    expect(frames.at(-1).time).toBe(params.T);
    expect(figures.map(({ id }) => id).sort()).toEqual(
      viewsOf(vortexCorner, params, [])
        .map(({ id }) => id)
        .sort(),
    );
    for (const { id, axes, curves } of figures.filter(({ kind }) => kind === "space")) {
      const widest = Math.max(
        ...axes.map(({ range, stretch = 1 }) => stretch * (range[1] - range[0])),
      );
      const excess = (x, { range, stretch = 1 }) => stretch * Math.max(range[0] - x, x - range[1]);
      for (const { points } of [
        ...curves,
        ...frames.flatMap(({ overlays }) => overlays[id]?.curves ?? []),
      ]) {
        const worst = points.reduce((most, x, i) => Math.max(most, excess(x, axes[i % 3])), 0);
        expect(worst).toBeLessThan(0.04 * widest);
      }
    }
  });
  fc.assert(property, { numRuns: 60 });
});
