import { expect, test } from "vitest";
import { restore } from "../../src/experiment/restore.ts";
import { planOf } from "../../src/experiment/study/plan.ts";
import { run } from "../../src/library.ts";
import { modelOf } from "../../src/models/registry.ts";
import { studyFigure } from "../../src/ui/features/study/study-figure.ts";
import { valueText } from "../../src/ui/features/study/swept-text.ts";

/** The figure of a sweep whose runs give this function of what they set. */
function figureOf(study, l2Norm) {
  const experiment = restore({ model: "heat", study: { kind: "sweep", ...study } });
  const outcomes = planOf(experiment).map(({ changes }) => ({
    scalars: { l2Norm: l2Norm(changes) },
  }));
  return studyFigure(experiment, outcomes);
}

test("two numbers give a map with each run in its cell, in whatever order they were listed", () => {
  const study = { param: "s", values: [1, 0.25, 0.5], second: { param: "T", values: [20, 10] } };
  const { kind, x, y, values } = figureOf(study, ({ s, T }) => s + T);
  expect([kind, x.categories, y.categories]).toEqual(["map", ["0.25", "0.5", "1"], ["10", "20"]]);
  expect([...values]).toEqual([10.25, 10.5, 11, 20.25, 20.5, 21]);
});

test("a map explains its blank cells, if it has any", () => {
  const study = { param: "s", values: [0.5, 1], second: { param: "T", values: [1, 2] } };
  expect(figureOf(study, ({ s }) => s).note).not.toContain("blank");
  expect(figureOf(study, ({ s, T }) => (s * T < 2 ? s : NaN)).note).toContain("A blank cell");
});

test("a number and a choice give a line for each option, whichever comes first", () => {
  const [number, choice] = [{ param: "s", values: [1, 0.5] }, { param: "operator" }];
  for (const study of [
    { ...number, second: choice },
    { ...choice, second: number },
  ]) {
    const { traces } = figureOf(study, ({ s, operator }) => (operator === "integral" ? -s : s));
    expect(traces.map(({ name, x, y }) => [name, [...x], [...y]])).toEqual([
      ["Spectral", [0.5, 1], [0.5, 1]],
      ["Integral", [0.5, 1], [-0.5, -1]],
    ]);
  }
});

test("a stored sweep that names a key number by its label still plots that", async () => {
  const study = {
    kind: "sweep",
    param: "l",
    values: [0.4, 0.6],
    quantity: "Corner strength $c_0$",
  };
  const result = await run({ model: "vortex-polygon", params: { samples: 12 }, study });
  const { y, traces } = studyFigure(result.experiment, result.study);
  expect([y.title, traces[1].name]).toEqual(["Corner strength $c_0$, measured", "Theory"]);
});

test("a whole number keeps every digit", () => {
  const model = modelOf({ model: "vortex-corner" });
  expect([128002, 1000002].map((q) => valueText(model, "q", q))).toEqual(["128002", "1000002"]);
});
