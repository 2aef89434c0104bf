import fc from "fast-check";
import { expect, test } from "vitest";
import { restore } from "../../../src/experiment/restore.ts";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { run } from "../../../src/library.ts";
import { carpetFigure } from "../../../src/models/vortex-polygon/carpet-figure.ts";
import { evaluate, exactFilament } from "../../../src/numerics/filament/filament.ts";
import { regularPolygon } from "../../../src/numerics/filament/polygon.ts";
import { solver } from "../../../src/models/vortex-polygon/solver.ts";
import { finish } from "../../../src/numerics/task.ts";
import { placeMark } from "../../../src/ui/figures/plots/plot-window.ts";

const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
const paramsOf = (params) => restore({ model: "vortex-polygon", params }).params;

test("at any parameters the curves are finite and stay in their box, give or take 4% of it", () => {
  const anyParams = fc.record({
    geometry: fc.constantFrom("hyperbolic", "euclidean"),
    l: fc.double({ min: 0.01, max: 3, noNaN: true }),
    sides: fc.integer({ min: 3, max: 200 }),
    p: fc.nat(3000),
    q: fc.integer({ min: 1, max: 1500 }),
  });
  fc.assert(
    fc.property(anyParams, (params) => {
      const frame = finish(solver.frame(paramsOf(params), { ...context, preview: true }));
      for (const { axes, curves } of frame.figures) {
        const widest = Math.max(
          ...axes.map(({ range, stretch = 1 }) => stretch * (range[1] - range[0])),
        );
        const excess = (x, { range, stretch = 1 }) =>
          stretch * Math.max(range[0] - x, x - range[1]);
        for (const { points } of curves) {
          const worst = points.reduce((most, x, i) => Math.max(most, excess(x, axes[i % 3])), 0);
          expect(worst).toBeLessThan(0.04 * widest);
        }
      }
    }),
  );
});

test("the marker lies on the plotted trajectory, in a later period too", () => {
  const params = paramsOf({ l: 1.3, p: 17, q: 7, samples: 70 });
  const report = [...solver.solve(params, { ...context, preview: true })].find(
    ({ kind }) => kind === "report",
  );
  const [figure] = report.figures;
  const { x, y } = placeMark(figure, finish(solver.frame(params, context)).marks.trajectory);
  expect([x, y]).toBeNear([figure.traces[1].x[30], figure.traces[1].y[30]], { absolute: 1e-12 });
});

test("the carpet holds the third component of the tangent, in both halves of the period", () => {
  const polygon = regularPolygon("euclidean", Math.PI / 2);
  const { columns, values } = finish(carpetFigure(polygon, 15, 30));
  for (let p = 0; p <= 15; p++) {
    const filament = finish(exactFilament(polygon, { p, q: 15 }));
    const row = values.subarray(p * columns.length, (p + 1) * columns.length);
    expect(row).toBeNear(
      columns.map((s) => evaluate(filament, s * polygon.l).T[2]),
      { absolute: 1e-7 },
    );
  }
});

test("zooming in brings many more times into the window, and the two paths still agree", () => {
  const params = paramsOf({ geometry: "euclidean", sides: 200 });
  const inView = { x: [0.8, 0.84], y: [0.02, 0.06] };
  const inside = ({ x, y }) =>
    [...x.keys()]
      .filter((i) => x[i] > 0.8 && x[i] < 0.84 && y[i] > 0.02 && y[i] < 0.06)
      .map((i) => [x[i], y[i]]);
  const report = [...solver.solve(params, { ...context, preview: true })].find(
    ({ kind }) => kind === "report",
  );
  const [phi, corner] = finish(solver.detail(params, context, "trajectory", inView)).traces;
  expect(inside(corner).length).toBeGreaterThan(5 * inside(report.figures[0].traces[1]).length);
  for (const [x, y] of inside(corner)) {
    const gap = phi.x.reduce(
      (least, px, i) => Math.min(least, (px - x) ** 2 + (phi.y[i] - y) ** 2),
      1,
    );
    expect(Math.sqrt(gap)).toBeLessThan(1.5e-3);
  }
});

test("2/6 is 1/3, and the curve's table lists each corner", async () => {
  const [long, short] = await Promise.all(
    [
      { p: 2, q: 6 },
      { p: 1, q: 3 },
    ].map((time) =>
      run({
        model: "vortex-polygon",
        params: { geometry: "euclidean", sides: 4, samples: 12, ...time },
      }),
    ),
  );
  expect({ ...long, experiment: null }).toEqual({ ...short, experiment: null });
  const { s, X1, X2, X3 } = short.series.curve;
  expect(s).toBeNear(
    Array.from({ length: 13 }, (_, i) => (i * Math.PI) / 6),
    { absolute: 1e-14 },
  );
  expect([X1[12], X2[12], X3[12]]).toBeNear([X1[0], X2[0], X3[0]], { absolute: 1e-14 });
});
