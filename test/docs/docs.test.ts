import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pagePath, withParameterTable } from "../../scripts/parameter-table.ts";
import { fromText } from "../../src/experiment/file.ts";
import { models } from "../../src/models/registry.ts";

const pages = readdirSync("docs", { recursive: true })
  .filter((path) => path.endsWith(".md"))
  .map((path) => `docs/${path}`);

test.each(models)("the parameter table of $id is current: npm run reference", async (model) => {
  const page = readFileSync(pagePath(model), "utf8");
  expect(page).toBe(await withParameterTable(page, model));
});

test("every experiment and written link in the docs opens", () => {
  const text = ["README.md", ...pages].map((path) => readFileSync(path, "utf8")).join("\n");
  const examples = [
    ...text.matchAll(/```json\n([^`]+)```|[`"](#\/(?!published)[a-z-]{3,}[^`"]*)[`"]/g),
  ];
  expect(examples.length).toBeGreaterThan(3);
  for (const [, file, link] of examples) expect(fromText(file ?? link).version).toBe(1);
});
