import AxeBuilder from "@axe-core/playwright";
import { addressed, expect, settled, test, visit } from "./lab.ts";

const card = (page, address) => page.locator(`[id="${address}"]`);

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
  await page.goBack();
  await expect(table).toBeInViewport();
  await expect(table.getByText("Reproduced")).toHaveCount(3);
});

test("a slow row shows its progress and stops, and neither it nor a failed one loses another", async ({
  page,
  context,
  faults,
}) => {
  await context.route(/second-mode/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "throw new Error('Broken.')" }),
  );
  await visit(page, "#/published");
  const [quick, , , slow] = await card(page, "vortex/1").getByRole("listitem").all();
  await slow.getByRole("button", { name: /Compute .* min/ }).click();
  await expect(page.locator("main")).toHaveAttribute("data-run", "running");
  await expect(slow.getByRole("progressbar")).toBeVisible();
  await quick.getByRole("button", { name: "Compute" }).click();
  await slow.getByRole("button", { name: "Stop" }).click();
  await expect(quick.getByText("Reproduced")).toBeVisible();
  await settled(page);

  await card(page, "whole-line/figure-1").getByRole("button", { name: "Compute" }).click();
  await expect(page.getByRole("alert")).toHaveText("Broken.");
  await expect(page.locator("main")).toHaveAttribute("data-run", "failed");
  await expect(quick.getByText("Reproduced")).toBeVisible();

  await page.getByRole("button", { name: "Compute the quick rows" }).click();
  await page.getByRole("button", { name: "Stop all", exact: true }).click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  expect(faults).toEqual([]);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`axe finds nothing, and nothing overflows, in the ${colorScheme} theme at ${width} px`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await visit(page, "#/published");
    await card(page, "whole-line/1").getByRole("button", { name: "Compute all" }).click();
    await expect(card(page, "whole-line/1").getByText("Within a bound")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    // The other sources are made of the same parts, and would take axe several times as long.
    await page
      .locator(".source:not(#whole-line)")
      .evaluateAll((all) => all.forEach((each) => each.remove()));
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}
