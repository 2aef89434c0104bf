import { expect, test } from "vitest";
import { noiseOf } from "../../../src/numerics/special/noise.ts";

const points = Array.from({ length: 20000 }, (_, i) => [(i - 1e4) * 0.173, Math.sin(i) * 40]);
const sampled = (seed, shift = 0) => points.map(([x, y]) => noiseOf(seed)(x + shift, y, 0.05));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const correlation = (f, g) => mean(f.map((v, i) => v * g[i])) / mean(f.map((v) => v * v));

test("noise fills [−1, 1] evenly about zero", () => {
  const values = sampled(0);
  expect([Math.min(...values), mean(values), Math.max(...values)]).toBeNear([-1, 0, 1], {
    absolute: 0.02,
  });
  expect(values.every((value) => Math.abs(value) <= 1)).toBe(true);
});

test("values are alike well within the length, and unrelated beyond twice it", () => {
  expect(correlation(sampled(0), sampled(0, 0.005))).toBeGreaterThan(0.95);
  expect(Math.abs(correlation(sampled(0), sampled(0, 0.1)))).toBeLessThan(0.03);
});

test("a seed gives its own field, the same each time", () => {
  expect(sampled(7)).toEqual(sampled(7));
  for (const other of [1, -1, 0.5]) {
    expect(Math.abs(correlation(sampled(0), sampled(other)))).toBeLessThan(0.03);
  }
});

test("the curvature stays bounded across the lattice lines", () => {
  const [f, h] = [(x) => noiseOf(3)(x, 0.3, 1), 1e-3];
  const curvatures = Array.from({ length: 6000 }, (_, i) => (i - 3000) * h).map(
    (x) => Math.abs(f(x - h) - 2 * f(x) + f(x + h)) / h ** 2,
  );
  // A jump of at most 2, times the quintic's greatest curvature 10/√3.
  expect(Math.max(...curvatures)).toBeLessThan(20 / Math.sqrt(3));
});
