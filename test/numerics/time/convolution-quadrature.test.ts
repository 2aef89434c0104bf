import { describe, expect, test } from "vitest";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { mittagLeffler } from "../../../src/numerics/special/mittag-leffler.ts";
import { spectralResolvent } from "../../../src/numerics/spectral/resolvent.ts";
import { finish } from "../../../src/numerics/task.ts";
import { convolutionQuadrature } from "../../../src/numerics/time/convolution-quadrature.ts";
import { Memory } from "../../../src/numerics/time/memory.ts";
import { convolutionWeights } from "../../../src/numerics/time/weights.ts";
import { diagonalSolver, done, geometric, atEnd } from "../spectral/diagonal.ts";

const exactResolvent = (mu) => (shift) =>
  done({ apply: (load, out) => done(out.set(load.map((value, i) => value / (shift + mu[i])))) });

const MU = 3;
const { mass } = diagonalSolver([MU]).pencil;

function errorAtOne({ scheme, beta, steps, v, source, exact }) {
  const loadAt =
    source &&
    ((t) => {
      expect(t).toBeGreaterThan(0);
      return done(Float64Array.of(source(t)));
    });
  const evolution = { mass, v: Float64Array.of(v), loadAt, T: 1, steps };
  return Math.abs(
    atEnd(convolutionQuadrature, evolution, beta, scheme, exactResolvent([MU]))[0] - exact,
  );
}

/** At t = 1, the solution from rest for the source t^power. */
const response = (beta, power) => gamma(power + 1) * mittagLeffler(beta, beta + power + 1, -MU);

describe.each([
  ["backward-euler", 1],
  ["bdf2", 2],
])("%s", (scheme, order) => {
  test.each([0.01, 0.1, 0.5, 0.9, 0.99, 1])(`has order ${order} at β = %d`, (beta) => {
    const cases = [
      { v: 1, exact: mittagLeffler(beta, 1, -MU) },
      {
        v: 0,
        source: (t) => 1 + t * t,
        exact: response(beta, 0) + response(beta, 2),
      },
    ];
    for (const problem of cases) {
      const errors = [100, 200, 400].map((steps) =>
        errorAtOne({ scheme, beta, steps, ...problem }),
      );
      const rates = [errors[0] / errors[1], errors[1] / errors[2]].map(Math.log2);
      expect(rates).toBeNear([order, order], { absolute: 0.1 });
      expect(errors[2]).toBeLessThan(400 ** -order);
    }
  });

  test.each([0.01, 0.5, 0.99, 1, 1.5, 2])("the short history is the full one at β = %d", (beta) => {
    for (const steps of [1, 30, 70, 3000]) {
      const weights = convolutionWeights(scheme, beta, steps + 1);
      const history = new Memory(scheme, beta, steps, 1);
      const past = Float64Array.from({ length: steps }, (_, n) => Math.sqrt(n) * Math.cos(n / 50));
      const [short, full] = [new Float64Array(steps), new Float64Array(steps)];
      for (let n = 1; n <= steps; n++) {
        history.sum(short.subarray(n - 1, n));
        for (let j = 1; j <= n; j++) full[n - 1] += weights[j] * past[n - j];
        if (n < steps) history.push(past.subarray(n, n + 1));
      }
      expect(short).toBeNear(full, { absolute: 1e-8 });
    }
  });

  test("converges for a source that is infinite at t = 0", () => {
    const problem = {
      scheme,
      beta: 0.6,
      v: 0,
      source: (t) => t ** -0.3,
      exact: response(0.6, -0.3),
    };
    const errors = [100, 400].map((steps) => errorAtOne({ ...problem, steps }));
    expect(errors[1]).toBeLessThan(errors[0] / 2);
    expect(errors[1]).toBeLessThan(scheme === "bdf2" ? 1e-4 : 2e-3);
  });
});

test.each([0.5, 1, 1.5])("at β = %d a copy of the state goes on as the state does", (beta) => {
  const problem = { mass, v: Float64Array.of(1), T: 0.7, steps: 200 };
  const goOn = (state, steps) => {
    const step = finish(convolutionQuadrature(problem, beta, "bdf2", exactResolvent([MU]), state));
    while (state.steps < steps) finish(step());
    return state;
  };
  const halfway = goOn({ steps: 0, u: problem.v.slice() }, 100);
  expect(goOn(structuredClone(halfway), 200).u).toEqual(
    atEnd(convolutionQuadrature, problem, beta, "bdf2", exactResolvent([MU])),
  );
});

test.each([0.01, 0.5, 0.99, 1])("the resolvent's error does not pile up at s = %d", (s) => {
  const lambda = geometric(10, 1e7, 12);
  const solver = diagonalSolver(lambda);
  const evolution = { mass: solver.pencil.mass, v: lambda.map(() => 1), T: 0.2, steps: 5000 };
  for (const beta of [0.7, 1]) {
    const run = (resolventOf) => atEnd(convolutionQuadrature, evolution, beta, "bdf2", resolventOf);
    expect(run((shift) => spectralResolvent(solver, s, shift))).toBeNear(
      run(exactResolvent(lambda.map((value) => value ** s))),
      { absolute: 1e-8 },
    );
  }
});
