import { describe, expect, test } from "vitest";
import { run } from "../../../src/library.ts";
import { equilibriumOf } from "../../../src/models/caughley/equilibrium.ts";
import { fitLine } from "../../../src/numerics/statistics.ts";
import reference from "../../reference/caughley.json";

const caughley = (params, x = []) =>
  run({ model: "caughley", params, probes: x.map((at) => [at]) });
const paramsOf = ({ parameters, u0, v0, N, ell, tau, T }) => ({
  ...parameters,
  u0,
  v0,
  N,
  L: ell,
  dt: tau,
  T,
});
const cases = [...reference.short_runs.runs, ...reference.experiments_1_2_3.runs];

async function expectCase(row, settings, absolute) {
  const { probes, scalars, warnings } = await caughley({ ...paramsOf(row), ...settings }, row.x);
  expect([scalars.time, warnings]).toEqual([row.T, []]);
  expect(probes.map(({ u }) => u)).toBeNear(row.u, { absolute });
  expect(probes.map(({ v }) => v)).toBeNear(row.v, { absolute });
  if (row.L2_u_v) expect([scalars.normU, scalars.normV]).toBeNear(row.L2_u_v, { absolute });
}

describe.each(["spectral", "positive"])("the %s method", (method) => {
  test("takes one step on eight nodes as the reference does", async () => {
    const { N, ell, abs_tol: absolute, one_step: step } = reference.building_blocks;
    const { series } = await caughley({ ...paramsOf({ ...step, N, ell, T: step.tau }), method });
    const [u, v] = step[`${method}_u_v`];
    expect(series.profile.u.toReversed()).toBeNear(u, { absolute });
    expect(series.profile.v.toReversed()).toBeNear(v, { absolute });
  });

  test.each(cases)("agrees with another from $u0, a1=$parameters.a1, at T=$T", (row) =>
    expectCase(row, { method }, method === "spectral" ? row.abs_tol : row.abs_tol_positive),
  );

  test.each(cases)("is as good with automatic settings, from $u0, a1=$parameters.a1, T=$T", (row) =>
    expectCase(
      row,
      { method, N: "auto", L: "auto", dt: "auto" },
      method === "spectral" ? 1e-4 : Math.max(1e-3, row.abs_tol_positive),
    ),
  );
});

test("without reactions, the spectral method spreads a Gaussian exactly", async () => {
  const row = reference.pure_diffusion;
  await expectCase(row, { method: "spectral" }, row.abs_tol);
});

test.each([
  ["spectral", 4, 1, 1e-8],
  ["positive", 2, 0.01, 1e-3],
])("the %s method has order %d in time", async (method, order, a1, finest) => {
  const base = { ...paramsOf(cases[2]), method, N: 128, a1, a2: a1 / 2, T: 1 };
  const steps = [0.05, 0.025, 0.0125];
  const [best, ...others] = await Promise.all(
    [1 / 640, ...steps].map((dt) => caughley({ ...base, dt })),
  );
  const errors = others.map(({ series }) =>
    Math.max(...series.profile.u.map((u, n) => Math.abs(u - best.series.profile.u[n]))),
  );
  expect(fitLine(steps.map(Math.log), errors.map(Math.log)).slope).toBeNear(order, {
    absolute: 0.15,
  });
  expect(errors[2]).toBeLessThan(finest);
});

test.each([
  ["positive", "off"],
  ["spectral", "on"],
])("the %s method with the filter %s has order 2 in space", async (method, filter) => {
  const row = cases[2];
  const errors = [];
  for (const N of [128, 256]) {
    const { scalars } = await caughley({ ...paramsOf(row), method, filter, N, dt: 0.01 });
    errors.push(Math.abs(scalars.normU - row.L2_u_v[0]));
  }
  expect(Math.log2(errors[0] / errors[1])).toBeNear(2, { absolute: 0.15 });
});

test.each(reference.ode)("the cycle at K=$parameters.K has the period $period", async (row) => {
  const { scalars, series } = await caughley({ ...row.parameters, N: 8, T: 0.1 });
  const tolerance = { relative: row.rel_tol };
  const extremes = (values) => [Math.min(...values), Math.max(...values)];
  const { growth, frequency } = equilibriumOf(row.parameters);
  expect([scalars.equilibriumU, scalars.equilibriumV]).toBeNear(row.equilibrium, tolerance);
  expect([growth, frequency]).toBeNear(row.eigenvalue_re_im, tolerance);
  expect(scalars.period).toBeNear(row.period, { relative: 1e-6 });
  expect(extremes(series.cycle.u)).toBeNear(row.u_min_max, tolerance);
  expect(extremes(series.cycle.v)).toBeNear(row.v_min_max, tolerance);
});

test("the cycle is born at K = g + 2u*, with the period of the linearised equations", async () => {
  const [stable, unstable] = await Promise.all(
    [1.499, 1.501].map((K) => caughley({ K, N: 8, T: 0.1 })),
  );
  const { frequency } = equilibriumOf(unstable.experiment.params);
  expect(stable.scalars.period).toBeNull();
  expect(unstable.scalars.period).toBeNear((2 * Math.PI) / frequency, { relative: 1e-3 });
});

test("a uniform start follows the cycle through its crash to 10⁻²⁵⁶", async () => {
  const { series, warnings } = await caughley({ u0: "1", v0: "1", N: 8, dt: 0.01, T: 2500 });
  const { t, meanU } = series.means;
  const booms = t.filter((_, i) => meanU[i] >= 50 && meanU[i - 1] < 50);
  expect(booms.at(-1) - booms.at(-2)).toBeNear(774.27, { relative: 0.003 });
  expect(Math.log10(Math.min(...meanU.slice(meanU.length / 2)))).toBeNear(-255.7, { absolute: 1 });
  expect(warnings).toEqual([]);
});

test.each(reference.far_field.rows)("the norms with N=$N at T=$T", async ({ N, T, L2_u_v }) => {
  const { scalars } = await caughley({ N, T, L: 8, dt: 0.05 });
  expect([scalars.normU, scalars.normV]).toBeNear(L2_u_v, { relative: 1e-4 });
  expect(scalars.normsUntil === T).toBe(T === 2);
});

test("the norms are converged for as long as the run says, and not much longer", async () => {
  const [coarse, fine] = await Promise.all(
    [256, 4096].map((N) => caughley({ N, L: 8, dt: 0.05, T: 15 })),
  );
  const gapAt = (time) => {
    const i = coarse.series.means.t.findIndex((t) => t >= time);
    return Math.abs(coarse.series.means.normU[i] / fine.series.means.normU[i] - 1);
  };
  expect(gapAt(coarse.scalars.normsUntil)).toBeLessThan(0.02);
  expect(gapAt(coarse.scalars.normsUntil + 4)).toBeGreaterThan(0.02);
});

test("in the third experiment the trees first return at t ≈ 73", async () => {
  const at = async (T) =>
    (await caughley({ a1: 1, a2: 1, N: 256, L: 8, dt: 0.05, T }, [0])).probes[0].u;
  expect(await at(60)).toBeLessThan(0.01);
  expect(await at(78)).toBeGreaterThan(10);
});
