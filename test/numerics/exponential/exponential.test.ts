import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { TAYLOR_RADIUS } from "../../../src/numerics/exponential/band.ts";
import { TaylorSums } from "../../../src/numerics/exponential/taylor-sum.ts";
import { contourSums } from "../../../src/numerics/exponential/contour-sum.ts";
import { mixAt, psi } from "../../../src/numerics/exponential/psi.ts";
import { Machine } from "../../../src/numerics/machine/machine.ts";
import { linspace, tabulate } from "../../../src/numerics/sampling.ts";
import { quickExp } from "../../../src/numerics/special/quick-exp.ts";
import { lineGrid } from "../../../src/numerics/whole-line/grid.ts";
import { RationalBasis } from "../../../src/numerics/whole-line/rational-basis.ts";
import { building_blocks as blocks } from "../../reference/caughley.json";

const N = 32;
const band = new RationalBasis(lineGrid(N, 3)).laplacian();
const dense = Matrix.from1DArray(
  N,
  N,
  tabulate(N * N, (k) => {
    const [i, j] = [Math.floor(k / N), k % N];
    return { 0: band.diagonal, 2: band.near, 4: band.far }[Math.abs(i - j)]?.[Math.min(i, j)] ?? 0;
  }),
);
const { realEigenvalues, eigenvectorMatrix: Q } = new EigenvalueDecomposition(dense);

test("ψ₁, ψ₂ and ψ₃ keep their digits from z = −10⁻⁶ to −1000", () => {
  blocks.psi_1_2_3.forEach((row, i) =>
    expect(blocks.z.map((z) => psi(i + 1, z))).toBeNear(row, { relative: 1e-12 }),
  );
});

test("the Laplacian's eigenvalues lie within its stated radius", () => {
  expect(Math.min(...realEigenvalues)).toBeGreaterThan(-band.radius);
  expect(Math.max(...realEigenvalues)).toBeLessThan(0);
});

/** The series behind the same face as the contour. */
const taylorSums = (own, scale) => (functions) => (vectors, out) => {
  const machine = new Machine();
  const addresses = vectors.map((vector) => machine.table(N, (table) => table.set(vector)));
  const sum = new TaylorSums(machine, own).sum(functions, scale, addresses, addresses[0]);
  machine.claim();
  sum(0);
  out.set(machine.view(addresses[0], N));
};

test.each([
  ...[0, 1e-3, 1, TAYLOR_RADIUS].map((radius) => ["series", radius, taylorSums, 1e-8]),
  ...[0, TAYLOR_RADIUS, 1e4, 1e8].map((radius) => ["contour", radius, contourSums, 1e-11]),
])("the %s gives what diagonalising does, at radius %d", (_, radius, sums, absolute) => {
  const scale = radius / band.radius;
  const functions = [
    { whole: [1] },
    { half: [1, 2] },
    { whole: [0, 1, -3, 4] },
    { half: [0, 0, 1, 1] },
  ];
  const vectors = functions.map((_, i) => tabulate(N, (j) => Math.sin((i + 1) * j * j + 1)));
  const expected = Matrix.zeros(N, 1);
  functions.forEach((f, i) => {
    const values = Matrix.diag(realEigenvalues.map((lambda) => mixAt(f, scale * lambda)));
    expected.add(
      Q.mmul(values)
        .mmul(Q.transpose())
        .mmul(Matrix.columnVector([...vectors[i]])),
    );
  });
  sums(band, scale)(functions)(vectors, vectors[0]);
  expect(vectors[0]).toBeNear(expected.to1DArray(), { absolute });
});

test("the quick exponential is good to rounding, inside its table and beyond", () => {
  const points = [...linspace(-20, 6, 9973), -16, 4, -800, 1e-9];
  expect(points.map(quickExp)).toBeNear(points.map(Math.exp), { relative: 1e-15 });
  expect([quickExp(0), quickExp(NaN)]).toEqual([1, NaN]);
});
