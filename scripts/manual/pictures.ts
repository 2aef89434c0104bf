/** Takes the pictures of the README, the tutorial and the how-to pages, by following those pages in the built app. */
import type { Browser, Locator, Page } from "@playwright/test";
import { HOW_TO_STEPS } from "./how-to.ts";
import { expect, Reader } from "./reader.ts";
import { followTutorial } from "./tutorial.ts";

const WINDOW = { width: 1280, height: 720 };
const TUTORIAL = "docs/tutorial.md";

async function readme(reader: Reader): Promise<void> {
  const { page } = reader;
  await page.setViewportSize({ width: 1120, height: 640 });
  const [controls, stage] = ["Parameters", "Stage"].map((name) =>
    page.getByRole("region", { name, exact: true }),
  );
  await page.goto("#/system?preset=spiral");
  const time = page.getByRole("textbox", { name: "Time shown" });
  await time.fill("700");
  await time.press("Enter");
  const view = page.getByRole("button", { name: "View", exact: true });
  await view.click();
  await page.getByLabel("Surface").click();
  await view.press("Escape");
  await reader.picture("readme-equation", stage, controls);
  await page.goto("#/vortex-polygon?preset=triangle&p=4&q=5");
  await expect(page.getByText("Each side has become 5 sides")).toBeVisible();
  await page.getByRole("button", { name: "The corner’s path", pressed: true }).click();
  await reader.picture("readme-vortex", stage, controls);
}

/** A rectangle as wide as all the parts together, and as tall as the first. */
async function cropAround(
  parts: Locator[],
  margin: number,
): Promise<{ x: number; y: number; width: number; height: number }> {
  const boxes = await Promise.all(
    parts.map((part) => part.evaluate((node) => node.getBoundingClientRect().toJSON() as DOMRect)),
  );
  const x = Math.min(...boxes.map(({ left }) => left)) - margin;
  const y = boxes[0].top - margin;
  const width = Math.max(...boxes.map(({ right }) => right)) + margin - x;
  const height = boxes[0].bottom + margin - y;
  return { x, y, width, height };
}

async function takePicture(page: Page, name: string, parts: Locator[]): Promise<void> {
  await page.waitForSelector("main[data-run=done]", { timeout: 120_000 });
  await page.mouse.move(0, 0);
  // A focus ring would distract, but a button that has opened something must keep its focus.
  for (const focused of await page.locator(":focus:not([aria-expanded=true])").all())
    await focused.blur();
  // Plots are drawn in full only once they have come to rest.
  await page.waitForTimeout(2500);
  const isLab = await page.locator(".stage").isVisible();
  const clip = parts.length > 0 ? await cropAround(parts, isLab ? 0 : 12) : undefined;
  await page.screenshot({ path: `docs/pictures/${name}.webp`, type: "webp", quality: 88, clip });
}

export async function takeManualPictures(browser: Browser, url: string): Promise<void> {
  const steps = { "README.md": readme, [TUTORIAL]: followTutorial, ...HOW_TO_STEPS };
  for (const [path, follow] of Object.entries(steps)) {
    const page = await browser.newPage({ viewport: WINDOW, baseURL: url, serviceWorkers: "block" });
    if (path !== TUTORIAL) await page.addInitScript(`localStorage["fractoscope.tour"] = "seen"`);
    await page.goto("#/");
    await follow(new Reader(page, path, (name, parts) => takePicture(page, name, parts)));
    await page.close();
  }
}
