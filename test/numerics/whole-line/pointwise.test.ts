import { expect, test } from "vitest";
import { maxAbs } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { fftOperator } from "../../../src/numerics/whole-line/fft-operator.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import {
  acceleratedMatrixOperator,
  matrixOperator,
} from "../../../src/numerics/whole-line/matrix-operator.ts";
import { laplacianAt } from "../../../src/numerics/whole-line/pointwise.ts";
import { ALPHAS, applied, gaussian, gaussianImage, noise, secondModeImage } from "./cases.ts";

const POINTS = [0, 1e-9, 0.3, -1, 2.5, -7.7, 30, 400, -1e4, 1e12, 1e300];

test.each(ALPHAS)(
  "a Gaussian has its exact image between and beyond the nodes at α = %d",
  (alpha) => {
    for (const [N, L, shift] of [
      [128, 5, 0],
      [8192, 300, 0.4],
    ]) {
      const grid = lineGrid(N, L);
      const u = grid.x.map((x) => gaussian(x - shift));
      const exact = POINTS.map((x) => gaussianImage(alpha, x - shift));
      for (const extension of ["even", "odd"]) {
        const image = finish(laplacianAt(grid, alpha, u, extension, POINTS));
        expect(image).toBeNear(exact, { absolute: 2e-12 });
      }
    }
  },
);

test.each([0.2, 1, 1.8])("the odd extension is exact for 2x/(1+x²) at α = %d", (alpha) => {
  const grid = lineGrid(8, 1);
  const u = grid.x.map((x) => (2 * x) / (1 + x * x));
  const exact = POINTS.map((x) => secondModeImage(alpha, x).sin);
  expect(finish(laplacianAt(grid, alpha, u, "odd", POINTS))).toBeNear(exact, { absolute: 1e-13 });
});

test("the far field of a step keeps its relative accuracy", () => {
  const grid = lineGrid(4, 1);
  const points = [0.5, -3, 1e3, 1e8, -1e15];
  const exact = points.map(
    (x) => (2 / Math.PI) * (x / (1 + x * x) + Math.asinh(x) / (1 + x * x) ** 1.5),
  );
  const image = finish(laplacianAt(grid, 1, grid.s.map(Math.cos), "even", points));
  expect(image).toBeNear(exact, { relative: 1e-13 });
});

test.each([0.3, 1, 1.7, 2])("at the nodes it agrees with both forms on noise, α = %d", (alpha) => {
  for (const N of [4, 64, 128, 512]) {
    const grid = lineGrid(N, 3);
    const u = noise(N);
    const expected = applied(finish(acceleratedMatrixOperator(grid, alpha)), u);
    const image = finish(laplacianAt(grid, alpha, u, "even", [...grid.x]));
    const absolute = 5e-12 * maxAbs(expected);
    expect(image).toBeNear(expected, { absolute });
    // The FFT form spreads the rounding of u″ evenly, and (sin s)^(α−1) magnifies it at the ends.
    const rounding = Number.EPSILON * N ** (2.5 - alpha);
    expect(image).toBeNear(applied(finish(fftOperator(grid, alpha)), u), {
      absolute: absolute + rounding,
    });
  }
});

test.each([0, 0.3, 1, 2])(
  "at the nodes it agrees with the odd matrix on noise, α = %d",
  (alpha) => {
    const grid = lineGrid(32, 3);
    const u = noise(32);
    const expected = applied(
      finish(matrixOperator(grid, alpha, { lLim: 1000, extension: "odd" })),
      u,
    );
    const image = finish(laplacianAt(grid, alpha, u, "odd", [...grid.x]));
    expect(image).toBeNear(expected, { absolute: 1e-11 * maxAbs(expected) });
  },
);
