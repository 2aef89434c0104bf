import AxeBuilder from "@axe-core/playwright";
import {
  addressed,
  drag,
  expect,
  expectFramed,
  keyNumber,
  restingInk,
  settled,
  test,
  type,
  visit,
  warnings,
} from "./lab.ts";

const STEP = "#/fisher?alpha=1&u0=x<0";

test("dragging α down turns a steady front into an exponential one @slow", async ({ page }) => {
  await visit(page, "#/fisher?alpha=2&u0=erfc(x/2)/2&T=20");
  await expect(keyNumber(page, "Speed of")).toHaveText(["2", /^1\.9/]);
  const before = await restingInk(page);
  expectFramed(before);
  await type(page, "Final time", "");
  await drag(page, "Order", 0, true);
  await expect(keyNumber(page, "Rate of").last()).toHaveText(/^3\.[0-5]/);
  await page.mouse.up();
  const after = await restingInk(page);
  expectFramed(after);
  expect(after.hash).not.toBe(before.hash);
  await expect(page.getByText("the front passed NL/20")).toBeVisible();
  await expect(page.locator("[data-figure=estimate] .js-line")).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the time can be scrubbed and played, and a link keeps it @slow", async ({ page }) => {
  await visit(page, STEP);
  const front = keyNumber(page, /^Front/).last();
  await expect(front).toHaveText(/^4685\d/);
  await type(page, "Time shown", "8");
  await expect(front).toHaveText(/^95\d\./);
  await addressed(page, ({ view }) => view?.time).toBe(8);
  await page.reload();
  await expect(front).toHaveText(/^95\d\./);
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.getByRole("textbox", { name: "Time shown" })).not.toHaveValue("8");
});

test("the fit window moves by pointer and by key", async ({ page }) => {
  await visit(page, "#/fisher?preset=paper-half&fitFrom=3&fitTo=7");
  const rate = keyNumber(page, "Rate of").last();
  await expect(rate).toHaveText(/^1\.942/);
  const [start, end] = ["start", "end"].map((name) =>
    page.getByRole("slider", { name: `Fit, ${name}` }),
  );
  const [from, to] = [await start.boundingBox(), await end.boundingBox()];
  await start.hover();
  await page.mouse.down();
  await page.mouse.move((from.x + to.x + to.width) / 2, from.y + 20, { steps: 4 });
  await page.mouse.up();
  await expect(rate).toHaveText(/^1\.9757/);
  await end.press("ArrowLeft");
  await addressed(page, ({ params }) => [params.fitFrom, params.fitTo]).toEqual([5, 6.9]);
});

test("a formula is typeset as it is typed, and a mistake is marked while the picture stays", async ({
  page,
}) => {
  await visit(page, STEP);
  const before = await restingInk(page);
  const field = page.getByRole("textbox", { name: "Initial density" });
  await field.fill("1 + sinn(x)");
  await expect(page.getByRole("alert")).toContainText("sin");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("sinn");
  expect(await restingInk(page)).toEqual(before);

  await field.fill("1/x");
  await expect(page.getByRole("alert")).toContainText("not finite at x = 0");
  await expect(page.locator("main")).toHaveAttribute("data-run", "failed");
  await expect(page.locator(".stage .space canvas")).toBeVisible();

  await field.fill("e^{−x²}");
  await expect(
    page.getByRole("group", { name: "Initial density, as it was read" }).locator("msup"),
  ).toHaveCount(2);
  await expect(keyNumber(page, "Rate of").first()).toHaveText("0.500000");
  await settled(page);
  await expect(page.getByRole("slider", { name: "Threshold" })).toBeHidden();
  await type(page, "Reaction", "u(1-u)(u-a)");
  await expect(page.getByRole("slider", { name: "Threshold" })).toBeVisible();
});

test("the operator passes from u to −u″, and shows its errors", async ({ page }) => {
  await visit(page, "#/line-operator");
  for (const [share, largest] of [
    [0, /^0\.99/],
    [1, /^1\.99/],
  ]) {
    await drag(page, "Order", share);
    await expect(keyNumber(page, "Largest size")).toHaveText([largest, largest]);
  }
  await page.getByRole("button", { name: "Error by number of nodes", exact: true }).click();
  await expect(page.locator("[data-figure=error-by-nodes] .point")).toHaveCount(11);
  await type(page, "Function", "sech(x)");
  await type(page, "Exact result", "exp(-x^2)");
  await expect(warnings(page)).toContainText("belongs to another function");
  await type(page, "Exact result", "");
  await expect(keyNumber(page, "Error, estimated").last()).toHaveText(/×10⁻¹/);
  await page.getByRole("radio", { name: "Every order" }).check();
  expectFramed(await restingInk(page));
});
