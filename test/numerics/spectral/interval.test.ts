import { describe, expect, test } from "vitest";
import { analyse } from "../../../src/numerics/sparse/analyse.ts";
import { multiply } from "../../../src/numerics/sparse/matrix.ts";
import { mittagLeffler } from "../../../src/numerics/special/mittag-leffler.ts";
import { contourExpansion, contourRule } from "../../../src/numerics/spectral/contour.ts";
import { crankNicolson } from "../../../src/numerics/spectral/crank-nicolson.ts";
import { pseudoMidpoint } from "../../../src/numerics/spectral/pseudo-midpoint.ts";
import { spectralResolvent } from "../../../src/numerics/spectral/resolvent.ts";
import { sincNodes, sincSolve } from "../../../src/numerics/spectral/sinc.ts";
import { finish } from "../../../src/numerics/task.ts";
import { convolutionQuadrature } from "../../../src/numerics/time/convolution-quadrature.ts";
import { done, atEnd } from "./diagonal.ts";

// Linear elements on (0, 1) have the eigenvectors sin(mπx), so every g(L)v has a closed form.
const CELLS = 32;
const h = 1 / CELLS;
const x = Float64Array.from({ length: CELLS - 1 }, (_, i) => (i + 1) * h);

function tridiagonal(diagonal, beside) {
  const rows = Array.from(x, (_, i) => [i - 1, i, i + 1].filter((j) => j >= 0 && j < x.length));
  return {
    size: x.length,
    starts: Int32Array.from({ length: CELLS }, (_, i) => rows.slice(0, i).flat().length),
    columns: Int32Array.from(rows.flat()),
    values: Float64Array.from(
      rows.flatMap((row, i) => row.map((j) => (j === i ? diagonal : beside))),
    ),
  };
}

const mass = tridiagonal((2 * h) / 3, h / 6);
const stiffness = { ...mass, values: tridiagonal(2 / h, -1 / h).values };
const points = Float64Array.from(Array.from(x).flatMap((at) => [at, 0]));
const bounds = [Math.PI ** 2, 12 / h ** 2];
const solver = finish(analyse({ mass, stiffness, points, bounds }));

const v = x.map((at) => (at < 0.4 ? 1 : at - 1));
const load = new Float64Array(x.length);
multiply(mass, v, load);

function exactly(g) {
  const u = new Float64Array(x.length);
  for (let m = 1; m < CELLS; m++) {
    const cosine = Math.cos(m * Math.PI * h);
    const mode = x.map((at) => Math.sin(m * Math.PI * at));
    const share = 2 * h * mode.reduce((sum, value, i) => sum + value * v[i], 0);
    const factor = g((6 * (1 - cosine)) / (h * h * (2 + cosine)));
    mode.forEach((value, i) => (u[i] += factor * share * value));
  }
  return u;
}

describe.each([0.01, 0.5, 0.99, 1])("with a jump as datum and source, at s = %d", (s) => {
  const T = 0.2;
  const evolution = { mass, v, loadAt: () => done(load), T, steps: 400 };
  const solution = (beta) =>
    exactly((lambda) => {
      const decay = mittagLeffler(beta, 1, -(T ** beta) * lambda ** s);
      return decay + (1 - decay) / lambda ** s;
    });
  // The contour's errors fall like exp(−√(sN)) at worst.
  const N = Math.ceil(100 / s);

  test("the sinc rule gives the stationary solution", () => {
    expect(finish(sincSolve(solver, s, load, sincNodes(bounds)))).toBeNear(
      exactly((lambda) => lambda ** -s),
      { absolute: 1e-8 },
    );
  });

  test("the contour gives the heat equation's solution", () => {
    const expansion = finish(
      contourExpansion(solver, contourRule("balanced", s, T, N, 5), load, s),
    );
    const u = new Float64Array(x.length);
    expansion.addTo(u, s, T, "initial");
    expansion.addTo(u, s, T, "source");
    expect(u).toBeNear(solution(1), { absolute: 1e-7 });
  });

  test("so does the pseudo-midpoint rule", () => {
    const u = finish(pseudoMidpoint(solver, s, evolution, { N, b: 5 }, [100, 400])).at(-1);
    expect(u).toBeNear(solution(1), { absolute: 1e-5 });
  });

  test("so does Crank–Nicolson, with enough nodes", () => {
    const u = atEnd(
      (...rest) => crankNicolson(solver, s, ...rest),
      evolution,
      s < 0.1 ? 10_000 : 4000,
    );
    expect(u).toBeNear(solution(1), { absolute: 1e-5 });
  });

  test.each([0.4, 1])("BDF2 gives the Caputo solution for β = %d", (beta) => {
    const resolventOf = (shift) => spectralResolvent(solver, s, shift);
    const u = atEnd(convolutionQuadrature, evolution, beta, "bdf2", resolventOf);
    expect(u).toBeNear(solution(beta), { absolute: 400 ** -2 });
  });
});
