import fc from "fast-check";
import { expect, test } from "vitest";
import { spaceOf } from "../../../src/numerics/fem/space.ts";
import { meshOf } from "../../../src/numerics/mesh/mesh-domain.ts";
import { analyse } from "../../../src/numerics/sparse/analyse.ts";
import { finish } from "../../../src/numerics/task.ts";
import { atPoints, interval, pencilOf, rectangle, times } from "./pencils.ts";

const meshed = (domain, h, grading = 1) =>
  finish(spaceOf(finish(meshOf(domain, h, grading)))).pencil;
const comb = {
  shape: "polygon",
  vertices: [
    [0, 0],
    [3, 0],
    [3, 2],
    [2, 2],
    [2, 0.3],
    [1, 0.3],
    [1, 2],
    [0, 2],
  ],
};
const combine = ({ mass, stiffness }, a, b) => ({
  ...mass,
  values: mass.values.map((m, k) => a * m + b * stiffness.values[k]),
});

/** Each row's residual, relative to the size of its terms. */
function expectSolves(pencil, a, b, zRe, zIm) {
  const solver = finish(analyse(pencil));
  const [f, g] = [1, 2].map((k) => atPoints(pencil, (_x, _y, i) => Math.sin(k + k * i * i)));
  const sizes = (matrix, x) =>
    times({ ...matrix, values: matrix.values.map(Math.abs) }, x.map(Math.abs));
  const zeros = f.map(() => 0);

  const u = f.slice();
  finish(solver.factor(a, b)).solve(u, u);
  const real = combine(pencil, a, b);
  const scale = sizes(real, u);
  expect(times(real, u).map((value, i) => (value - f[i]) / scale[i])).toBeNear(zeros, {
    absolute: 1e-13,
  });

  const [x, y] = [f.slice(), g.slice()];
  finish(solver.factorComplex(zRe, zIm)).solve(x, y);
  const [re, im] = [combine(pencil, -zRe, 1), combine(pencil, -zIm, 0)];
  const size = sizes(
    combine(pencil, Math.hypot(zRe, zIm), 1),
    x.map((value, i) => Math.hypot(value, y[i])),
  );
  const [imX, imY] = [times(im, x), times(im, y)];
  expect(times(re, x).map((value, i) => (value - imY[i] - f[i]) / size[i])).toBeNear(zeros, {
    absolute: 1e-12,
  });
  expect(times(re, y).map((value, i) => (value + imX[i] - g[i]) / size[i])).toBeNear(zeros, {
    absolute: 1e-12,
  });
}

test("any graph is solved, connected or not, and wherever its points lie", () => {
  const pairs = (most) => fc.tuple(fc.nat(most), fc.nat(most));
  const [points, edges] = [
    fc.array(pairs(6), { minLength: 1, maxLength: 90, size: "max" }),
    fc.array(pairs(1000), { maxLength: 200, size: "max" }),
  ];
  fc.assert(
    fc.property(points, edges, (points, edges) => {
      const rows = points.map((_, i) => new Map([[i, [1, 1]]]));
      for (const [i, j] of edges.map((edge) => edge.map((end) => end % rows.length))) {
        if (rows[i].has(j)) continue;
        for (const [from, to] of [
          [i, j],
          [j, i],
        ])
          rows[from].set(to, [0, -1]).get(from)[1]++;
      }
      expectSolves(pencilOf(rows, points.flat(), [1, 400]), 0.5, 2, 3, -2);
    }),
  );
});

test.each([
  ["a single unknown", () => interval(2)],
  ["a strongly graded interval", () => interval(200, 4)],
  ["a square", () => rectangle(30, 30)],
  ["a graded disc", () => meshed({ shape: "disc" }, 0.1, 2)],
  ["a graded L-shape", () => meshed({ shape: "l-shape" }, 0.1, 2)],
  ["a polygon with a neck", () => meshed(comb, 0.06)],
])("real and complex residuals are rounding errors on %s", (_, make) => {
  const pencil = make();
  expectSolves(pencil, 1, 0, -50, 0);
  expectSolves(pencil, 0, 1, 300, 290);
  expectSolves(pencil, 3000, 1, 1e9, -1e9);
});

const entries = (pencil) => finish(analyse(pencil)).factorBytes / 8 / pencil.mass.size;

test("a factor in 1D has the same size for each unknown, however many there are", () => {
  expect(entries(interval(4001))).toBeNear(entries(interval(401)), { relative: 0.01 });
});

test("the fill on a square stays under George's 31/4 n log₂ k, and grows no faster", () => {
  const sides = [32, 64, 128];
  const fill = sides.map((k) => entries(rectangle(k, k)));
  sides.forEach((k, i) => expect(fill[i]).toBeLessThan((31 / 4) * Math.log2(k)));
  expect(fill[2] - fill[1]).toBeLessThan(31 / 4);
});

test.each([
  ["a graded disc", { shape: "disc" }, 0.04, 2],
  ["a graded L-shape", { shape: "l-shape" }, 0.04, 2],
  ["a polygon with a neck", comb, 0.025, 1],
])("%s fills no more than a square", (_, domain, h, grading) => {
  const pencil = meshed(domain, h, grading);
  expect(entries(pencil)).toBeLessThan((31 / 8) * Math.log2(pencil.mass.size));
});

test("a bad pivot is an error that says so", () => {
  const solver = finish(analyse(rectangle(8, 8)));
  expect(() => finish(solver.factor(-25, 1))).toThrow(/not positive definite/);
  expect(() => finish(solver.factor(0, 0))).toThrow(/not positive definite/);
  expect(() => finish(solver.factor(NaN, 1))).toThrow(/not positive definite/);
  expect(() => finish(solver.factorComplex(NaN, 1))).toThrow(/cannot be factored/);
});

test("a right side that is not finite does not spoil the next solve", () => {
  const pencil = interval(4);
  const factor = finish(finish(analyse(pencil)).factor(0, 1));
  const u = new Float64Array(3);
  factor.solve(new Float64Array(3).fill(NaN), u);
  factor.solve(new Float64Array(3).fill(1 / 4), u);
  expect(u).toBeNear(
    atPoints(pencil, (x) => (x * (1 - x)) / 2),
    { absolute: 1e-15 },
  );
});
