import fc from "fast-check";
import { EigenvalueDecomposition } from "ml-matrix";
import { expect, test } from "vitest";
import { dot } from "../../../src/numerics/krylov/combinations.ts";
import { symmetricEigenpairs } from "../../../src/numerics/krylov/eigenpairs.ts";

test("a symmetric matrix of any size and scale has the eigenvalues of ml-matrix, with orthonormal vectors", () => {
  const cases = [
    fc.integer({ min: 1, max: 40 }),
    fc.constantFrom(1e-200, 1, 1e200),
    fc.constantFrom(0, 1, 40),
    fc.nat(99),
  ];
  fc.assert(
    fc.property(...cases, (size, scale, band, seed) => {
      const entry = (i, j) => (Math.abs(i - j) > band ? 0 : Math.sin(seed + (i + 1) * (j + 1)));
      const matrix = Array.from({ length: size }, (_, i) =>
        Array.from({ length: size }, (_, j) => entry(i, j)),
      );
      const pairs = symmetricEigenpairs(
        matrix.map((row, i) => row.slice(0, i + 1).map((value) => scale * value)),
      );
      const tolerance = { absolute: 1e-13 };
      expect(pairs.map(({ value }) => value / scale).reverse()).toBeNear(
        new EigenvalueDecomposition(matrix).realEigenvalues,
        tolerance,
      );
      pairs.forEach(({ value, tail }, k) => {
        expect(matrix.map((row) => dot(Float64Array.from(row), tail))).toBeNear(
          tail.map((each) => (value / scale) * each),
          tolerance,
        );
        expect(pairs.map((other) => dot(other.tail, tail))).toBeNear(
          pairs.map((_, j) => Number(j === k)),
          tolerance,
        );
      });
    }),
    { numRuns: 40 },
  );
});
