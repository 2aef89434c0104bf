/** A sweep on the page's pool of workers, beside the same sweep with one worker. */
import { chromium, type Browser } from "@playwright/test";
import { launchOptions, STUB_DRAWING } from "../scripts/chromium.ts";
import { serveApp } from "../scripts/served-app.ts";
import { toLink } from "../src/library.ts";
import { median, type Row } from "./measure.ts";

const EXPERIMENT = {
  model: "allen-cahn",
  params: { domain: "interval", h: 1 / 2048, eps2: 0.05, T: 40 },
  view: { plots: [] },
};

async function sweepMilliseconds(browser: Browser, url: string, cores: number): Promise<number> {
  const page = await browser.newPage();
  await page.addInitScript(STUB_DRAWING);
  await page.addInitScript(
    `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`,
  );
  await page.goto(toLink(EXPERIMENT, url));
  await page.waitForSelector("main[data-run=done]", { timeout: 120_000 });
  await page.getByRole("button", { name: "Study" }).click();
  await page.getByRole("textbox", { name: "Values" }).fill("0.3 to 0.65 in 8");
  await page.getByRole("button", { name: "Run the study" }).click();
  const start = performance.now();
  await page.waitForSelector("main[data-run=done] .sweep", { timeout: 120_000 });
  const elapsed = performance.now() - start;
  await page.close();
  return elapsed;
}

export async function* rows(): AsyncGenerator<Row> {
  const app = await serveApp();
  const browser = await chromium.launch(launchOptions());
  try {
    const times: number[][] = [[], []];
    for (let run = 0; run < 6; run++)
      times[run % 2].push(await sweepMilliseconds(browser, app.url, 1 + (run % 2)));
    const [serial, measured] = times.map(median);
    yield {
      name: "A sweep of eight runs, on two workers",
      unit: "ms",
      measured,
      target: Math.round(0.65 * serial),
      baseline: { name: "one worker", measured: serial },
    };
  } finally {
    await browser.close();
    app.stop();
  }
}
