import { expect, test } from "vitest";
import { integralOfPolynomial } from "../../../src/numerics/fem/integrals.compiled.ts";
import { gaussRule } from "../../../src/numerics/fem/rules.ts";
import { meshOf } from "../../../src/numerics/mesh/mesh-domain.ts";
import { tabulate } from "../../../src/numerics/sampling.ts";
import { finish } from "../../../src/numerics/task.ts";

test.each([0, 1, 2, 3, 4, 5, 6, 7])("a polynomial of degree %i is integrated exactly", (degree) => {
  const mesh = finish(meshOf({ shape: "interval", from: 0, to: 2 }, 1 / 256, 1));
  const x = tabulate(mesh.boundary.length, (i) => mesh.points[2 * i]);
  // The integral of (k + 1)·xᵏ is 2ᵏ⁺¹.
  const coefficients = tabulate(degree + 1, (k) => k + 1);
  expect(integralOfPolynomial(mesh, gaussRule(4), coefficients, x)).toBeNear(
    2 ** (degree + 2) - 2,
    { relative: 1e-13 },
  );
});
