import erfc from "@stdlib/math-base-special-erfc";
import { expect, test } from "vitest";
import { mittagLeffler, mittagLefflerOf } from "../../../src/numerics/special/mittag-leffler.ts";
import reference from "./reference.json";

test.each(reference.mittagLeffler.rows)("E with a = $a, b = $b has its 90-digit values", (row) => {
  const computed = reference.mittagLeffler.x.map(mittagLefflerOf(row.a, row.b));
  expect(computed).toBeNear(row.E, { absolute: 2e-13 });
});

test("E_½ is right where exp(x²) erfc(x) overflows", () => {
  expect([mittagLeffler(0.5, 1, -27), mittagLeffler(0.5, 1, -30)]).toBeNear(
    [0.02088160799042094, 0.01879588886141675],
    { relative: 1e-13 },
  );
});

test.each([1e-9, 0.3, 1, 5, 7.9, 20])("the closed forms hold at z = %d", (z) => {
  const root = Math.sqrt(z);
  const orders = [
    [0.5, 1],
    [1, 2],
    [2, 1],
    [2, 2],
    [4, 1],
  ];
  expect(orders.map(([a, b]) => mittagLeffler(a, b, z))).toBeNear(
    [
      Math.exp(z * z) * erfc(-z),
      Math.expm1(z) / z,
      Math.cosh(root),
      Math.sinh(root) / root,
      (Math.cosh(z ** 0.25) + Math.cos(z ** 0.25)) / 2,
    ],
    { relative: 1e-13 },
  );
});

test("it gives NaN where no digits can be promised", () => {
  const cases = [
    [0, 1, -1],
    [0.5, -1, -1],
    [0.5, 6, -30],
    [3, 1, -1e6],
    [0.5, 1, NaN],
  ];
  expect(cases.map((operands) => mittagLeffler(...operands))).toEqual(cases.map(() => NaN));
});
