import fc from "fast-check";
import { expect, test } from "vitest";
import { gegenbauer, jacobi } from "../../../src/numerics/special/orthogonal-polynomials.ts";

test("they reduce to Chebyshev's polynomials, and to each other", () => {
  const angles = fc.double({ min: 0.1, max: 3, noNaN: true });
  const property = fc.property(fc.nat(40), angles, (n, angle) => {
    const x = Math.cos(angle);
    const tolerance = { absolute: 1e-10 };
    expect(gegenbauer(n, 1, x)).toBeNear(Math.sin((n + 1) * angle) / Math.sin(angle), tolerance);
    expect(jacobi(n, -0.5, 0.5, x) / jacobi(n, -0.5, 0.5, 1)).toBeNear(
      Math.cos((n + 0.5) * angle) / Math.cos(angle / 2),
      tolerance,
    );
    expect(jacobi(n, 0, 0, x)).toBeNear(gegenbauer(n, 0.5, x), tolerance);
  });
  fc.assert(property);
});

test("a degree that is not whole, or is huge, has no value", () => {
  for (const n of [-1, 1.5, 1e9, NaN])
    expect([jacobi(n, 0, 0, 1), gegenbauer(n, 1, 1)]).toEqual([NaN, NaN]);
});
