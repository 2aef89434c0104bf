import { expect, test } from "vitest";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import { resample, seriesOf } from "../../../src/numerics/whole-line/series.ts";
import { gaussian, noise } from "./cases.ts";

test.each([4, 64, 65536])("the %i nodes decrease, are antisymmetric and keep their digits", (N) => {
  const { x, s } = lineGrid(N, 3);
  expect(x.every((value, j) => value === -x[N - 1 - j] && !(value >= x[j - 1]))).toBe(true);
  const tan = Math.tan(Math.PI / (2 * N));
  expect([x[N / 2], x[N - 1]]).toBeNear([-3 * tan, -3 / tan], { relative: 4e-16 });
  expect(x.map((value) => Math.atan2(3, value))).toBeNear(s, { absolute: 1e-15 });
});

test.each([0, 2, 6, 100, NaN])("a grid of %d points is refused", (N) => {
  expect(() => lineGrid(N, 1)).toThrow(/power of two/);
});

test.each(["even", "odd"])("the %s interpolant passes through rough data", (extension) => {
  for (const N of [4, 8, 2048]) {
    const grid = lineGrid(N, 7);
    const u = noise(N);
    const series = seriesOf(grid, u, extension);
    // One rounding of s moves mode N by N roundings.
    expect(grid.x.map((x) => series.at(x))).toBeNear(u, { absolute: 1e-15 * N });
  }
});

test.each(["even", "odd"])(
  "the %s interpolant of a smooth function is the function",
  (extension) => {
    const grid = lineGrid(256, 5);
    const f = (x) => gaussian(x - 0.7);
    const series = seriesOf(grid, grid.x.map(f), extension);
    const points = [-Infinity, -1e9, -2.5, 0, 1e-9, 0.7, 3, 1e4, Infinity];
    expect(points.map((x) => series.at(x))).toBeNear(points.map(f), { absolute: 1e-14 });
  },
);

test("the even interpolant of a step has its two limits", () => {
  const grid = lineGrid(128, 4);
  const series = seriesOf(grid, grid.x.map(Math.tanh));
  expect([series.at(-Infinity), series.at(Infinity)]).toBeNear([-1, 1], { absolute: 1e-10 });
});

test.each([1, 2, 8, 64])("resampling by %i gives the cosine series at the fine nodes", (factor) => {
  const a = noise(16);
  const f = (s) => a.reduce((sum, value, k) => sum + value * Math.cos(k * s), 0);
  const grid = lineGrid(16, 2);
  const expected = lineGrid(16 * factor, 2).s.map(f);
  expect(resample(grid, grid.s.map(f), factor)).toBeNear(expected, { absolute: 1e-13 });
});
