import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromPreset } from "../../src/experiment/experiment.ts";
import { shapesOf } from "../../src/experiment/export/shapes.ts";
import { fromLink } from "../../src/experiment/link.ts";
import { restore } from "../../src/experiment/restore.ts";
import { SetupCache } from "../../src/experiment/setup-cache.ts";
import { loadSolver } from "../../src/experiment/load-solver.ts";
import { viewsOf } from "../../src/contract/model.ts";
import { models } from "../../src/models/registry.ts";
import { finish } from "../../src/numerics/task.ts";
import { expectTypesets } from "../typesets.ts";

const cache = new SetupCache();

function expectOutputs({ series, states, shapes }, solution) {
  // Only a cycle depends on the solution.
  const expected = series.filter((name) => name !== "cycle" || name in solution.series);
  expect(Object.keys(solution.series)).toEqual(expected);
  expect(series).toEqual(expect.arrayContaining(states));
  expect(Object.keys(shapesOf({ result: solution, field: solution.field }))).toEqual(shapes);
}

/** A study's table has one column for a name, so a key number must not take that of another number. */
function expectNamedKeyNumbers(updates, { scalars }) {
  const last = (kind) => updates.findLast((update) => update.kind === kind)?.readouts ?? [];
  const readouts = [...last("report"), ...last("frame")];
  expect(new Set(readouts.map(({ name }) => name)).size).toBe(readouts.length);
  for (const { name, measured } of readouts) {
    expect(name).toMatch(/^[a-z]\w*$/i);
    if (typeof scalars[name] === "number" && typeof measured === "number")
      expect([name, measured]).toEqual([name, scalars[name]]);
  }
}

describe.each(models)("$id", (model) => {
  test("its mathematics typesets, and the gallery has its pictures", () => {
    expectTypesets(model);
    for (const theme of ["light", "dark"]) {
      expect(existsSync(`public/gallery/${model.id}-${theme}.png`)).toBe(true);
    }
  });

  test("it has three things to try, and each opens", () => {
    const opened = model.explanation.tries.map(({ query }) => fromLink(`#/${model.id}?${query}`));
    expect(new Set(opened.map(({ params }) => JSON.stringify(params))).size).toBe(3);
  });

  test.each(model.presets)(
    "the preset $id delivers just the declared views and outputs, with texts that typeset",
    async (preset) => {
      const whole = restore(fromPreset(model, preset));
      const { params, probes } = restore({ ...whole, params: model.coarsen(whole.params) });
      expectTypesets(model.equation(params).map((tex) => `$${tex}$`));

      const solver = await loadSolver(model);
      const context = { cache, probes, draws: true, preview: false };
      const updates = [...solver.solve(params, context)];
      const solution = finish(solver.solve(params, context));
      const estimate = solver.estimate && finish(solver.estimate(params, context, solution));
      if (estimate) updates.push(estimate);
      if (solver.frame) updates.push(finish(solver.frame(params, context)));
      expectTypesets(updates);
      expectOutputs(model.outputs(params, probes), solution);
      expectNamedKeyNumbers(updates, solution);
      const delivered = new Set(updates.flatMap(({ figures = [] }) => figures.map(({ id }) => id)));
      expect([...delivered].sort()).toEqual(
        viewsOf(model, params, probes)
          .map(({ id }) => id)
          .sort(),
      );
    },
  );
});
