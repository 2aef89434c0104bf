import { expect, test } from "vitest";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { restore } from "../../../src/experiment/restore.ts";
import { onUnknowns } from "../../../src/models/bounded/accuracy.ts";
import {
  CHECKERBOARD,
  HAT,
  UNIT_INTERVAL,
  UNIT_SQUARE,
} from "../../../src/models/bounded/declarations.ts";
import { discretise } from "../../../src/models/bounded/discretisation.ts";
import { solver as heat } from "../../../src/models/heat/solver.ts";
import { solver as poisson } from "../../../src/models/poisson/solver.ts";
import { l2Distance } from "../../../src/numerics/fem/error-norm.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { computed, published } from "../../reference/spectral-operator.json";

const cache = new SetupCache();
const DOMAINS = { interval: UNIT_INTERVAL, square: UNIT_SQUARE, disc: "disc" };

function solve(model, given, probes = []) {
  const { params } = restore({ model, params: given });
  const solution = finish(
    { heat, poisson }[model].solve(params, { cache, probes, draws: false, preview: false }),
  );
  const { space } = finish(discretise(cache, params));
  const u = onUnknowns(space, solution.field.snapshots.at(-1).values);
  return {
    ...solution,
    distanceTo: (exact, points) => finish(l2Distance(space, u, exact, points)),
  };
}

/** The hat's sine series on (0, 1), each mode multiplied by g(λ), summed by a recurrence. */
function hatSeries(g, modes) {
  const coefficients = Float64Array.from({ length: modes / 2 }, (_, j) => {
    const k = (2 * j + 1) * Math.PI;
    return ((j % 2 === 0 ? 8 : -8) / k ** 2) * g(k * k);
  });
  return (x) => {
    const [stepCos, stepSin] = [Math.cos(2 * Math.PI * x), Math.sin(2 * Math.PI * x)];
    let cos = Math.cos(Math.PI * x);
    let sin = Math.sin(Math.PI * x);
    let sum = 0;
    for (let j = 0; j < coefficients.length; j++) {
      sum += coefficients[j] * sin;
      const next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
    return sum;
  };
}

test.each(computed.cases)("the case $id", ({ kind, domain, s, beta, t, u0, f, points, ...row }) => {
  const shared = { domain: DOMAINS[domain], h: 1 / 48, s, f };
  const { scalars, probes } =
    kind === "heat"
      ? solve("heat", { ...shared, beta, T: t, u0 }, points)
      : solve("poisson", shared, points);
  expect(probes.map(({ u }) => u)).toBeNear(row.u, { absolute: row.tol_u });
  expect(scalars.l2Norm).toBeNear(row.l2_norm, { absolute: row.tol_l2_norm });
});

test.each([0.25, 0.5, 0.75])("Table III.1, the hat at s=%d, by two-point Gauss", (s) => {
  const table = published["III.1"];
  const exact = hatSeries((lambda) => Math.exp(-0.5 * lambda ** s), 50_000);
  const runs = table.h.map((h) => solve("heat", { domain: UNIT_INTERVAL, h, s, T: 0.5, u0: HAT }));
  expect(runs.map((run) => run.distanceTo(exact, 2))).toBeNear(table.error[`s=${s}`], {
    relative: table.rel_tol,
  });
});

test.each(published["IV.1"].s.map((s, i) => [s, published["IV.1"].rate[i]]))(
  "Table IV.1: under a hat source at s=%d the rate is %d",
  (s, rate) => {
    const exact = hatSeries((lambda) => -Math.expm1(-0.5 * lambda ** s) / lambda ** s, 50_000);
    const [coarse, fine] = (s < 0.25 ? [12, 13] : [9, 10]).map((level) =>
      solve("heat", {
        domain: UNIT_INTERVAL,
        h: 2 ** -level,
        s,
        T: 0.5,
        u0: "0",
        f: HAT,
      }).distanceTo(exact, 2),
    );
    expect(Math.log2(coarse / fine)).toBeNear(rate, { absolute: published["IV.1"].abs_tol });
  },
);

test("Table III.2: the checkerboard's error on structured meshes, of order 2", () => {
  const { n, error, rel_tol } = published["III.2"].structured;
  const [s, modes] = [0.75, [1, 2, 3, 5, 6, 7, 9, 10, 11]];
  const [left, right] = [
    (m) => 1 - Math.cos((m * Math.PI) / 2),
    (m) => Math.cos((m * Math.PI) / 2) - (-1) ** m,
  ];
  const terms = modes
    .flatMap((j) =>
      modes.map((k) => {
        const weight = (4 * (left(j) * left(k) + right(j) * right(k))) / (j * k * Math.PI ** 2);
        return [j, k, weight * Math.exp(-0.5 * (Math.PI ** 2 * (j * j + k * k)) ** s)];
      }),
    )
    .filter(([, , weight]) => Math.abs(weight) > 1e-11);
  const exact = (x, y) =>
    terms.reduce(
      (sum, [j, k, weight]) => sum + weight * Math.sin(j * Math.PI * x) * Math.sin(k * Math.PI * y),
      0,
    );
  const errors = n.map((cells) =>
    solve("heat", { domain: UNIT_SQUARE, h: 1 / cells, s, T: 0.5, u0: CHECKERBOARD }).distanceTo(
      exact,
    ),
  );
  expect(errors).toBeNear(error[`s=${s}`], { relative: rel_tol });
});

/** J₀(j r) for its first zero j, by its power series. */
const FIRST_ZERO = 2.404825557695773;
const BESSEL = Array.from(
  { length: 12 },
  (_, k) => `(-(${FIRST_ZERO} r/2)^2)^${k}/gamma(${k + 1})^2`,
).join(" + ");

test.each([
  ["square", "(5 pi^2)^s sin(2 pi x) sin(pi y)", "sin(2 pi x) sin(pi y)"],
  ["disc", `${FIRST_ZERO}^(2s) * (${BESSEL})`, BESSEL],
])("the error on the %s falls like h²", (domain, f, exact) => {
  const steps = [1 / 8, 1 / 16, 1 / 32];
  const errors = steps.map(
    (h) => solve("poisson", { domain: DOMAINS[domain], h, s: 0.37, f, exact }).scalars.l2Error,
  );
  expect(fitLine(steps.map(Math.log), errors.map(Math.log)).slope).toBeNear(2, { absolute: 0.08 });
  expect(errors[2]).toBeLessThan(3e-3);
});

test("Table IV.3 comes out of the model on the dissertation's own mesh", () => {
  const { tau, error, rel_tol } = published["IV.3"];
  const { scalars } = solve("heat", {
    domain: UNIT_SQUARE,
    h: 1 / 128,
    s: 0.5,
    T: 1,
    dt: tau[3],
    method: "crank-nicolson",
    u0: "0",
    f: "(3t^2 + t^3 (2 pi^2)^s) sin(pi x) sin(pi y)",
    exact: "t^3 sin(pi x) sin(pi y)",
  });
  expect(scalars.nodalError).toBeNear(error["s=0.5"][3], { relative: rel_tol });
});
