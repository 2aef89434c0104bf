// Takes the gallery's pictures and the manual's from the built app, so from the solvers themselves.
// Name models to take only theirs, or `manual` to take only those in docs/pictures.
import { chromium, type Browser, type Page } from "@playwright/test";
import { models } from "../src/models/registry.ts";
import { launchOptions } from "./chromium.ts";
import { takeManualPictures } from "./manual/pictures.ts";
import { ICON_SIZES } from "./offline.ts";
import { writePresetPictures } from "./preset-pictures.ts";
import { serveApp } from "./served-app.ts";

/** The stage alone, at the size of a card's picture. */
const CARD_STYLE = `
  .stage { position: fixed; inset: 0; z-index: 50; border: 0 !important; grid-template-rows: minmax(0, 1fr); }
  .stage :is(.stage-head, .stage-foot, .axis-labels, .colour-bar, .figure figcaption) { display: none; }
  :is(.plot-pair, [data-square]) :is(.axis-title, .caveat, .time-mark, .xaxislayer-above, .yaxislayer-above) { display: none; }
  .plot-pair .plot { margin: 0 -16px -18px -53px; }`;

async function openPage(
  browser: Browser,
  address: string,
  options: Parameters<Browser["newPage"]>[0],
): Promise<Page> {
  const page = await browser.newPage(options);
  await page.addInitScript(`localStorage["fractoscope.tour"] = "seen"`);
  await page.goto(address);
  await page.waitForSelector(".stage");
  await page.waitForSelector("main[data-run=done]", { timeout: 120_000 });
  const pause = page.getByRole("button", { name: "Pause" });
  const isOfPlane = await page.locator(".stage [data-square]").isVisible();
  if (isOfPlane || (await page.getByRole("button", { name: "Keep going" }).isVisible())) {
    if (await pause.isVisible()) await pause.click();
    await page.getByRole("slider", { name: "Time", exact: true }).press("End");
  }
  if (await page.locator(".stage .plane").isVisible()) {
    const view = page.getByRole("button", { name: "View", exact: true });
    await view.click();
    await page.getByLabel("Surface").click();
    await view.press("Escape");
    await page.waitForSelector(".stage .space");
  }
  // A figure in space or of the plane, or a pair of maps, makes a better small picture than a plot does.
  if (!isOfPlane && (await page.locator(".stage :is(.space, .plot-pair)").count()) === 0)
    await page.keyboard.press("2");
  await page.addStyleTag({ content: CARD_STYLE });
  // Maps have detail in every pixel, and at the full size would outweigh the rest of the gallery.
  if ((await page.locator(".stage :is(.plot-pair, [data-square])").count()) > 0)
    await page.setViewportSize({ width: 560, height: 350 });
  await page.waitForTimeout(2000);
  return page;
}

async function takeIcons(browser: Browser, url: string): Promise<void> {
  for (const size of ICON_SIZES) {
    const icon = await browser.newPage({ viewport: { width: size, height: size } });
    await icon.goto(`${url}icon.svg`);
    await icon.screenshot({ path: `public/icon-${size}.png`, omitBackground: true });
  }
}

const chosen = process.argv.slice(2);
const app = await serveApp();
const browser = await chromium.launch(launchOptions());
try {
  for (const model of models) {
    const { id, card } = model;
    if (chosen.length > 0 && !chosen.includes(id)) continue;
    await writePresetPictures(model);
    for (const colorScheme of ["light", "dark"] as const) {
      const options = {
        viewport: { width: 960, height: 600 },
        colorScheme,
      };
      const page = await openPage(browser, `${app.url}#/${id}?${card.picture}`, options);
      await page.screenshot({ path: `public/gallery/${id}-${colorScheme}.png` });
      await page.close();
    }
  }
  if (chosen.length === 0) await takeIcons(browser, app.url);
  if (chosen.length === 0 || chosen.includes("manual")) await takeManualPictures(browser, app.url);
} finally {
  await browser.close();
  app.stop();
}
