import { describe, expect, test } from "vitest";
import {
  crankNicolson,
  crankNicolsonError,
} from "../../../src/numerics/spectral/crank-nicolson.ts";
import {
  pseudoMidpoint,
  pseudoMidpointError,
} from "../../../src/numerics/spectral/pseudo-midpoint.ts";
import { finish } from "../../../src/numerics/task.ts";
import { printedIn } from "../../published/printed.ts";
import { diagonalSolver, distance, done, geometric, atEnd } from "./diagonal.ts";

/**
 * The tables' solution is t³ times the first eigenfunction, so on the mesh h = 1/128 it is all but
 * one discrete mode. For squares cut along one diagonal, the interpolant's Rayleigh quotient gives
 * that mode's eigenvalue, and the load is the interpolant times the ratio of the hat's symbol to
 * the mass matrix's. The interpolant's norm is about 1/2.
 */
function tableProblem(s, tau) {
  const h = 1 / 128;
  const cosine = Math.cos(Math.PI * h);
  const massSymbol = (3 + 2 * cosine + cosine ** 2) / 6;
  const eigenvalue = (4 * (1 - cosine)) / (h * h * massSymbol);
  const share = (1 - (Math.PI * h) ** 2 / 6) / massSymbol;
  const solver = diagonalSolver([eigenvalue]);
  const source = (t) => 3 * t ** 2 + t ** 3 * (2 * Math.PI ** 2) ** s;
  const evolution = {
    mass: solver.pencil.mass,
    v: new Float64Array(1),
    loadAt: (t) => done(Float64Array.of(share * source(t))),
    T: 1,
    steps: 1 / tau,
  };
  return { solver, evolution, errorOf: (u) => (Math.abs(u[0] - 1) * Math.sqrt(massSymbol)) / 2 };
}

const STEPS = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16];

describe.each([0.3, 0.5, 0.7].map((s, row) => [s, row]))("at s = %d", (s, row) => {
  test("the pseudo-midpoint rule reproduces Table IV.2", () => {
    const errors = STEPS.map((tau) => {
      const { solver, evolution, errorOf } = tableProblem(s, tau);
      return errorOf(
        finish(pseudoMidpoint(solver, s, evolution, { N: 160, b: 1 }, [1 / tau])).at(-1),
      );
    });
    expect(errors).toBeNear(printedIn("dissertation/IV.2")[row], { relative: 0.005 });
  });

  test("Crank–Nicolson reproduces Table IV.3", () => {
    const errors = STEPS.map((tau) => {
      const { solver, evolution, errorOf } = tableProblem(s, tau);
      return errorOf(atEnd((...rest) => crankNicolson(solver, s, ...rest), evolution, 160));
    });
    expect(errors).toBeNear(printedIn("dissertation/IV.3")[row], { relative: 0.01 });
  });
});

const lambda = geometric(10, 1e15, 200);
const solver = diagonalSolver(lambda);
const { mass, bounds } = solver.pencil;
const ones = lambda.map(() => 1);

describe.each([0.01, 0.3, 0.99, 1])("on a wide spectrum at s = %d", (s) => {
  test.each([4, 160, 2000])("one Crank–Nicolson step of N = %d has the reported error", (N) => {
    for (const T of [1e-5, 0.1, 100]) {
      const u = atEnd(
        (...rest) => crankNicolson(solver, s, ...rest),
        { mass, v: ones, T, steps: 1 },
        N,
      );
      const exact = lambda.map((value) => 2 / (1 + (T / 2) * value ** s) - 1);
      expect(distance(u, exact)).toBeNear(2 * crankNicolsonError(s, T, N, bounds), {
        relative: 0.1,
        absolute: 1e-7,
      });
    }
  });

  test("the pseudo-midpoint rule has only its reported error for a constant source", () => {
    const contour = { N: 160, b: 5 };
    const evolution = { mass, v: ones, loadAt: () => done(ones), T: 1, steps: 50 };
    const outputs = [25, 26, 50];
    const results = finish(pseudoMidpoint(solver, s, evolution, contour, outputs));
    for (const [k, index] of outputs.entries()) {
      const [t, u] = [index / 50, results[k]];
      const exact = lambda.map((value) => {
        const decay = Math.exp(-t * value ** s);
        return decay + (1 - decay) / value ** s;
      });
      const error = pseudoMidpointError(s, t, index, contour, bounds);
      expect(u).toBeNear(exact, { absolute: 2.1 * error });
      expect(distance(u, exact)).toBeGreaterThan(error / 4);
      if (s >= 0.3) expect(error).toBeLessThan(1e-3);
    }
  });
});

test("compressing Crank–Nicolson's rule keeps the factors few and the result the same", () => {
  const narrow = diagonalSolver(geometric(19.7, 5.9e5, 30));
  let factors = 0;
  const counting = { ...narrow, factor: (a, b) => (factors++, narrow.factor(a, b)) };
  const [s, N, steps] = [0.7, 160, 1000];
  const v = new Float64Array(30).fill(1);
  const u = atEnd(
    (...rest) => crankNicolson(counting, s, ...rest),
    { mass: narrow.pencil.mass, v, T: 0.1, steps },
    N,
  );

  const k = Math.sqrt((Math.PI * (Math.PI / s - Math.PI)) / (s * N));
  const uncompressed = narrow.pencil.stiffness.values.map((value) => {
    let sum = 0;
    for (let j = -N; j <= N; j++) {
      const pole = 1 + Math.exp(-j * k) * (0.05 / steps) ** (1 / s) * value;
      sum += 1 / (pole * (2 * Math.cosh(s * j * k) + 2 * Math.cos(Math.PI * s)));
    }
    return ((2 * k * Math.sin(Math.PI * s) * sum) / Math.PI - 1) ** steps;
  });
  expect(u).toBeNear(uncompressed, { absolute: 1e-7 });
  expect(factors).toBeLessThanOrEqual(17);
});

test("the pseudo-midpoint rule refuses more loads than fit in memory", () => {
  const evolution = { mass, v: ones, loadAt: () => done(ones), T: 1, steps: 1e6 };
  const stepping = pseudoMidpoint(solver, 0.5, evolution, { N: 8, b: 1 }, [1e6]);
  expect(() => stepping.next()).toThrow(/300 MB/);
});
