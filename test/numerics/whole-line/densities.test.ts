import fc from "fast-check";
import { expect, test } from "vitest";
import { linspace, tabulate } from "../../../src/numerics/sampling.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import {
  densityAt,
  interpolate,
  stencilsAt,
  trapezoidWeights,
} from "../../../src/numerics/whole-line/local-interpolation.ts";
import { positiveDiffusion } from "../../../src/numerics/whole-line/positive-diffusion.ts";
import { RationalBasis } from "../../../src/numerics/whole-line/rational-basis.ts";
import { building_blocks as blocks } from "../../reference/caughley.json";

const dot = (weights, values) => weights.reduce((sum, weight, n) => sum + weight * values[n], 0);
const roughValues = fc.array(
  fc.oneof(
    fc.constant(0),
    fc.integer({ min: -250, max: 2 }).map((power) => 10 ** power),
  ),
  { minLength: 16, maxLength: 16 },
);

test("the rational basis has the reference's nodes, coefficients and Laplacian", () => {
  const grid = lineGrid(blocks.N, blocks.ell);
  const basis = new RationalBasis(grid);
  const c = grid.x.map((x) => 2 / Math.hypot(1, x) + x / (1 + x * x) ** 2);
  basis.toCoefficients(c, c);
  const { diagonal, near, far } = basis.laplacian();
  const coupled = (entries, j, gap) =>
    (entries[j - gap] * c[j - gap] || 0) + (entries[j] * c[j + gap] || 0);
  const second = tabulate(8, (j) => diagonal[j] * c[j] + coupled(near, j, 2) + coupled(far, j, 4));
  const plain = (list) => list.with(0, list[0] / Math.SQRT2);
  const tolerance = { absolute: blocks.abs_tol };
  expect(grid.x).toBeNear(blocks.x, tolerance);
  expect(plain(c)).toBeNear(blocks.c, tolerance);
  expect(plain(second)).toBeNear(blocks.c_of_laplacian, tolerance);
});

test("the mean over a window is spectrally accurate, or by trapezoids of second order", () => {
  const exact = Math.asinh(20) / 20;
  const errorOf = (N, weightsOf) => {
    const grid = lineGrid(N, 4);
    return Math.abs(
      dot(
        weightsOf(grid),
        grid.x.map((x) => 1 / Math.hypot(1, x)),
      ) - exact,
    );
  };
  const trapezoids = (grid) => trapezoidWeights(grid, 20);
  expect(errorOf(256, (grid) => new RationalBasis(grid).meanWeights(20))).toBeLessThan(1e-14);
  expect(Math.log2(errorOf(256, trapezoids) / errorOf(512, trapezoids))).toBeCloseTo(2, 0);
  expect(trapezoids(lineGrid(8, 0.1)).reduce((a, b) => a + b)).toBeCloseTo(1, 14);
});

test("a density is interpolated to its own digits, far down its tail", () => {
  const grid = lineGrid(512, 8);
  const f = (x) => Math.exp(-x * x);
  const points = [0, 0.01, -3, 15];
  expect(points.map((x) => densityAt(grid, grid.x.map(f), x))).toBeNear(points.map(f), {
    relative: 1e-6,
  });
});

test("no interpolant of a rough density is negative, or far above its values", () => {
  const grid = lineGrid(16, 2);
  const points = [...linspace(-12, 12, 97), 1e15, -1e15];
  const stencils = stencilsAt(grid, points);
  fc.assert(
    fc.property(roughValues, (list) => {
      const u = Float64Array.from(list);
      const values = [...interpolate(stencils, u), ...points.map((x) => densityAt(grid, u, x))];
      expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
      expect(Math.max(...values)).toBeLessThanOrEqual(1.021 * Math.max(...u) + 1e-45);
    }),
  );
});

test("diffusion keeps to the range of its data for any step, and leaves a constant alone", () => {
  const grid = lineGrid(16, 2);
  fc.assert(
    fc.property(roughValues, fc.integer({ min: -8, max: 4 }), (list, power) => {
      const [u, v] = [Float64Array.from(list), new Float64Array(16).fill(3)];
      positiveDiffusion(grid, [10 ** power, 10 ** power])(u, v);
      expect(Math.min(...u)).toBeGreaterThanOrEqual(0);
      expect(Math.max(...u)).toBeLessThanOrEqual(Math.max(...list) * (1 + 1e-10));
      expect(v).toBeNear(Array(16).fill(3), { relative: 1e-10 });
    }),
  );
});
