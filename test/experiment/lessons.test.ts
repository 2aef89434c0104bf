import { describe, expect, test } from "vitest";
import { BUILT_IN } from "../../src/experiment/lesson/built-in.ts";
import { lessonAt, lessonLink } from "../../src/experiment/lesson/lesson-link.ts";
import { restoreLesson } from "../../src/experiment/lesson/restore-lesson.ts";
import { fromLink, run } from "../../src/library.ts";
import { dispersionOf } from "../../src/models/system/dispersion.ts";
import { problemOf } from "../../src/models/system/problem.ts";
import { fitLine } from "../../src/numerics/statistics.ts";
import { expectTypesets } from "../typesets.ts";
import { massOfRod, shareOfMode, withNoise } from "./fit/closed-forms.ts";

const probe =
  (i = 0, name = "u") =>
  ({ probes }) =>
    probes[i][name];
const scalar =
  (name) =>
  ({ scalars }) =>
    scalars[name];
const ofRun =
  (i, read) =>
  ({ study }) =>
    read(study[i]);
const sides = ({ scalars, experiment }) => scalars.sidesPerSide * experiment.params.sides;
const slope = (x, y, keeps, map = Math.log) => {
  const rows = x.flatMap((at, i) => (keeps(at, y[i]) ? [[map(at), map(y[i])]] : []));
  return fitLine(
    rows.map(([a]) => a),
    rows.map(([, b]) => b),
  ).slope;
};

/** By lesson and step: each number that the text gives as a result, and how to measure it. */
const CLAIMS = {
  walkers: {
    3: { "1.0": scalar("exponent") },
    4: { 0.3: scalar("exponent") },
    6: { 0.23: scalar("meanExitTime") },
  },
  fitting: {
    2: { 0.04: ({ fit }) => fit.rms },
    3: { 0.012: ({ fit }) => fit.rms },
    4: { "0.70": ({ fit }) => fit.values.s, "0.80": ({ fit }) => fit.values.beta },
    5: { "0.80": ({ fit }) => fit.values.beta },
  },
  laplacian: {
    1: { 2: probe(0, "Du"), 0: probe(1, "Du") },
    2: { "−0.039": probe(1, "Du") },
    3: {
      "−2.00": ({ series: { nodes } }) => slope(nodes.x, nodes.Du.map(Math.abs), (x) => x > 40),
    },
    4: { 0.965: probe(0, "Du") },
  },
  "two-laplacians": {
    1: { "0.250": probe() },
    2: { 1.571: scalar("lambda1") },
    3: { 1.158: scalar("lambda1") },
    4: { 0.535: ofRun(0, probe()), 0.635: ofRun(1, probe()) },
    5: {
      0.35: ({ series: { nodes } }) =>
        slope(
          nodes.x.map((x) => x + 1),
          nodes.u,
          (d) => d > 1e-5 && d < 1e-2,
        ),
    },
  },
  memory: {
    1: { 0.00005: probe() },
    2: { 0.112: probe() },
    3: { 0.011: probe() },
    4: { "−0.30": ({ series }) => Math.min(...series.history.probe1) },
    // After two periods u = cos(2π·8/period), whose zeros in the history give that period.
    5: {
      "4.00": ({ series: { history } }) => {
        const zeros = history.t.flatMap((t, i) => {
          const [before, now] = [history.probe1[i - 1], history.probe1[i]];
          return before * now < 0 ? t - ((t - history.t[i - 1]) * now) / (now - before) : [];
        });
        return zeros[2] - zeros[0];
      },
    },
  },
  fronts: {
    1: { 1.98: scalar("speed"), 133: scalar("front") },
    2: { 7500: ({ scalars }) => 100 * Math.round(scalars.front / 100) },
    3: { 0.999: scalar("rate") },
    4: { 1.99: ofRun(0, scalar("rate")) },
    5: { "0.50": scalar("rate") },
    6: { 0.49: scalar("speed") },
  },
  phases: {
    2: { 0.77: ({ series }) => series.history.energy[0], 0.25: scalar("energy") },
    3: {
      0.018: (result) => areaRate(result),
      3: (result) => Math.ceil(100 * Math.abs(areaRate(result) / (2 * Math.PI * 0.003) - 1)),
    },
    5: { 0.705: probe() },
    6: { "6.0": ofRun(0, scalar("interface")), 6.9: scalar("interface") },
  },
  patterns: {
    3: { 1.1: fastestRipple, 6: (result) => (2 * Math.PI) / fastestRipple(result) },
    4: { 1.4: fastestRipple },
  },
  solitons: {
    1: { "1.00": scalar("speed") },
    2: { "0.50": scalar("speed") },
    4: { "2.00": scalar("bendSpeed") },
    5: { "1.00": scalar("bendSpeed") },
    6: { "2.0": scalar("largestCurvature") },
    8: { 9: sides },
  },
  polygon: {
    1: { 0.764: scalar("speed") },
    2: { 9: sides },
    3: { 6: sides },
    4: { 0.021: scalar("error") },
    5: { 20295: sides },
    6: { 0.25: scalar("riemannError") },
    7: { 0.003: scalar("riemannError") },
  },
};

function fastestRipple({ experiment }) {
  return dispersionOf(problemOf(experiment.params), { u: 3, v: 5 / 3 }, 8).fastest;
}

function areaRate({ series: { history } }) {
  return -Math.PI * slope(history.t, history.positive, (_, share) => share > 0.075, Number);
}

describe.each(Object.keys(BUILT_IN))("the lesson %s", (id) => {
  const { lesson } = lessonAt(`#/lesson/${id}`);
  const claimed = lesson.steps.map((step, i) => ({
    ...step,
    number: i + 1,
    claims: CLAIMS[id][i + 1] ?? {},
  }));
  const wordsOf = ({ text, prediction }) => `${text} ${prediction?.answer ?? ""}`;

  test("has five to eight steps, typesets, and survives its own link", () => {
    expect(lesson.steps.length).toBeNear(6.5, { absolute: 1.5 });
    expectTypesets(lesson);
    expect(lessonAt(`${lessonLink(lesson)}/2).`).lesson).toEqual(lesson);
  });

  test("gives no decimal that is neither a parameter nor checked here", () => {
    for (const step of claimed) {
      const { params, study } = step.experiment;
      const known = [
        ...Object.keys(step.claims),
        ...Object.values(params),
        ...Object.values(params.constants ?? {}).map((each) => each.value ?? each),
        ...(study?.values ?? []),
      ].map(String);
      expect(known, step.title).toEqual(
        expect.arrayContaining(wordsOf(step).match(/−?\d+\.\d+/g) ?? []),
      );
    }
  });

  test.each(claimed.filter(({ claims }) => Object.keys(claims).length > 0))(
    "says in step $number what the solver gives",
    async (step) => {
      const result = await run(step.experiment);
      for (const [quoted, measure] of Object.entries(step.claims)) {
        expect(wordsOf(step)).toContain(quoted);
        const digits = quoted.split(".")[1]?.length ?? 0;
        expect(measure(result), quoted).toBeNear(Number(quoted.replace("−", "-")), {
          absolute: 0.5 * 10 ** -digits,
        });
      }
    },
  );
});

test.each([
  [1, "fades"],
  [2, "grows"],
  [4, "grows"],
  [5, "grows"],
])("in step %i of the lesson on patterns, the noise %s", async (number, fate) => {
  const { experiment } = lessonAt("#/lesson/patterns").lesson.steps[number - 1];
  const { scalars, warnings } = await run(experiment);
  expect(warnings).toEqual([]);
  if (fate === "fades") expect(scalars.largest).toBeCloseTo(3, 3);
  else expect(scalars.largest).toBeGreaterThan(5);
});

test("the lesson on fitting has the generated data that it says it has, and its intervals hold the truth", async () => {
  const { steps } = lessonAt("#/lesson/fitting").lesson;
  const truth = { s: 0.7, beta: 0.8, D: 0.5 };
  const [full, arch] = [3, 4].map((i) => steps[i].experiment.study.data);
  const made = (exact, seed) => withNoise(full.t.map(exact), 0.004, seed);
  expect(full.value).toBeNear(
    made((t) => massOfRod(truth, t), 1),
    { absolute: 5e-5 },
  );
  expect(arch.value).toBeNear(
    made((t) => (2 / Math.PI) * shareOfMode(truth, t), 2),
    { absolute: 5e-5 },
  );
  const { fit, warnings } = await run(steps[3].experiment);
  expect(warnings).toEqual([]);
  for (const [name, [from, to]] of Object.entries(fit.intervals))
    expect(truth[name]).toBeNear((from + to) / 2, { absolute: (to - from) / 2 });
  expect(fit.models[2].intervals.beta[0]).toBeGreaterThan(truth.beta);
});

test("the lesson on the Laplacian plots the points that it asks about", () => {
  for (const { experiment } of restoreLesson(BUILT_IN.laplacian).steps.slice(0, 2)) {
    const [from, to] = experiment.view.windows.result.x;
    expect(experiment.probes.filter(([x]) => from < x && x < to)).toHaveLength(2);
  }
});

test("a written lesson may give links, and leave out what it does not need", () => {
  const { title, steps } = restoreLesson({
    Steps: [{ experiment: "#/heat?s=1/3", prediction: { question: "Why?" } }],
  });
  expect([title, steps[0].experiment.params.s, steps[0].prediction]).toEqual([
    "",
    1 / 3,
    { question: "Why?", choices: [], answer: "" },
  ]);
});

test.each([
  [{ version: 2, steps: [], quiz: 1 }, /lesson was made by a newer version/],
  [
    { steps: [{ experiment: "#/heat" }, { experiment: "#/heat?s=2" }] },
    /In step 2: “Order in space” \(s\) must be/,
  ],
  [{ steps: [{ text: "Hello" }] }, /In step 1: It needs an "experiment"/],
  [{ steps: [{ experiment: "#/heat", txet: "" }] }, /Did you mean "text"/],
  [
    { steps: [{ experiment: "#/heat", prediction: { choices: ["a"], correct: 1 } }] },
    /index of a choice/,
  ],
  [{ steps: Array(101).fill({}) }, /101 steps, and the limit is 100/],
])("a bad lesson is refused with the cause: %#", (lesson, message) => {
  expect(() => restoreLesson(lesson)).toThrow(message);
});

test("a lesson's link says when it is damaged, unknown, or taken for an experiment", () => {
  const link = lessonLink(BUILT_IN.memory);
  expect(() => lessonAt(link.slice(0, -5))).toThrow(/damaged/);
  expect(() => lessonAt("#/lesson/memroy")).toThrow(/Did you mean "memory"/);
  expect(() => fromLink(link)).toThrow(/holds a lesson/);
});
