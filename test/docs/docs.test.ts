import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { pagePath, withParameterTable } from "../../scripts/parameter-table.ts";
import { sourceInText } from "../../src/experiment/file.ts";
import { LIMITS } from "../../src/experiment/limits.ts";
import { linkTo } from "../../src/experiment/link-to.ts";
import { pageOf } from "../../src/experiment/route.ts";
import { FORMULA_LIMITS } from "../../src/formula/limits.ts";
import { fromLink, run } from "../../src/library.ts";
import { models } from "../../src/models/registry.ts";

const docs = readdirSync("docs", { recursive: true }).filter((path) => path.endsWith(".md"));
const pages = ["README.md", ...docs.map((path) => `docs/${path}`)].map((path) => ({
  path,
  text: readFileSync(path, "utf8"),
}));
const found = (pattern) =>
  pages.flatMap(({ path, text }) =>
    [...text.matchAll(pattern)].map(([, example]) => ({ path, example })),
  );

const folder = mkdtempSync(join(tmpdir(), "fractoscope-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(models)("the parameter table of $id is current: npm run reference", async (model) => {
  const page = readFileSync(pagePath(model), "utf8");
  expect(page).toBe(await withParameterTable(page, model));
});

test("every written link opens, and every page that is linked to is there", () => {
  const links = found(/[`"](#\/[a-z-]{3,}[^`"]*[^`"/])[`"]/g).map(({ example }) => example);
  const opened = links.filter((link) => ["lab", "lesson", "embed"].includes(pageOf(link)));
  expect(opened.length).toBeGreaterThan(10);
  for (const link of opened) expect(linkTo(sourceInText(link))).toMatch(/^#\//);
  for (const { path, example } of found(/\]\(([^)#:]+)(?:#[^)]*)?\)/g))
    expect(existsSync(join(dirname(path), example)), `${path}: ${example}`).toBe(true);
  for (const path of docs) expect(pages[0].text).toContain(`(docs/${path})`);
});

test.each(found(/```json\n([^`]+)```/g))("the document in $path runs", async ({ example }) => {
  const link = linkTo(sourceInText(example));
  if (pageOf(link) === "lesson") return;
  const { scalars, study = [] } = await run(fromLink(link));
  expect(Object.values(scalars).some(Number.isFinite)).toBe(true);
  expect(study.filter(({ failure }) => failure)).toEqual([]);
});

// manual.test.ts runs those of the how-to pages, which need their files, and of which some are mistakes.
const commands = found(/^npx fractoscope (run .*)$/gm).filter(
  ({ path }) => !path.includes("how-to"),
);

test.each(commands)("the command $example works", ({ example }) => {
  const line = `node "${resolve("dist/lib/cli.js")}" ${example}`;
  expect(spawnSync(line, { shell: true, cwd: folder, encoding: "utf8" })).toMatchObject({
    status: 0,
  });
});

test("the table of limits has the limits", () => {
  const numbers = readFileSync("docs/limits.md", "utf8")
    .match(/\d[\d,]*/g)
    .map((text) => Number(text.replaceAll(",", "")));
  const { linkBytes, fileBytes, shortestSide, strokeNumber, ...counts } = LIMITS;
  const stated = [
    linkBytes / 1e6,
    fileBytes / 1e6,
    1 / shortestSide,
    strokeNumber,
    ...Object.values({ ...counts, ...FORMULA_LIMITS }),
  ];
  expect(numbers).toEqual(expect.arrayContaining(stated));
});
