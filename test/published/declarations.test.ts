import katex from "katex";
import { describe, expect, test } from "vitest";
import { fromLink, toLink } from "../../src/experiment/link.ts";
import { rowsOf } from "../../src/experiment/verify/choose.ts";
import { experimentOfFigure, experimentOfRow } from "../../src/experiment/verify/lab-link.ts";
import { planOfRow, runsOf, secondsOf } from "../../src/experiment/verify/plan.ts";
import { numbersOf } from "../../src/published/verdict.ts";
import { planOf } from "../../src/experiment/study/plan.ts";
import { viewsOf } from "../../src/contract/model.ts";
import { modelOf } from "../../src/models/registry.ts";
import { sources } from "../../src/published/sources.ts";
import { rowsIn } from "./printed.ts";

function expectOpens(experiment) {
  expect(fromLink(toLink(experiment))).toEqual(experiment);
  expect(planOf(experiment).flatMap(({ failure }) => failure ?? [])).toEqual([]);
  const { params, probes, view: { stage, plots = [] } = {} } = experiment;
  const views = viewsOf(modelOf(experiment), params, probes).map(({ id }) => id);
  expect(views).toEqual(expect.arrayContaining(stage ? [stage, ...plots] : plots));
}

describe.each(sources)("$id", (source) => {
  test("all its mathematics typesets", () => {
    const texts = [];
    JSON.stringify(source, (_, value) => (typeof value === "string" && texts.push(value), value));
    for (const parts of texts.map((text) => text.split("$"))) {
      expect(parts.length % 2, parts.join("$")).toBe(1);
      for (const tex of parts.filter((_, i) => i % 2 === 1))
        katex.renderToString(tex, { strict: "ignore" });
    }
  });

  test("only the rows expected to are barred, and the others open in the lab", () => {
    for (const row of rowsOf([source])) {
      const { barred, runs } = planOfRow(row);
      const expected = ["too-large", "no-counterpart"].find((each) => each === row.expected);
      expect(barred?.verdict, row.label).toBe(expected);
      for (const { printed } of numbersOf(row)) expect(printed).toMatch(/^-?\d+(\.\d+)?(e-?\d+)?$/);
      if (runs.length > 0) expectOpens(experimentOfRow(row, row.label));
    }
  });

  test.each(source.figures)("$name opens in the lab", (figure) => {
    expectOpens(experimentOfFigure(figure, figure.name));
  });
});

test("a row opens as a study of its own runs", () => {
  expect(experimentOfRow(rowsIn("thesis/4.1")[0], "")).toMatchObject({
    params: { method: "backward-euler", beta: 0.5, h: 1 / 5000 },
    study: { kind: "convergence", param: "dt", values: [0.01, 0.005, 0.0025, 0.001] },
  });
  expect(experimentOfRow(rowsIn("vortex/2")[0], "").study).toMatchObject({
    kind: "sweep",
    param: "l",
    quantity: "error",
  });
});

test("the quick rows are estimated at under a minute on one core", () => {
  expect(secondsOf(runsOf(rowsOf(sources).filter(({ quick }) => quick)), 1)).toBeLessThan(60);
});
