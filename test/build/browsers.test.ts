import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import stylelint from "stylelint";
import { expect, onTestFinished, test } from "vitest";
import { newerFeaturesIn } from "../../scripts/newer-features.ts";
import { OLDEST_BROWSERS } from "../../scripts/oldest-browsers.ts";

test("the lint finds the functions that an oldest browser lacks, by their types", () => {
  const folder = mkdtempSync(join(tmpdir(), "fractoscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "a.ts");
  writeFileSync(
    file,
    `export function use(context: CanvasRenderingContext2D | null, form: HTMLFormElement) {
      context?.reset();
      form.reset();
      form.checkVisibility();
      const { canParse } = URL;
      requestIdleCallback(() => [canParse, new Float64Array(1).toReversed()]);
      return Promise.withResolvers();
    }`,
  );
  const uses = newerFeaturesIn([file], { lib: ["lib.esnext.d.ts", "lib.dom.d.ts"], types: [] });
  expect(uses.map(({ feature }) => feature)).toEqual([
    "CanvasRenderingContext2D.reset",
    "Element.checkVisibility",
    "URL.canParse_static",
    "Window.requestIdleCallback",
    "Promise.withResolvers",
  ]);
  expect(uses[0]).toMatchObject({
    place: `${file}:2`,
    lacking: ["safari 16.4", "safari_ios 16.4"],
  });
});

test("the lint finds the styles that an oldest browser lacks", async () => {
  const code = "a:has(b) { color: red; field-sizing: content; }";
  const { results } = await stylelint.lint({ code, codeFilename: "src/a.css" });
  expect(results[0].warnings.map(({ text }) => text)).toEqual([
    expect.stringContaining("field-sizing"),
  ]);
});

test("the README states the oldest browsers", () => {
  const [line] = /^- .*Safari[^]*?\.\s/m.exec(readFileSync("README.md", "utf8"));
  for (const { version } of OLDEST_BROWSERS) expect(line).toContain(version);
});
