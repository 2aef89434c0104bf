import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { restoreParams } from "../../src/experiment/restore-params.ts";
import { SetupCache } from "../../src/experiment/setup-cache.ts";
import { finish } from "../../src/numerics/task.ts";
import { samplesOf } from "../../src/simulation/samples.ts";

mkdirSync("test-results", { recursive: true });
const folder = mkdtempSync(resolve("test-results/example-"));
afterAll(() => rmSync(folder, { recursive: true }));

const blocks = [...readFileSync("docs/architecture.md", "utf8").matchAll(/```ts\n([^]+?)```/g)];
const files = ["definition.ts", "solver.ts"].map((name, i) => {
  const fromHere = (_, path) => `"${join("../../src/models/growth", path)}"`;
  writeFileSync(join(folder, name), blocks[i][1].replace(/"(\.\.\/[^"]+)"/g, fromHere));
  return join(folder, name);
});

test("the model in the docs compiles as the source does", () => {
  const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
  const program = ts.createProgram(files, options);
  const faults = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});

test("it solves its equation, and takes a constant, a change and a time", async () => {
  const [{ growth }, { solver }] = await Promise.all(files.map((file) => import(file)));
  const changes = [{ t: 0.5, set: { c: -1 } }];
  const params = restoreParams(growth, {
    f: "c u",
    constants: { c: 0 },
    changes,
    dt: 0.002,
    times: [0.333],
  });
  const context = { cache: new SetupCache(), probes: [[0]], draws: true, preview: false };
  // At s = 1/2 the datum spreads as the Cauchy kernel, whose height is 1/(1 + t).
  const { probes, scalars } = finish(solver.solve(params, context));
  expect([probes[0].u, scalars.mass]).toBeNear([Math.exp(-0.5) / 2, Math.PI * Math.exp(-0.5)], {
    relative: 2e-3,
  });
  const { samples } = finish(samplesOf(solver, params, context)).series;
  expect(samples.probe1).toBeNear([1 / 1.333], { relative: 1e-3 });
  expect([...solver.solve(params, context)].at(-1).figures.map(({ id }) => id)).toEqual([
    "profile",
  ]);
});
