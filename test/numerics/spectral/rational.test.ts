import { describe, expect, test } from "vitest";
import { spectralResolvent } from "../../../src/numerics/spectral/resolvent.ts";
import { sincError, sincNodes, sincSolve } from "../../../src/numerics/spectral/sinc.ts";
import { zolotarevPoints, zolotarevRate } from "../../../src/numerics/spectral/zolotarev.ts";
import { finish } from "../../../src/numerics/task.ts";
import { diagonalSolver, distance, geometric } from "./diagonal.ts";

const ORDERS = [0.01, 0.3, 0.5, 0.99, 1 - 1e-12, 1];
const SPECTRA = [
  [12, 12],
  [1e-4, 1],
  [19.7, 5.9e5],
  [10, 1e15],
];

describe.each(SPECTRA)("on the spectrum from %d to %d", (low, high) => {
  const lambda = geometric(low, high, 997);
  const solver = diagonalSolver(lambda);
  const ones = lambda.map(() => 1);

  test.each(ORDERS)("the automatic sinc rule gives λ^−s to eight digits at s = %d", (s) => {
    const u = finish(sincSolve(solver, s, ones, sincNodes([low, high])));
    // The poles at y = ln λ ± iπ cost 4·sin(πs)·exp(−2π²) at most.
    expect(u).toBeNear(
      lambda.map((value) => value ** -s),
      { relative: 1.2e-8 },
    );
  });

  test.each([4, 9, 20, 2000])("the sinc rule with %d nodes reports its true error", (nodes) => {
    for (const s of ORDERS) {
      const u = finish(sincSolve(solver, s, ones, nodes));
      const ratios = u.map((value, i) => value * lambda[i] ** s);
      expect(sincError(s, nodes, [low, high])).toBeNear(distance(ratios, ones), {
        relative: 0.1,
        absolute: 1e-13,
      });
    }
  });

  test.each(ORDERS)("the resolvent meets its tolerance and reports its error at s = %d", (s) => {
    for (const shift of [0, 1e-6, 1, 300, 1e9]) {
      const resolvent = finish(spectralResolvent(solver, s, shift));
      const u = new Float64Array(lambda.length);
      finish(resolvent.apply(ones, u));
      const ratios = u.map((value, i) => value * (shift + lambda[i] ** s));
      expect(ratios).toBeNear(ones, { absolute: 1e-8 });
      expect(resolvent.error).toBeNear(distance(ratios, ones), { relative: 0.05, absolute: 1e-14 });
    }
  });
});

test("a fine mesh of the square needs few poles, and the Laplacian itself one", () => {
  const solver = diagonalSolver([19.7, 5.9e5]);
  const poles = (s, tolerance) => finish(spectralResolvent(solver, s, 50, tolerance)).poles;
  for (const tolerance of [1e-4, 1e-8]) {
    const best = (Math.log(16 / tolerance) * Math.log((16 * 5.9e5) / 19.7)) / (2 * Math.PI ** 2);
    expect(poles(0.5, tolerance)).toBeLessThanOrEqual(Math.ceil(best));
  }
  expect(poles(1, 1e-8)).toBe(1);
});

test.each([1e2, 1e14])("Zolotarev's points attain his bound for the ratio %d", (ratio) => {
  const points = zolotarevPoints([1, ratio], 12).map(Math.sqrt);
  const squares = geometric(1, Math.sqrt(ratio), 2000).map((root) =>
    points.reduce((product, x) => product * ((root - x) / (root + x)) ** 2, 1),
  );
  const bound = 4 * Math.exp(-12 * zolotarevRate([1, ratio]));
  expect(Math.max(...squares)).toBeLessThanOrEqual(bound);
  expect(Math.max(...squares)).toBeGreaterThan(0.8 * bound);
});

test("a tolerance too tight for compression on a wide spectrum is still met", () => {
  const resolvent = finish(spectralResolvent(diagonalSolver([10, 1e15]), 0.5, 1, 1e-12));
  expect(resolvent.error).toBeLessThan(1e-12);
});
