/** What a visitor waits for, measured in Chromium on the production build. */
import type { Page } from "@playwright/test";
import { isInUse } from "../src/contract/formulas.ts";
import { defaultParams } from "../src/experiment/experiment.ts";
import { models } from "../src/models/registry.ts";
import { inChromium, open } from "./browser.ts";
import { median, type Row } from "./measure.ts";
import { slowHost } from "./slow-host.ts";

const MOVES = 21;
/** A page that asks for no script for this long has them all. */
const QUIET_MS = 2500;

interface Loading {
  /** The time of the `first-picture` mark. The gallery has none. */
  ms: number;
  /** Kilobytes of script that the page and its worker asked for before that mark, and in all. */
  early: number;
  all: number;
}

async function loading(page: Page, address: string): Promise<Loading> {
  const host = await slowHost();
  try {
    await open(page, host.url + new URL(address).hash);
    // Plotly and the dialogs load once the page is idle.
    for (let count = 0; count < host.scripts.length; await page.waitForTimeout(QUIET_MS))
      count = host.scripts.length;
    const [origin, ms] = await page.evaluate(() => [
      performance.timeOrigin,
      performance.getEntriesByName("first-picture")[0]?.startTime ?? NaN,
    ]);
    const before = (time: number): number =>
      host.scripts.reduce((sum, { at, bytes }) => sum + (at < time ? bytes : 0), 0) / 1000;
    return { ms, early: before(origin + ms), all: before(Infinity) };
  } finally {
    host.stop();
  }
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
    // Each move starts from rest. `drag.ts` measures moves without a break.
    await page.waitForTimeout(600);
    const elapsed = await slider.evaluate(
      (input: HTMLInputElement, share) =>
        new Promise<number>((resolve, reject) => {
          const start = performance.now();
          const numbers = document.querySelector(".numbers") as Element;
          // A value that merely goes, as the last run's estimate does, is no new data.
          const cells = numbers.getElementsByTagName("td");
          const known = new Set(["–", ...[...cells].map((cell) => cell.textContent)]);
          setTimeout(reject, 10_000, new Error("The slider changed no key number."));
          new MutationObserver((_, observer) => {
            if ([...cells].every((cell) => known.has(cell.textContent))) return;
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

export function rows(): AsyncGenerator<Row> {
  return inChromium(async function* (inPage) {
    const gallery = await inPage(loading, "");
    yield { name: "Gallery scripts, gzip", unit: "kB", measured: gallery.all, target: 150 };
    let largest = 0;
    for (const { id } of models) {
      const { ms, early, all } = await inPage(loading, id);
      largest = Math.max(largest, all);
      const name = `Scripts before the first picture, ${id}`;
      yield { name, unit: "kB", measured: early, target: 550 };
      yield { name: `First picture at 10 Mbit/s, ${id}`, unit: "ms", measured: ms };
    }
    const name = "Lab scripts in all, gzip, the largest model";
    yield { name, unit: "kB", measured: largest, target: 1000 };
    for (const model of models) {
      const { id, parameters } = model;
      const hasOperator =
        "operator" in parameters && isInUse(parameters, defaultParams(model), "operator");
      const operators = hasOperator && "s" in parameters ? ["spectral", "integral"] : [undefined];
      for (const operator of operators) {
        yield {
          name: `Slider to new data, ${id}${operator ? `, ${operator}` : ""}`,
          unit: "ms",
          measured: await inPage(sliderMilliseconds, operator ? `${id}?operator=${operator}` : id),
          target: operator === "integral" ? 100 : 50,
        };
      }
    }
  });
}
