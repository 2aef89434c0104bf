import { describe, expect, test } from "vitest";
import { finish } from "../../../src/numerics/task.ts";
import {
  acceleratedWeights,
  alternatingWeights,
  truncatedWeights,
} from "../../../src/numerics/whole-line/alias-weights.ts";
import { fftOperator } from "../../../src/numerics/whole-line/fft-operator.ts";
import { gammaRatios } from "../../../src/numerics/whole-line/gamma-ratios.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import { matrixOperator } from "../../../src/numerics/whole-line/matrix-operator.ts";
import { modeImages } from "../../../src/numerics/whole-line/mode-images.ts";
import { laplacianAt } from "../../../src/numerics/whole-line/pointwise.ts";
import { computed, published } from "../../reference/whole-line.json";
import { applied, distance, FUNCTIONS, gaussian, gaussianImage, secondModeImage } from "./cases.ts";

test("the coefficients, the weights and two columns match an independent implementation", () => {
  const blocks = computed.building_blocks;
  const tolerance = { relative: blocks.rel_tol };
  const { A, beta } = finish(gammaRatios(blocks.alpha, 5));
  expect(A.subarray(1)).toBeNear(blocks.A_1_to_4, tolerance);
  expect([0, 1, 2, 3, 4, 5].map((d) => beta[d & 1][d >> 1])).toBeNear(
    blocks.beta_0_to_5,
    tolerance,
  );
  expect(alternatingWeights(16)).toBeNear(blocks.w_0_to_15, tolerance);
  const grid = lineGrid(blocks.N, blocks.L);
  const operator = finish(fftOperator(grid, blocks.alpha));
  for (const k of [2, 7]) {
    const mode = grid.s.map((s) => Math.cos(k * s));
    expect(applied(operator, mode)).toBeNear(blocks[`column_k${k}`], tolerance);
  }
});

describe.each(computed.operator)("$u", ({ u, N, L, j, x_j, results }) => {
  const grid = lineGrid(N, L);
  const values = grid.x.map(FUNCTIONS[u]);

  test.each(results)("has its exact image at α = $alpha", ({ alpha, exact_at_x_j, abs_tol }) => {
    const tolerance = { absolute: abs_tol };
    const image = applied(finish(fftOperator(grid, alpha)), values);
    expect(j.map((at) => grid.x[at])).toBeNear(x_j, { relative: 1e-14 });
    expect(j.map((at) => image[at])).toBeNear(exact_at_x_j, tolerance);
    expect(finish(laplacianAt(grid, alpha, values, "even", x_j))).toBeNear(exact_at_x_j, tolerance);
  });
});

/** The paper's measure for Table 1: the mode itself, with no transform of data before it. */
function secondModeError(N, weights, alphas = [0.001, 0.01, 0.1, 0.3, 0.5, 0.999, 1.5, 1.999]) {
  const grid = lineGrid(N, 1);
  const errors = alphas.map((alpha) => {
    const { cos, sin } = finish(finish(modeImages(grid, alpha, weights)).of(2));
    const gaps = cos.map((_, j) => {
      const exact = secondModeImage(alpha, grid.x[j]);
      return Math.hypot(cos[j] - exact.cos, sin[j] - exact.sin);
    });
    return Math.max(...gaps);
  });
  return Math.max(...errors);
}

test.each(published.table_1.rows)("Table 1, N = %i", (N, firstLim, first, secondLim) => {
  expect(secondModeError(N, truncatedWeights(firstLim))).toBeNear(first, { relative: 0.01 });
  expect(secondModeError(N, truncatedWeights(secondLim))).toBeLessThan(8e-13);
  expect(secondModeError(N, acceleratedWeights())).toBeLessThan(2e-12);
});

test("Figure 1 starts at the printed error, and falls from there", () => {
  const errors = [0, 1, 10, 50, 210].map((lLim) => secondModeError(128, truncatedWeights(lLim)));
  expect(errors[0]).toBeNear(published.figure_1.error[0], { absolute: 5e-8 });
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
});

function gaussianError(N, L, extension, alphas = [0.01, 1, 1.99]) {
  const grid = lineGrid(N, L);
  const errors = alphas.map((alpha) => {
    const operator = finish(matrixOperator(grid, alpha, { lLim: 500, extension }));
    const exact = grid.x.map((x) => gaussianImage(alpha, x));
    return distance(applied(operator, grid.x.map(gaussian)), exact);
  });
  return Math.max(...errors);
}

test.each(published.table_2.rows)("Table 2, N = %i", (N, even, odd) => {
  const { rel_tol_N_up_to_64, rel_tol_N_128, upper_bound_N_256 } = published.table_2;
  const errors = [gaussianError(N, 1, "even"), gaussianError(N, 1, "odd")];
  const relative = N <= 64 ? rel_tol_N_up_to_64 : rel_tol_N_128;
  if (N < 256) expect(errors).toBeNear([even, odd], { relative });
  else expect(Math.max(...errors)).toBeLessThan(upper_bound_N_256);
});

test("Figure 2 is at rounding level at the best L, and rises on both sides", () => {
  const { best_L, upper_bound_at_best_L, recomputed_even } = published.figure_2;
  for (const extension of ["even", "odd"]) {
    expect(gaussianError(64, best_L, extension)).toBeLessThan(upper_bound_at_best_L);
  }
  // The curve is recorded to two digits.
  for (const L of [2, 3, 7, 10]) {
    const expected = recomputed_even.error[recomputed_even.L.indexOf(L)];
    expect(gaussianError(64, L, "even")).toBeNear(expected, { relative: 0.05 });
  }
});
