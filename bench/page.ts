/** What a visitor waits for, measured in Chromium on the production build. */
import { chromium, type Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { models } from "../src/models/registry.ts";
import { launchOptions } from "../scripts/chromium.ts";
import { serveApp } from "../scripts/served-app.ts";
import { median, type Row } from "./measure.ts";

const MOVES = 21;

async function open(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.waitForSelector("main[data-run=done]", { timeout: 120_000 });
  await page.waitForLoadState("networkidle");
}

async function scriptKilobytes(page: Page, address: string): Promise<number> {
  const bodies: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".js")) bodies.push(response.body());
  });
  await open(page, address);
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

/** Holds the first slider, and times each move until the key numbers in the page have changed. */
async function sliderMilliseconds(page: Page, address: string): Promise<number> {
  await open(page, address);
  if (await page.getByRole("button", { name: "Pause" }).isVisible())
    await page.keyboard.press("Space");
  const slider = page.locator(".parameters .slider").first();
  await slider.dispatchEvent("pointerdown");
  const times: number[] = [];
  for (let move = 0; move < MOVES; move++) {
    // Drawing is left to finish between moves: without a graphics card it takes every core.
    await page.waitForTimeout(600);
    const elapsed = await slider.evaluate(
      (input: HTMLInputElement, share) =>
        new Promise<number>((resolve, reject) => {
          const start = performance.now();
          const numbers = document.querySelector(".numbers tbody") as Element;
          // A row that merely goes, as the last run's estimate does, is no new data.
          const rows = new Set([...numbers.children].map((row) => row.textContent));
          setTimeout(reject, 10_000, new Error("The slider changed no key number."));
          new MutationObserver((_, observer) => {
            if ([...numbers.children].every((row) => rows.has(row.textContent))) return;
            observer.disconnect();
            resolve(performance.now() - start);
          }).observe(numbers, { subtree: true, characterData: true, childList: true });
          Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(
            input,
            share * Number(input.max),
          );
          input.dispatchEvent(new Event("input", { bubbles: true }));
        }),
      0.2 + (0.7 * move) / MOVES,
    );
    times.push(elapsed);
  }
  return median(times);
}

export async function* rows(): AsyncGenerator<Row> {
  const app = await serveApp();
  const browser = await chromium.launch(launchOptions());
  async function inPage(measure: typeof scriptKilobytes, route: string): Promise<number> {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    return measure(page, `${app.url}#/${route}`).finally(() => page.close());
  }
  try {
    yield {
      name: "Gallery scripts, gzip",
      unit: "kB",
      measured: await inPage(scriptKilobytes, ""),
      target: 150,
    };
    const sizes: number[] = [];
    for (const { id } of models) sizes.push(await inPage(scriptKilobytes, id));
    yield {
      name: "Lab scripts, gzip, the largest model",
      unit: "kB",
      measured: Math.max(...sizes),
      target: 1000,
    };
    for (const { id, parameters } of models) {
      const operators = "operator" in parameters ? ["spectral", "integral"] : [undefined];
      for (const operator of operators) {
        yield {
          name: `Slider to new data, ${id}${operator ? `, ${operator}` : ""}`,
          unit: "ms",
          measured: await inPage(sliderMilliseconds, operator ? `${id}?operator=${operator}` : id),
          target: operator === "integral" ? 100 : 50,
        };
      }
    }
  } finally {
    await browser.close();
    app.stop();
  }
}
