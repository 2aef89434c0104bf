import { describe, expect, test } from "vitest";
import { bytesIn } from "../../../src/numerics/buffers.ts";
import { fitLine, maxAbs } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { fftOperator } from "../../../src/numerics/whole-line/fft-operator.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import { matrixCost } from "../../../src/numerics/whole-line/matrix-cost.ts";
import { matrixOperator } from "../../../src/numerics/whole-line/matrix-operator.ts";
import { threePointOperator } from "../../../src/numerics/whole-line/three-point-operator.ts";
import { ALPHAS, applied, distance, gaussian, gaussianImage, noise } from "./cases.ts";

const fast = (grid, alpha) => finish(fftOperator(grid, alpha));
const dense = (grid, alpha, lLim, extension) =>
  finish(matrixOperator(grid, alpha, { lLim, extension }));

/** The size of the largest eigenvalue, by the power method. */
function largestEigenvalue(operator, N) {
  let [u, size] = [noise(N), 0];
  for (let step = 0; step < 600; step++) {
    const next = applied(operator, u);
    size = Math.hypot(...next);
    u = next.map((value) => value / size);
  }
  return size;
}

test.each(ALPHAS)("a shifted Gaussian has its exact image at α = %d", (alpha) => {
  const grid = lineGrid(256, 5);
  const u = grid.x.map((x) => gaussian(x - 0.4));
  const exact = grid.x.map((x) => gaussianImage(alpha, x - 0.4));
  const tolerance = { absolute: 2e-12 };
  expect(applied(fast(grid, alpha), u)).toBeNear(exact, tolerance);
  expect(applied(dense(grid, alpha, 2, "even"), u)).toBeNear(exact, { absolute: 1e-8 });
});

test.each([8192, 65536])("the FFT form keeps its digits and stays small at N = %i", (N) => {
  const grid = lineGrid(N, N / 32);
  const operator = fast(grid, 0.5);
  const exact = grid.x.map((x) => gaussianImage(0.5, x));
  expect(distance(applied(operator, grid.x.map(gaussian)), exact)).toBeLessThan(2e-12);
  expect(bytesIn(operator)).toBeLessThan(200 * N);
});

test.each([0, 0.4, 1, 1.6, 2])("the FFT form and the matrix agree on noise at α = %d", (alpha) => {
  for (const N of [64, 128, 256]) {
    const grid = lineGrid(N, 3);
    const u = noise(N);
    const expected = applied(dense(grid, alpha, 500, "even"), u);
    expect(distance(applied(fast(grid, alpha), u), expected) / maxAbs(expected)).toBeLessThan(
      1e-10,
    );
  }
});

test("at α = 0 a function loses the mean of its values at infinity", () => {
  const grid = lineGrid(256, 4);
  const u = grid.x.map((x) => 3 + Math.tanh(x) + gaussian(x));
  const expected = u.map((value) => value - 3);
  expect(applied(fast(grid, 0), u)).toBeNear(expected, { absolute: 1e-10 });
});

describe.each([
  { name: "the FFT form", N: 256, alpha: 0.7, build: fast },
  { name: "the FFT form on a small grid", N: 16, alpha: 1.3, build: fast },
  { name: "the even matrix", N: 32, alpha: 0.7, build: (g, a) => dense(g, a, 5, "even") },
  { name: "the odd matrix", N: 32, alpha: 1.3, build: (g, a) => dense(g, a, 5, "odd") },
  { name: "the three-point scheme", N: 64, alpha: 2, build: threePointOperator },
])("$name", ({ N, alpha, build }) => {
  const operator = build(lineGrid(N, 2), alpha);
  const [u, v] = [noise(N, 1), noise(N, 2)];
  const [Du, Dv] = [applied(operator, u), applied(operator, v)];
  const tolerance = { absolute: 1e-12 * maxAbs(Du) };

  test("is linear", () => {
    const mix = (a, b) => a.map((value, j) => 2 * value - 3 * b[j]);
    expect(applied(operator, mix(u, v))).toBeNear(mix(Du, Dv), tolerance);
  });

  test("commutes with x → −x", () => {
    expect(applied(operator, u.toReversed())).toBeNear(Du.toReversed(), tolerance);
  });

  test("scales like L^−α", () => {
    const stretched = applied(build(lineGrid(N, 10), alpha), u);
    expect(stretched.map((value) => value * 5 ** alpha)).toBeNear(Du, tolerance);
  });

  test("leaves its input alone and remembers nothing", () => {
    applied(operator, new Float64Array(N).fill(NaN));
    expect(applied(operator, u)).toEqual(Du);
    expect(u).toEqual(noise(N, 1));
  });
});

test.each([0, 0.1, 1, 2])("the spectral radius bounds the eigenvalues at α = %d", (alpha) => {
  for (const N of [4, 32, 128]) {
    const grid = lineGrid(N, 3);
    const cut = [0, 1, 20].flatMap((lLim) =>
      ["even", "odd"].map((e) => dense(grid, alpha, lLim, e)),
    );
    for (const operator of [fast(grid, alpha), ...cut]) {
      // At α = 0 the bound is attained, up to rounding.
      expect(largestEigenvalue(operator, N) / operator.spectralRadius).toBeLessThan(1 + 1e-10);
    }
  }
});

test("the spectral radius is close enough to choose a time step by", () => {
  const grid = lineGrid(128, 3);
  for (const operator of [fast(grid, 0.5), fast(grid, 2), threePointOperator(grid)]) {
    expect(largestEigenvalue(operator, 128) / operator.spectralRadius).toBeNear(0.95, {
      absolute: 0.05,
    });
  }
});

test("the three-point scheme is of second order", () => {
  const sizes = [128, 256, 512];
  const errors = sizes.map((N) => {
    const grid = lineGrid(N, 3);
    const exact = grid.x.map((x) => (2 - 4 * x * x) * gaussian(x));
    return distance(applied(threePointOperator(grid), grid.x.map(gaussian)), exact);
  });
  expect(fitLine(sizes.map(Math.log), errors.map(Math.log)).slope).toBeNear(-2, { absolute: 0.02 });
  expect(errors[2]).toBeLessThan(1e-3);
});

test("an Euler step of the three-point scheme keeps data positive and constants constant", () => {
  const operator = threePointOperator(lineGrid(64, 3));
  const u = noise(64).map((value) => Math.max(value, 0));
  const Du = applied(operator, u);
  expect(u.every((value, j) => value - (2 / operator.spectralRadius) * Du[j] >= 0)).toBe(true);
  expect(maxAbs(applied(operator, new Float64Array(64).fill(0.3)))).toBe(0);
});

test.each([-0.1, 2.1, NaN])("α = %d is refused", (alpha) => {
  expect(() => fast(lineGrid(128, 1), alpha)).toThrow(/from 0 to 2/);
});

test("a long build pauses often, and its cost counts the matrix", () => {
  const task = matrixOperator(lineGrid(512, 1), 0.5, { lLim: 20, extension: "even" });
  const fractions = [];
  let step = task.next();
  for (; !step.done; step = task.next()) fractions.push(step.value.fraction);
  expect(fractions.length).toBeGreaterThan(20);
  expect(fractions.every((fraction) => fraction >= 0 && fraction <= 1)).toBe(true);
  expect(bytesIn(step.value) / 1e6 / matrixCost(512, 20).megabytes).toBeNear(0.85, {
    absolute: 0.15,
  });
});
