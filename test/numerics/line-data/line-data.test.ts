import fc from "fast-check";
import { expect, test } from "vitest";
import { cellMeans } from "../../../src/numerics/line-data/cell-means.ts";
import { survey as surveyOf } from "../../../src/numerics/line-data/survey.ts";
import { mean } from "../../../src/numerics/statistics.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";

const survey = (at) => surveyOf({ at });

test("cell means keep the mass of a box of any width on any grid", () => {
  const size = (from, to) =>
    fc.integer({ min: 10 * from, max: 10 * to }).map((k) => 10 ** (k / 10));
  fc.assert(
    fc.property(size(-0.5, 2), size(0, 4), (width, L) => {
      const means = cellMeans(lineGrid(256, L), (x) => Number(Math.abs(x) < width));
      expect(mean(means)).toBeNear((2 * Math.atan(width / L)) / Math.PI, { relative: 0.005 });
    }),
    { numRuns: 40 },
  );
});

test("a survey finds limits, powers and rates", () => {
  const { left, right } = survey((x) => (x < 0 ? 2 + (1 + x * x) ** -0.3 : 3 * Math.exp(-0.4 * x)));
  expect([left.limit, left.power, right.limit, right.rate]).toBeNear([2, 0.6, 0, 0.4], {
    absolute: 1e-3,
  });
  expect(right.power).toBe(Infinity);
});

test("a removable gap is filled, and overflow after a limit is no fault", () => {
  expect(survey((x) => Math.sin(x) / x).at(0)).toBeCloseTo(1, 10);
  expect(survey((x) => Math.exp(x) / (1 + Math.exp(x))).at(1e9)).toBe(1);
  expect(() => survey((x) => 1 / (x - 2.5))).toThrow("not finite at x = 2.5");
});
