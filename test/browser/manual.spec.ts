import { HOW_TO_STEPS } from "../../scripts/manual/how-to.ts";
import { Reader } from "../../scripts/manual/reader.ts";
import { followTutorial } from "../../scripts/manual/tutorial.ts";
import { STUB_DRAWING } from "../../scripts/chromium.ts";
import { expect, test } from "./lab.ts";

test.use({ viewport: { width: 1280, height: 720 }, actionTimeout: 30_000 });

async function follow(page, path, steps) {
  await page.addInitScript(STUB_DRAWING);
  await page.goto("#/");
  const reader = new Reader(page, path);
  await steps(reader);
  expect(reader.unmetLabels).toEqual([]);
}

test.describe("on a first visit", () => {
  test.use({ isFirstVisit: true });

  test("the tutorial can be followed by its labels, and gives its numbers", ({ page }) =>
    follow(page, "docs/tutorial.md", followTutorial));
});

for (const [path, steps] of Object.entries(HOW_TO_STEPS))
  test(`${path} can be followed by its labels, and gives its numbers @slow`, ({ page }) =>
    follow(page, path, steps));
