import { expect, test } from "vitest";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { hyp1f1 } from "../../../src/numerics/special/hyp1f1.ts";
import { hyp2f1 } from "../../../src/numerics/special/hyp2f1.ts";
import reference from "./reference.json";

test.each(reference.hyp1f1.rows)("₁F₁$parameters agrees with mpmath", ({ parameters, values }) => {
  const computed = reference.hyp1f1.z.map((z) => hyp1f1(...parameters, z));
  expect(computed).toBeNear(values, { relative: 1e-14 });
});

test.each(reference.gaussian.rows)(
  "₁F₁ gives the fractional Laplacian of a Gaussian at α = $alpha",
  ({ alpha, values }) => {
    const scale = (2 ** alpha * gamma((1 + alpha) / 2)) / Math.sqrt(Math.PI);
    const computed = reference.gaussian.x.map((x) => scale * hyp1f1((1 + alpha) / 2, 0.5, -x * x));
    expect(computed).toBeNear(values, { absolute: 1e-14 });
  },
);

test.each(reference.hyp2f1.rows)("₂F₁$parameters agrees with mpmath", ({ parameters, values }) => {
  const computed = reference.hyp2f1.z.map((z) => hyp2f1(...parameters, z));
  expect(computed).toBeNear(values, { relative: 1e-12 });
});

test.each([0.1, 1, 30, 1e3, 1e6, 1e12])("₂F₁ at −x² gives atan, asinh and log, for x = %d", (x) => {
  const z = -x * x;
  expect([hyp2f1(0.5, 1, 1.5, z), hyp2f1(0.5, 0.5, 1.5, z), hyp2f1(1, 1, 2, z)]).toBeNear(
    [Math.atan(x) / x, Math.asinh(x) / x, Math.log1p(-z) / -z],
    { relative: 1e-13 },
  );
});

test("there is no value at a pole, past the branch point, or for NaN", () => {
  const values = [hyp1f1(1, -2, -3), hyp1f1(1, 2, NaN), hyp2f1(1, 1, 2, 2), hyp2f1(1e15, 1, 2, -3)];
  expect(values).toEqual([NaN, NaN, NaN, NaN]);
  expect([hyp1f1(1, 0, 3), hyp2f1(0.3, 0.6, -2, -3)].some(Number.isFinite)).toBe(false);
});
