import { expect, test } from "vitest";
import { spaceOf } from "../../../src/numerics/fem/space.ts";
import { lowestModes } from "../../../src/numerics/krylov/eigenmodes.ts";
import { meshOf } from "../../../src/numerics/mesh/mesh-domain.ts";
import { analyse } from "../../../src/numerics/sparse/analyse.ts";
import { finish } from "../../../src/numerics/task.ts";
import { interval, intervalEigenvalue, pencilOf, rectangle, times } from "../sparse/pencils.ts";

const modesOf = (pencil, count) => finish(lowestModes(finish(analyse(pencil)), count));
const meshed = (domain, h, grading = 1) =>
  finish(spaceOf(finish(meshOf(domain, h, grading)))).pencil;
const spectrum = (cells) =>
  Array.from({ length: cells - 1 }, (_, k) => intervalEigenvalue(cells, k + 1));
const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);

/** Also checks that they are orthonormal eigenpairs, and that the first is positive. */
function eigenvaluesOf(pencil, count) {
  const { eigenvalues, vectors } = modesOf(pencil, count);
  vectors.forEach((u, k) => {
    const [weighted, image] = [times(pencil.mass, u), times(pencil.stiffness, u)];
    expect(vectors.map((w) => dot(w, weighted))).toBeNear(
      vectors.map((_, j) => Number(j === k)),
      { absolute: 1e-12 },
    );
    const residual = image.map((value, i) => value - eigenvalues[k] * weighted[i]);
    expect(Math.sqrt(dot(residual, residual) / dot(image, image))).toBeLessThan(1e-6);
  });
  expect(Math.min(...vectors[0])).toBeGreaterThan(-1e-6);
  return eigenvalues;
}

test.each([
  [2, 5],
  [9, 60],
  [61, 60],
  [500, 1],
  [500, 60],
])("an interval of %i cells has its exact discrete eigenvalues, up to %i", (cells, count) => {
  expect(eigenvaluesOf(interval(cells), count)).toBeNear(spectrum(cells).slice(0, count), {
    relative: 1e-10,
  });
});

test.each([
  ["a square", 30, 30, 1, 60],
  ["a square, cut off inside a pair", 30, 30, 1, 2],
  ["a square with few unknowns", 6, 6, 1, 60],
  ["a thin strip", 600, 4, 300, 12],
])("%s has every copy of its eigenvalues", (_, across, up, width, count) => {
  const sums = spectrum(across).flatMap((x) => spectrum(up).map((y) => x / width ** 2 + y));
  expect(eigenvaluesOf(rectangle(across, up, width), count)).toBeNear(
    sums.sort((a, b) => a - b).slice(0, count),
    { relative: 1e-10 },
  );
});

test("seven separate copies of an interval have each eigenvalue seven times", () => {
  const [cells, size] = [40, 39];
  const rows = Array.from({ length: 7 * size }, (_, i) => {
    const row = new Map([[i, [2 / (3 * cells), 2 * cells]]]);
    if (i % size > 0) row.set(i - 1, [1 / (6 * cells), -cells]);
    if (i % size < size - 1) row.set(i + 1, [1 / (6 * cells), -cells]);
    return row;
  });
  const pencil = pencilOf(
    rows,
    rows.flatMap((_, i) => [i, 0]),
    [9, 12 * cells ** 2],
  );
  const expected = spectrum(cells).flatMap((lambda) => Array(7).fill(lambda));
  expect(eigenvaluesOf(pencil, 16)).toBeNear(expected.slice(0, 16), { relative: 1e-10 });
});

test("the disc's eigenvalues are the squared zeros of Bessel functions, most of them twice", () => {
  const zeros = [
    2.40483, 3.83171, 3.83171, 5.13562, 5.13562, 5.52008, 6.38016, 6.38016, 7.01559, 7.01559,
    7.58834, 7.58834,
  ];
  expect(eigenvaluesOf(meshed({ shape: "disc" }, 0.04), 12).map(Math.sqrt)).toBeNear(zeros, {
    relative: 0.01,
  });
});

test("a dumbbell has the eigenvalues of both its squares", () => {
  const half = [
    [0, 0],
    [1, 0],
    [1, 0.47],
    [2, 0.47],
    [2, 0],
    [3, 0],
  ];
  const vertices = [...half, ...half.map(([x, y]) => [3 - x, 1 - y])];
  const expected = [2, 2, 5, 5, 5, 5, 8, 8].map((k) => k * Math.PI ** 2);
  expect(eigenvaluesOf(meshed({ shape: "polygon", vertices }, 0.03), 8)).toBeNear(expected, {
    relative: 0.02,
  });
});

test("a spectrum of sixteen decades keeps its low end", () => {
  const expected = [1, 2, 3].map((k) => (k * Math.PI) ** 2);
  expect(modesOf(interval(500, 3), 3).eigenvalues).toBeNear(expected, { relative: 2e-4 });
});

test("the modes are the same every time", () => {
  expect(modesOf(rectangle(12, 12), 6)).toEqual(modesOf(rectangle(12, 12), 6));
});

test("the count is a whole number, which may be 0", () => {
  expect(modesOf(interval(5), 0).vectors).toEqual([]);
  expect(() => modesOf(interval(5), 1.5)).toThrow(/whole number/);
});
