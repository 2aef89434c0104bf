import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { sources } from "../../src/published/sources.ts";
import { addressed, expect, settled, test, visit } from "./lab.ts";

const card = (page, address) => page.locator(`[id="${address}"]`);

const coloursIn = (place) =>
  place.locator("canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

/** Ends a test: it removes all but this table or figure and its source's misprints, to spare axe the repeats. */
async function expectAccessible(page, address) {
  const { width } = page.viewportSize();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    width,
  );
  await page
    .locator(
      `.source:not(:has([id="${address}"])), .table-card:not([id="${address}"]), .figure-card:not([id="${address}"])`,
    )
    .evaluateAll((all) => all.forEach((each) => each.remove()));
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

test("a table is computed on request, without three or Plotly, and a row opens in the lab", async ({
  page,
}) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await visit(page, "#/published/dissertation/III.1");
  const table = card(page, "dissertation/III.1");
  await expect(table).toBeInViewport();
  await expect(table.locator(".ours").first()).toHaveText("");
  expect(loaded.filter((url) => /solver/.test(url))).toEqual([]);

  const button = table.getByRole("button", { name: /all of .* ≈ \d+ s/ });
  await button.press("Enter");
  await expect(table.getByText("Reproduced")).toHaveCount(3);
  await expect(table.locator(".ours").first()).toHaveText("1.13×10⁻³");
  await expect(button).toBeFocused();
  await settled(page);
  expect(loaded.filter((url) => /Lab-|plotly/.test(url))).toEqual([]);

  await table.getByRole("link").nth(1).click();
  await addressed(page).toMatchObject({ model: "heat", params: { s: 0.5 }, study: { param: "h" } });
  await expect(table).toBeHidden();
  await expect(page.getByRole("table", { name: "Errors" })).toContainText(
    /as Lei \(2018\) measures it.*0\.00121/s,
  );
  await page.goBack();
  await expect(table).toBeInViewport();
  await expect(table.getByText("Reproduced")).toHaveCount(3);
  await expectAccessible(page, "dissertation/III.1");
});

test("on a dark phone, a slow row shows its progress and stops, and neither it nor a failed one loses another @slow", async ({
  page,
  context,
}) => {
  await context.route(/second-mode/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "throw new Error('Broken.')" }),
  );
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, "#/published");
  const [quick, , , slow] = await card(page, "vortex/1").getByRole("listitem").all();
  await slow.getByRole("button", { name: /Compute .* min/ }).click();
  await expect(page.locator("main")).toHaveAttribute("data-run", "running");
  await expect(slow.getByRole("progressbar")).toBeVisible();
  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await expect(slow).toHaveCount(0);
  await page.goBack();
  await expect(slow.getByRole("progressbar")).toBeVisible();
  await quick.getByRole("button", { name: "Compute" }).click();
  await slow.getByRole("button", { name: "Stop" }).click();
  await expect(quick.getByText("Reproduced")).toBeVisible();
  await settled(page);

  await card(page, "whole-line/figure-1").getByRole("button", { name: "Compute" }).click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page.locator("main")).toHaveAttribute("data-run", "failed");
  await expect(quick.getByText("Reproduced")).toBeVisible();

  await page.getByRole("button", { name: "Compute the quick rows" }).click();
  await page.getByRole("button", { name: "Stop all", exact: true }).click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expectAccessible(page, "whole-line/figure-1");
});

test("a figure is drawn on request, and exports as it is shown", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await visit(page, "#/published/dissertation/figures/III.3");
  const figure = card(page, "dissertation/figures/III.3");
  await expect(figure).toBeInViewport();
  await expect(figure.locator("canvas")).toHaveCount(0);
  await figure.getByRole("button", { name: /^Draw/ }).dblclick();
  await expect(figure.locator(".plate")).toHaveAttribute("aria-busy", "false");
  expect(await coloursIn(figure)).toBeGreaterThan(50);
  expect(loaded.filter((url) => /Lab-|plotly|renderer/.test(url))).toEqual([]);

  // A repeat that is stopped loses nothing.
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await figure.getByRole("button", { name: /^Repeat/ }).press("Enter");
  await figure.getByRole("button", { name: /^Stop/ }).press("Enter");

  await figure.getByRole("button", { name: /^Export/ }).click();
  const dialog = page.getByRole("dialog");
  async function saved() {
    const download = page.waitForEvent("download");
    await dialog.getByRole("button", { name: "Download" }).click();
    return readFileSync(await (await download).path(), "utf8");
  }
  await dialog.getByLabel("Format").selectOption({ label: "SVG" });
  const svg = await saved();
  expect(svg).toContain("Lei (2018), Figure III.3");
  expect(svg).toContain("Balanced rule");
  await dialog.getByText("Data", { exact: true }).click();
  const [header, first, ...rest] = (await saved()).trim().split("\n");
  expect(header).toBe("panel,curve,x,y,z,link,title,warnings");
  expect(first).toMatch(/^s = 0.25,Logarithmic rule \(Remark III.4\),0.001,0\.\d+,,http/);
  expect(rest).toHaveLength(6 * 37 - 1);
  await page.keyboard.press("Escape");
  await expectAccessible(page, "dissertation/figures/III.3");
});

for (const { id, figures } of sources) {
  test(`every figure of ${id} is drawn on a phone, and can be exported @slow`, async ({ page }) => {
    test.setTimeout(400_000);
    await page.setViewportSize({ width: 390, height: 800 });
    await visit(page, `#/published/${id}/figures`);
    await card(page, id)
      .getByRole("button", { name: /^Draw all/ })
      .click();
    const plates = card(page, id).locator('.plate[aria-busy="false"]');
    await expect(plates).toHaveCount(figures.length, { timeout: 380_000 });
    await expect(page.getByRole("alert")).toHaveCount(0);
    for (const plate of await plates.all()) expect(await coloursIn(plate)).toBeGreaterThan(50);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    for (const button of await page.getByRole("button", { name: /^Export/ }).all()) {
      await button.press("Enter");
      await expect(page.getByRole("dialog").locator("canvas")).toBeVisible();
      await page.keyboard.press("Escape");
    }
  });
}
