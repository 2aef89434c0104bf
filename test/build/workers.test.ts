/** The built scripts of the app's workers. `scripts/worker-chunks.ts` says why their shape matters. */
import { init, parse } from "es-module-lexer";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";

const FOLDER = "dist/app/assets";

await init;
const scripts = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".js"))
  .map((name) => {
    const code = readFileSync(join(FOLDER, name), "utf8");
    const [imports, exports] = parse(code);
    return { name, code, exports, imports: imports.flatMap(({ n }) => (n ? [basename(n)] : [])) };
  });
const entries = scripts.flatMap(({ code }) =>
  [...code.matchAll(/new Worker\((?:new URL\()+["'`]([^"'`]+)/g)].map(([, url]) => basename(url)),
);

test("the build starts one worker for each file in the workers folder", () => {
  expect(new Set(entries).size).toBe(readdirSync("workers").length);
});

test("no script imports a worker's entry, which WebKit would then run a second time", () => {
  for (const entry of entries) {
    const importers = scripts.filter(({ imports }) => imports.includes(entry));
    expect(importers.map(({ name }) => name)).toEqual([]);
    expect(scripts.find(({ name }) => name === entry).exports).toEqual([]);
  }
});
