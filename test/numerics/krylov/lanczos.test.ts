import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { spaceOf } from "../../../src/numerics/fem/space.ts";
import { lanczos, lanczosShift } from "../../../src/numerics/krylov/lanczos.ts";
import { meshOf } from "../../../src/numerics/mesh/mesh-domain.ts";
import { analyse } from "../../../src/numerics/sparse/analyse.ts";
import { mittagLefflerOf } from "../../../src/numerics/special/mittag-leffler.ts";
import { finish } from "../../../src/numerics/task.ts";
import {
  atPoints,
  interval,
  intervalEigenvalue,
  massProduct,
  rectangle,
  times,
} from "../sparse/pencils.ts";

const heat = (s, t) => (lambda) => Math.exp(-t * lambda ** s);
const power = (s) => (lambda) => lambda ** -s;
function relaxation(beta, s, t) {
  const decay = mittagLefflerOf(beta, 1);
  return (lambda) => decay(t ** beta * lambda ** s);
}
const family = (orders, instants) =>
  orders.flatMap((s) => [
    power(s),
    ...instants.flatMap((t) => [heat(s, t), relaxation(0.6, s, t)]),
  ]);
const functions = family([0.05, 0.25, 0.5, 0.75, 1], [0.001, 0.01, 0.1, 1]);
const between = family([0.1, 0.6, 0.9], [0.003, 0.4]);
const jump = (x, y) => (x < 0.37 === y < 0.6 ? 1 : -0.5);

function basisOf(pencil, v, options = {}) {
  const factor = finish(finish(analyse(pencil)).factor(lanczosShift(pencil), 1));
  return finish(lanczos(pencil, factor, v, { functions, ...options }));
}

function apply(pencil, basis, g) {
  const u = new Float64Array(pencil.mass.size);
  basis.addTo(u, basis.coordinates(g));
  return u;
}

function distance(pencil, u, w) {
  const difference = u.map((value, i) => value - w[i]);
  return Math.sqrt(massProduct(pencil, difference, difference));
}

/** g ↦ g(L)v, from the dense eigendecomposition of C⁻¹AC⁻ᵀ, with M = CCᵀ. */
function denseFunctions({ mass, stiffness }, v) {
  const dense = (matrix) =>
    new Matrix(
      Matrix.eye(v.length)
        .to2DArray()
        .map((unit) => times(matrix, unit)),
    );
  const root = new CholeskyDecomposition(dense(mass)).lowerTriangularMatrix;
  const back = inverse(root).transpose();
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    back.transpose().mmul(dense(stiffness)).mmul(back),
    { assumeSymmetric: true },
  );
  const modes = back.mmul(eigenvectorMatrix);
  const weights = Matrix.rowVector(times(mass, v)).mmul(modes).getRow(0);
  return (g) =>
    modes
      .mmul(Matrix.columnVector(weights.map((weight, k) => weight * g(realEigenvalues[k]))))
      .getColumn(0);
}

test.each([
  ["a rectangle", () => rectangle(16, 12, 1.3)],
  ["a graded interval", () => interval(150, 2)],
  ["a graded L-shape", () => finish(spaceOf(finish(meshOf({ shape: "l-shape" }, 0.25, 2)))).pencil],
])("heat, powers and Mittag-Leffler functions match a dense decomposition on %s", (_, make) => {
  const pencil = make();
  const v = atPoints(pencil, jump);
  const [basis, exact] = [basisOf(pencil, v), denseFunctions(pencil, v)];
  expect(basis.error).toBeLessThanOrEqual(1e-6);
  for (const g of [...functions, ...between]) {
    expect(distance(pencil, apply(pencil, basis, g), exact(g))).toBeLessThan(1e-6 * basis.norm);
  }
});

test.each([256, 512, 2048])(
  "a jump on an interval of %i cells matches its sine series",
  (cells) => {
    const pencil = interval(cells);
    const v = atPoints(pencil, jump);
    const basis = basisOf(pencil, v);
    expect(basis.error).toBeLessThanOrEqual(1e-6);
    const sines = new Float64Array(2 * cells).map((_, i) => Math.sin((Math.PI * i) / cells));
    const transform = (x) =>
      x.map((_, k) => {
        let sum = 0;
        for (let i = 0; i < x.length; i++) sum += x[i] * sines[((i + 1) * (k + 1)) % sines.length];
        return sum;
      });
    const series = transform(v);
    for (const g of [power(0.1), heat(0.3, 0.05), heat(1, 0.2)]) {
      const exact = transform(
        series.map((c, k) => (2 / cells) * c * g(intervalEigenvalue(cells, k + 1))),
      );
      expect(distance(pencil, apply(pencil, basis, g), exact)).toBeLessThan(1e-6 * basis.norm);
    }
  },
);

test("a spectrum of sixteen decades converges, and keeps its low end", () => {
  const pencil = interval(500, 3);
  expect(pencil.bounds[1] / pencil.bounds[0]).toBeGreaterThan(1e16);
  const solver = finish(analyse(pencil));
  const load = times(pencil.mass, atPoints(pencil, jump));
  const basis = basisOf(pencil, atPoints(pencil, jump));
  expect(basis.error).toBeLessThanOrEqual(1e-6);
  expect(basis.eigenvalues[0]).toBeNear(Math.PI ** 2, { relative: 1e-4 });

  // Balakrishnan's integral for L⁻ˢ, by the trapezoidal rule in the logarithm of the shift.
  const [s, step] = [0.3, 0.5];
  const [exact, term] = [load.map(() => 0), load.slice()];
  for (let y = -40; y <= 80; y += step) {
    finish(solver.factor(Math.exp(y), 1)).solve(load, term);
    const weight = (step * Math.sin(Math.PI * s) * Math.exp((1 - s) * y)) / Math.PI;
    term.forEach((value, i) => (exact[i] += weight * value));
  }
  expect(distance(pencil, apply(pencil, basis, power(s)), exact)).toBeLessThan(1e-6 * basis.norm);
  finish(solver.factor(0, 1)).solve(load, exact);
  const fine = basisOf(pencil, atPoints(pencil, jump), { functions: [power(1)], tolerance: 1e-10 });
  expect(distance(pencil, apply(pencil, fine, power(1)), exact)).toBeLessThan(1e-9 * fine.norm);
});

test("coordinates carry the L² norm, and an entry is that of the whole vector", () => {
  const { pencil } = finish(spaceOf(finish(meshOf({ shape: "disc" }, 0.1, 1))));
  const v = atPoints(pencil, jump);
  const basis = basisOf(pencil, v);
  expect(basis.norm ** 2).toBeNear(massProduct(pencil, v, v), { relative: 1e-13 });
  expect(basis.eigenvalues).toEqual(basis.eigenvalues.toSorted());
  const [c, u] = [basis.coordinates(power(0.4)), apply(pencil, basis, power(0.4))];
  expect(Math.hypot(...c) ** 2).toBeNear(massProduct(pencil, u, u), { relative: 1e-12 });
  expect(u.map((_, i) => basis.entry(i, c))).toBeNear(u, { absolute: 1e-15 });
});

test("a zero datum has an empty basis", () => {
  const pencil = interval(8);
  const basis = basisOf(pencil, new Float64Array(7));
  expect([basis.size, basis.norm, basis.error]).toEqual([0, 0, 0]);
  expect(apply(pencil, basis, power(1))).toEqual(new Float64Array(7));
});

test.each([
  [2, 1],
  [32, 1e-200],
  [32, 1e200],
  [4096, 1],
])("an eigenvector on %i cells, of height %d, is only scaled", (cells, height) => {
  const pencil = interval(cells);
  const v = atPoints(pencil, (x) => height * Math.sin(Math.PI * x));
  const basis = basisOf(pencil, v);
  if (cells <= 32) expect(basis.size).toBe(1);
  const gain = intervalEigenvalue(cells, 1) ** -0.5;
  expect(apply(pencil, basis, power(0.5))).toBeNear(
    v.map((value) => gain * value),
    { absolute: 1e-8 * height },
  );
});

test("with fewer unknowns than steps, the Ritz values are the eigenvalues", () => {
  const basis = basisOf(interval(7), Float64Array.of(1, 0, 0, 0, 0, 0));
  expect(basis.error).toBe(0);
  expect(basis.eigenvalues).toBeNear(
    [1, 2, 3, 4, 5, 6].map((k) => intervalEigenvalue(7, k)),
    { relative: 1e-12 },
  );
});

test.each([1, 7, 22])("a basis cut off at %i vectors owns up to its error", (most) => {
  const pencil = interval(150);
  const v = atPoints(pencil, jump);
  const [basis, exact] = [basisOf(pencil, v, { most }), denseFunctions(pencil, v)];
  expect(basis.size).toBe(most);
  const errors = functions.map((g) => distance(pencil, apply(pencil, basis, g), exact(g)));
  expect(basis.error * basis.norm).toBeGreaterThan(Math.max(...errors));
});

test("bad input is refused", () => {
  expect(() => basisOf(interval(3), Float64Array.of(1, NaN))).toThrow(/not finite/);
  expect(() => basisOf(interval(3), Float64Array.of(1, 2), { most: 0 })).toThrow(/at least 1/);
});
