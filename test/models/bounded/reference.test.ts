import { expect, test } from "vitest";
import { SetupCache } from "../../../src/experiment/setup-cache.ts";
import { restore } from "../../../src/experiment/restore.ts";
import {
  CHECKERBOARD,
  UNIT_INTERVAL,
  UNIT_SQUARE,
} from "../../../src/models/bounded/declarations.ts";
import { solver as checkerboard } from "../../../src/published/measures/checkerboard-error.ts";
import { solver as heat } from "../../../src/models/heat/solver.ts";
import { solver as poisson } from "../../../src/models/poisson/solver.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import { finish } from "../../../src/numerics/task.ts";
import { computed } from "../../reference/spectral-operator.json";

const cache = new SetupCache();
const DOMAINS = { interval: UNIT_INTERVAL, square: UNIT_SQUARE, disc: "disc" };

function solve(model, given, probes = []) {
  const { params } = restore({ model, params: given });
  return finish(
    { heat, poisson }[model].solve(params, { cache, probes, draws: false, preview: false }),
  );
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

test("the checkerboard has the reference error on a mesh finer than Table III.2's", () => {
  const { n, error, rel_tol } = computed.checkerboard;
  const { params } = restore({
    model: "heat",
    params: { domain: UNIT_SQUARE, h: 1 / n.at(-1), s: 0.75, u0: CHECKERBOARD },
  });
  const { scalars } = finish(
    checkerboard.solve(params, { cache, probes: [], draws: false, preview: false }),
  );
  expect(scalars.seriesError).toBeNear(error["s=0.75"].at(-1), { relative: rel_tol });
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
