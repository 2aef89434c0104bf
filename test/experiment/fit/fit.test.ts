import erfc from "@stdlib/math-base-special-erfc";
import { describe, expect, test } from "vitest";
import { partsOf, writeData } from "../../../src/experiment/export/formats.ts";
import { candidatesOf } from "../../../src/experiment/fit/plan.ts";
import { withSameProbe } from "../../../src/experiment/fit/quantity.ts";
import { restore } from "../../../src/experiment/restore.ts";
import { fromLink, run, toLink } from "../../../src/library.ts";
import { geomspace, linspace } from "../../../src/numerics/sampling.ts";
import { gamma } from "../../../src/numerics/special/gamma.ts";
import { massOfRod, ROD, shareOfMode, withNoise } from "./closed-forms.ts";

const TRUTH = { s: 0.65, beta: 0.75, D: 0.4 };
const TIMES = [...geomspace(0.005, 3, 16)];
const MASS = TIMES.map((t) => massOfRod(TRUTH, t));

const study = (params, quantity, data, more) => ({ kind: "fit", params, quantity, data, ...more });
const rod = (names, data, params) => ({
  model: "heat",
  params: { domain: ROD, u0: "1", h: 0.01, T: 1, ...params },
  study: study(names, "scalars.mass", { t: TIMES, ...data }),
});
const fitOf = async (experiment) => (await run(experiment)).fit;
function expectValues({ values }, truth, relative) {
  expect(Object.keys(truth).map((name) => values[name])).toBeNear(Object.values(truth), {
    relative,
  });
}

describe("a fit recovers a closed form", () => {
  test.each([{}, { s: 1, beta: 1, D: 30 }, { s: 0.1, beta: 1.6, D: 0.01 }])(
    "the three parameters of a rod, from %j",
    async (start) => {
      const fit = await fitOf(rod(["s", "beta", "D"], { value: MASS }, { ...start, h: 0.002 }));
      expectValues(fit, TRUTH, 2e-3);
      expect(fit.models.map(({ free }) => free.join())).toEqual(["D", "s,D", "beta,D", "s,beta,D"]);
      expect(fit.models[0].aic - fit.aic).toBeGreaterThan(100);
    },
  );

  test("the user's constants, from a breakthrough curve on the whole line", async () => {
    const t = [...linspace(30, 60, 20)];
    const value = t.map((time) => erfc((0.27 * time - 11) / Math.sqrt(4 * 0.03 * time)) / 2);
    const { params, probes } = fromLink("#/system?preset=column&s=1&dt=0.2");
    expectValues(
      await fitOf({
        model: "system",
        params,
        probes,
        study: study(["D", "v"], "probes.0.u", { t, value }),
      }),
      { D: 0.03, v: 0.27 },
      3e-3,
    );
  });

  test("a profile at a time, of Cauchy's density", async () => {
    const x = [...linspace(-6, 6, 25)];
    const value = x.map((at) => 1.6 / (1.6 ** 2 + at ** 2));
    const params = {
      equations: "u_t = -D (-Δ)^(alpha/2) u",
      constants: { alpha: 1.6, D: 1 },
      initial: { u: "1/(1 + x^2)" },
      domain: "line",
      T: 2,
      N: 256,
      L: 4,
      dt: 0.05,
    };
    const fit = await fitOf({
      model: "system",
      params,
      study: study(["alpha", "D"], "profile.u", { x, value }, { time: 1.5 }),
    });
    expectValues(fit, { alpha: 1, D: 0.4 }, 2e-3);
    expect(fit.models[0].classical).toEqual({ alpha: 2 });
  });

  test("points in the plane, in a model without time", async () => {
    const [x, y] = [Math.cos, Math.sin].map((part) =>
      Array.from({ length: 12 }, (_, i) => 0.07 * i * part(2.4 * i)),
    );
    const value = x.map(
      (at, i) => (3 * (1 - at ** 2 - y[i] ** 2) ** 0.3) / (4 ** 0.3 * gamma(1.3) ** 2),
    );
    const params = { operator: "integral", f: "A", constants: { A: 1 }, h: 0.125, grading: 2 };
    expectValues(
      await fitOf({
        model: "poisson",
        params,
        study: study(["s", "A"], "profile.u", { x, y, value }),
      }),
      { s: 0.3, A: 3 },
      0.03,
    );
  });

  test("the order of random walkers, from their survival", async () => {
    const t = [...linspace(0.05, 2, 12)];
    const terms = (time) =>
      Array.from(
        { length: 999 },
        (_, k) =>
          ((-1) ** k * 4 * Math.exp(-time * ((k + 0.5) * Math.PI) ** 1.2)) /
          ((2 * k + 1) * Math.PI),
      );
    const value = t.map((time) => terms(time).reduce((a, b) => a + b));
    const params = { domain: "interval", operator: "spectral", s: 0.9, T: 2, count: 4000 };
    const fit = await fitOf({
      model: "walkers",
      params,
      study: study(["s"], "survival", { t, value }),
    });
    expect(fit.values.s).toBeNear(0.6, { absolute: 0.06 });
    expect(fit.warnings.join()).toMatch(/solver’s own error/);
  });

  test("from 100,000 rows of a swinging probe, which it interpolates", async () => {
    const t = [...linspace(0, 12, 100_000)];
    const value = withNoise(
      t.map((time) => Math.cos(Math.PI * Math.sqrt(1.03) * time)),
      0.01,
      1,
    );
    const params = { domain: ROD, s: 1, beta: 2, u0: "sin(pi x)", h: 0.002, T: 12 };
    const fit = await fitOf({
      model: "heat",
      params,
      probes: [[0.5]],
      study: study(["D"], "probes.0.u", { t, value }),
    });
    expectValues(fit, { D: 1.03 }, 3e-5);
    expect(fit.rms).toBeNear(0.01, { relative: 0.01 });
    expect(fit.warnings).toEqual([]);
  });
});

test("95% intervals cover the truth in 90 to 99 of 100 trials", { timeout: 600_000 }, async () => {
  const covered = { s: 0, beta: 0, D: 0 };
  for (let seed = 1; seed <= 100; seed++) {
    const { intervals } = await fitOf(
      rod(Object.keys(TRUTH), { value: withNoise(MASS, 0.003, seed) }),
    );
    for (const [name, [from, to]] of Object.entries(intervals))
      covered[name] += from <= TRUTH[name] && TRUTH[name] <= to;
  }
  expect(Object.values(covered)).toBeNear([94.5, 94.5, 94.5], { absolute: 4.5 });
});

test("for a factor that enters linearly, the value and its interval are those of weighted regression", async () => {
  const t = TIMES.slice(0, 11);
  const error = t.map((_, i) => 0.002 * (1 + i));
  const shape = t.map((time) => Math.exp(-Math.PI * time));
  const value = withNoise(
    shape.map((each) => 2 * each),
    error,
    3,
  );
  const sum = (of) => t.reduce((all, _, i) => all + of(i) / error[i] ** 2, 0);
  const best = sum((i) => shape[i] * value[i]) / sum((i) => shape[i] ** 2);
  const chiSquare = sum((i) => (value[i] - best * shape[i]) ** 2) / 10;
  // Student's quantile for 10 degrees of freedom.
  const margin = 2.228139 * Math.sqrt(chiSquare / sum((i) => shape[i] ** 2));
  const params = { domain: ROD, u0: "A sin(pi x)", constants: { A: 0 }, h: 0.001 };
  const fit = await fitOf({
    model: "heat",
    params,
    probes: [[0.5]],
    study: study(["A"], "probes.0.u", { t, value, error }),
  });
  expect(fit.intervals.A).toBeNear([best - margin, best + margin], { absolute: 0.02 * margin });
  expect(fit.reducedChiSquare).toBeNear(chiSquare, { relative: 1e-3 });
});

describe("a fit warns", () => {
  const noisy = withNoise(MASS, 0.003, 4);
  const ofMode = withNoise(
    TIMES.map((t) => (2 / Math.PI) * shareOfMode(TRUTH, t)),
    0.003,
    4,
  );
  const ranged = { ...TRUTH, u0: "A", constants: { A: { value: 0.5, from: 0, to: 0.9 } } };
  test.each([
    [
      "of parameters that act alike",
      rod(["s", "D"], { value: ofMode }, { beta: 0.75, u0: "sin(pi x)" }),
      /cannot tell s and D apart/,
    ],
    [
      "of a pattern in the residuals",
      rod(["D"], { value: noisy }, { s: 1 }),
      /Neighbouring residuals are alike/,
    ],
    [
      "of a value on its bound",
      rod(["A"], { value: noisy }, ranged),
      /A ends on its bound, 0.9.*widen/,
    ],
    [
      "of a coarse mesh",
      rod(["s", "beta", "D"], { value: noisy }, { h: 0.125 }),
      /solver’s own error/,
    ],
    [
      "of a parameter without effect",
      rod(["robin", "D"], { value: noisy }, TRUTH),
      /robin does not move the curve/,
    ],
    [
      "of error bars that are too small",
      rod(["D"], { value: noisy, error: TIMES.map(() => 3e-4) }, TRUTH),
      /as large as the error bars/,
    ],
    [
      "of a curve that misses the data",
      rod(["D"], { value: MASS.toReversed() }),
      /explains little/,
    ],
  ])("%s", async (_, experiment, warning) => {
    expect((await run(experiment)).warnings).toContainEqual(expect.stringMatching(warning));
  });

  test("of nothing when all is well", async () => {
    expect((await run(rod(["s", "beta", "D"], { value: noisy }))).warnings).toEqual([]);
  });

  test("of a bound that only another parameter sets", async () => {
    const value = TIMES.map((t) => shareOfMode({ s: 1, beta: 1.4, D: 0.2 }, t));
    const params = {
      domain: ROD,
      s: 1,
      beta: 0.8,
      D: 0.2,
      drift: ["1e-6"],
      u0: "sin(pi x)",
      h: 0.05,
    };
    const fit = await fitOf({
      model: "heat",
      params,
      probes: [[0.5]],
      study: study(["beta"], "probes.0.u", { t: TIMES, value }),
    });
    expect(fit.warnings.join()).toMatch(/beta ends on its bound, 1\./);
  });
});

test("a constant is an order only where the equations use it as one", () => {
  const params = {
    equations: "u_t = dleft(u, a) - (-Δ)^q u + beta u",
    constants: { a: 1.5, q: 0.5, beta: 0.3 },
  };
  const experiment = restore({
    model: "system",
    params,
    study: study(["q", "beta"], "mass", { t: [1, 2, 3], value: [1, 2, 3] }),
  });
  expect(candidatesOf(experiment)[0]).toEqual({ free: ["beta"], classical: { a: 2, q: 1 } });
});

test("a fit survives its link, does not depend on the order of its rows, and has three tables", async () => {
  const experiment = rod(["D"], { value: MASS }, TRUTH);
  const result = await run(experiment);
  const reversed = rod(["D"], { t: TIMES.toReversed(), value: MASS.toReversed() }, TRUTH);
  expect(await run(fromLink(toLink(reversed)))).toEqual(result);
  expect(JSON.parse(JSON.stringify(result.fit))).toEqual(result.fit);
  expect(partsOf(result.experiment, "csv").slice(0, 3)).toEqual(["fit", "models", "residuals"]);
  expect(writeData({ result }, "csv", {})).toContain(
    `\nD,${result.fit.values.D},${result.fit.intervals.D.join()},`,
  );
  expect(writeData({ result }, "csv", { part: "residuals" }).split("\n")).toHaveLength(
    TIMES.length + 2,
  );
  expect(writeData({ result }, "latex", { digits: 3 })).toContain("95\\% interval");
});

test("a fit can be stopped", async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort(new Error("Stopped.")) };
  await expect(run(rod(["s", "D"], { value: MASS }), options)).rejects.toThrow("Stopped.");
});

const TWO = { t: [1, 2], value: [1, 2] };
test.each([
  [study(["bta"], "mass", TWO), /Did you mean "beta"/],
  [study(["h"], "mass", TWO), /Unknown parameter to fit "h"/],
  [study(["s", "D"], "mass", TWO), /takes more than 2 measurements/],
  [study([], "mas", TWO), /Did you mean "mass"/],
  [study([], "probes.0.u", TWO), /probe 1, and the experiment has none/],
  [study([], "profile.u", TWO), /need places "x"/],
  [study([], "profile.w", { x: [0, 1], value: [1, 2] }), /Unknown component "w"/],
  [study([], "profile.u", { x: [0, 1], y: [0, 1], value: [1, 2] }), /only x, but the data have y/],
  [study([], "l2Error", TWO), /no value of "l2Error" at t = 1/],
  [study([], "mass", { t: [1], value: [1, 2] }), /"t" must be a list of 2 numbers/],
  [study([], "mass", { ...TWO, error: [1, 0] }), /Entry 2 of the data's "error"/],
  [study([], "mass", { t: [1, null], value: [1, 2] }), /Entry 2 of the data's "t"/],
  [study([], undefined, TWO), /"quantity" must be like/],
])("a bad fit is refused with its cause: %#", async (bad, message) => {
  const refusal = await run({ model: "heat", params: { domain: ROD }, study: bad }).catch(
    (error) => error,
  );
  expect([refusal.name, refusal.message]).toEqual(["Refusal", expect.stringMatching(message)]);
});

test.each([
  ["an earlier probe is removed", 1, [[1], [2]], [[2]], 0],
  ["its own is removed, and no other takes its place", 0, [[1], [2]], [[2]], 1],
  ["one is then added", 1, [[2]], [[2], [3]], 1],
])("a fit keeps to its probe when %s", (_, index, before, after, wanted) => {
  expect(withSameProbe(`probes.${index}.u`, before, after)).toBe(`probes.${wanted}.u`);
});
