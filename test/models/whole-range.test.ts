/** Whatever a model's declaration allows gives finite numbers and a picture, or a clear message. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/experiment/limits.ts";
import { restore } from "../../src/experiment/restore.ts";
import { SetupCache } from "../../src/experiment/setup-cache.ts";
import { loadSolver } from "../../src/experiment/load-solver.ts";
import { viewsOf } from "../../src/contract/model.ts";
import { withOverlay } from "../../src/contract/overlay.ts";
import { Refusal } from "../../src/contract/refusal.ts";
import { models } from "../../src/models/registry.ts";
import { finish } from "../../src/numerics/task.ts";

/** `RUNS=500 SEED=2 npx vitest run whole-range` searches further. */
const { RUNS = 12, SEED = 1 } = process.env;
/** A run that is estimated to take longer gives way to its preview. */
const QUICK_SECONDS = 0.15;

const DOMAINS = [
  "interval",
  "disc",
  "l-shape",
  { shape: "annulus", inner: 0.01 },
  { shape: "ellipse", a: 30, b: 2 },
  "MULTIPOLYGON (((0 0, 4 0, 0 4), (1 1, 2 1, 1 2)), ((5 0, 5.01 0, 5 0.01)))",
  { nodes: [0, 0, 1, 0, 1, 1, 0, 1, 0.4, 0.5], triangles: [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4] },
  { shape: "interval", from: 1000, to: 1000.01 },
  { shape: "rectangle", from: [-300, 0], to: [500, 20] },
  {
    shape: "polygon",
    vertices: [
      [0, 0],
      [1, 0],
      [0.1, 0.15],
    ],
  },
];
const DATA = [
  "0",
  "1",
  "-3",
  "x",
  "sign(x)",
  "exp(-x^2)",
  "1/x",
  "1e8 exp(-x^2)",
  "1e-200",
  "1e200",
  "sin(40x)",
  "noise(0.2)",
  "sqrt(x)",
];
const ALONG = [
  ...DATA.filter((text) => !text.includes("noise")),
  "sin(2 x)",
  "abs(sin(x))",
  "1e-5 cos(x)",
].map((text) => text.replace("40x", "40 x"));
const WITH_U = [
  "0",
  "u",
  "-u",
  "u^2",
  "u(1-u)",
  "1/u",
  "sin(9u)",
  "sqrt(u)",
  "100(u - u^3)",
  "1",
  "sign(u) - u",
  "t x u",
];

function numbersOf({ limits: [least, most], integer, powerOfTwo }) {
  const fitted = (value) => {
    const within = Math.max(least, Math.min(most, value));
    return powerOfTwo ? 2 ** Math.round(Math.log2(within)) : integer ? Math.round(within) : within;
  };
  const share = fc.noBias(fc.integer({ min: 0, max: 1000 })).map((k) => k / 1000);
  const smallest = least > 0 ? least : 1e-6;
  return fc.oneof(
    fc.constantFrom(least, most, fitted(most * (1 - 1e-9)), fitted(0)),
    share.map((k) => fitted(least + k * (most - least))),
    share.map((k) => fitted(smallest * (most / smallest) ** k)),
  );
}

function valuesOf(parameter) {
  switch (parameter.kind) {
    case "number":
      return numbersOf(parameter);
    case "choice":
      return fc.constantFrom(...parameter.options.map(({ value }) => value));
    case "domain":
      return fc.constantFrom(...DOMAINS);
    case "formula":
      if (!parameter.variables.includes("x") && !parameter.variables.includes("u"))
        return fc
          .constantFrom(...ALONG)
          .map((text) => text.replace(/\bx\b/g, parameter.variables[0]));
      return fc.constantFrom(...(parameter.variables.includes("u") ? WITH_U : DATA));
    case "corners":
      return fc.array(
        fc.array(fc.constantFrom(0, 1, -1, 1e-4, 1e9), { minLength: 3, maxLength: 3 }),
        { minLength: 3, maxLength: 6 },
      );
    case "point":
      return fc.constantFrom([0], [0.3, 0.1], [1, 0], [1e9, -1e9]);
    case "vector":
      return fc.array(fc.constantFrom(...DATA), { maxLength: 2 });
    default:
      return fc.constant(parameter.default);
  }
}

function expectClear(error) {
  expect(
    [Error, Refusal].includes(error.constructor) || error.name === "NotConverged",
    error.stack,
  ).toBe(true);
  expect(error.message).toMatch(/^\S.{15,}\.$/s);
  expect(error.message).not.toMatch(/NaN|undefined|\[object/);
}

function expectDrawable(figure) {
  const axes = figure.axes?.slice(0, figure.setting === "disc" ? 2 : 3) ?? [figure.x, figure.y];
  const ranges = [...axes, figure.colour, figure.surface?.colour].flatMap((axis) =>
    axis?.range ? [axis.range] : [],
  );
  for (const [from, to] of ranges)
    expect(from < to && Number.isFinite(to - from), `${figure.id}: ${from} to ${to}`).toBe(true);
  const heights = figure.surface && (figure.surface.heights ?? figure.surface.points);
  expect(heights?.every(Number.isFinite) ?? true, figure.id).toBe(true);
  expect(`${figure.summary} ${figure.note}`).not.toMatch(/NaN/);
}

function dataOf({ surface, curves = [], traces = [], values }) {
  return [
    surface?.points,
    values,
    ...curves.map(({ points }) => points),
    ...traces.map(({ y }) => y),
  ];
}

async function expectSound(model, params) {
  const solver = await loadSolver(model);
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: true };
  const [figures, run] = [new Map(), solver.solve(params, context)];
  let step, frame, report;
  try {
    for (step = run.next(); !step.done; step = run.next()) {
      if (step.value.kind === "frame") frame = step.value;
      if (step.value.kind !== "report") continue;
      report = step.value;
      for (const figure of report.figures) figures.set(figure.id, figure);
    }
    if (!frame && solver.frame) frame = finish(solver.frame(params, context));
  } catch (error) {
    return expectClear(error);
  }
  const readouts = [...report.readouts, ...(frame?.readouts ?? [])];
  const numbers = [
    ...Object.entries(step.value.scalars),
    ...readouts.flatMap(({ label, theory, measured }) => [
      [label, theory],
      [label, measured],
    ]),
  ];
  for (const [name, value] of numbers)
    expect(Number.isFinite(value ?? 0), `${name} is ${value}`).toBe(true);
  expect(step.value.warnings.join()).not.toMatch(/NaN|undefined/);
  for (const figure of frame?.figures ?? []) figures.set(figure.id, figure);
  for (const [id, figure] of figures) figures.set(id, withOverlay(figure, frame?.overlays?.[id]));
  figures.forEach(expectDrawable);
  const stage = figures.get(viewsOf(model, params, [])[0].id);
  expect(dataOf(stage).some((data) => data?.some(Number.isFinite))).toBe(true);
}

test.each(models)("$id holds over its whole range", { timeout: 10_000 * RUNS }, (model) => {
  const changes = fc.oneof(
    ...Object.entries(model.parameters).map(([name, parameter]) =>
      valuesOf(parameter).map((value) => [name, value]),
    ),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...model.presets.map(({ id }) => id)),
    fc.array(changes, { minLength: 1, maxLength: 4 }),
    async (id, changed) => {
      const preset = model.presets.find((each) => each.id === id);
      let params;
      try {
        ({ params } = restore({
          model: model.id,
          params: { ...preset.params, ...Object.fromEntries(changed) },
        }));
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        return expectClear(error);
      }
      // The page starts a preview without asking, whatever the link.
      const coarse = model.coarsen(params);
      expect(model.cost(coarse).seconds).toBeLessThan(LIMITS.secondsUnasked);
      expect(model.cost(coarse).megabytes).toBeLessThan(LIMITS.megabytesUnasked);
      expect(model.cost(params).seconds).toBeGreaterThanOrEqual(0);
      await expectSound(model, model.cost(params).seconds < QUICK_SECONDS ? params : coarse);
    },
  );
  return fc.assert(property, { numRuns: Number(RUNS), seed: Number(SEED), endOnFailure: true });
});

test.each(models)(
  "every figure of each preset of $id can be drawn",
  { timeout: 120_000 },
  async (model) => {
    for (const { params } of model.presets)
      await expectSound(model, model.coarsen(restore({ model: model.id, params }).params));
  },
);
