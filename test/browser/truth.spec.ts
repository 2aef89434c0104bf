/** What is shown is what its label says. */
import {
  addressed,
  drag,
  expect,
  inViewMenu,
  keyNumber,
  measured,
  restingInk,
  settled,
  test,
  type,
  visit,
  warnings,
} from "./lab.ts";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

test("a description goes when it has become false, and offers the way back", async ({ page }) => {
  await visit(page, "#/vortex-polygon");
  const notes = page.locator(".notes");
  await type(page, "Sides", "7");
  await expect(notes).not.toContainText("nine sides");
  await notes.getByRole("button", { name: "Go back to it" }).click();
  await expect(notes).toContainText("nine sides");

  await visit(page, "#/eigenmodes?preset=corner");
  await type(page, "Order in space", "0.7");
  await expect(notes).toContainText("The third is smooth");
  await page.getByRole("radio", { name: "Integral" }).check();
  await expect(notes).toContainText("Changed from");
});

test("a preset's key numbers keep no room for those of the preset before", async ({ page }) => {
  await visit(page, "#/poisson?preset=ball-interval");
  await page.getByRole("combobox", { name: "Preset" }).selectOption("sinc");
  await expect(keyNumber(page, "Energy rate")).toHaveCount(0);
  await settled(page);
  const spare = () =>
    page
      .locator(".key-numbers .numbers")
      .evaluate((all) => all.offsetHeight - all.firstChild.offsetHeight);
  await expect.poll(spare).toBeLessThan(2);
});

test("numbers say when they are a preview's or a stopped run's, and theory stands only where it should agree", async ({
  page,
}) => {
  const numbers = page.getByRole("region", { name: "Key numbers" });
  await visit(page, "#/heat");
  await expect(keyNumber(page, "Final decay rate")).toHaveCount(1);
  await expect(numbers.getByRole("columnheader", { name: "Theory" })).toHaveCount(0);
  await drag(page, "Order in space", 0.9, true);
  await expect(numbers).toContainText("Coarse preview");
  await page.mouse.up();
  await type(page, "Final time", "4");
  await expect(keyNumber(page, "Final decay rate")).toHaveCount(2);
  await expect(numbers).toContainText("The whole run");

  await page.goto("#/caughley?preset=paper-2");
  await expect(numbers).toContainText("The run so far");
  await page.getByRole("button", { name: "Stop", exact: true }).click();
  await expect(numbers).toContainText("Stopped at t =");
});

test("a fit window that the run no longer reaches becomes automatic @slow", async ({ page }) => {
  await visit(page, "#/fisher?preset=classical&fitFrom=40&fitTo=60");
  await type(page, "Order", "0.5");
  await addressed(page, ({ params }) => [params.alpha, params.fitFrom, params.fitTo]).toEqual([
    0.5,
    "auto",
    "auto",
  ]);
  await expect(measured(page, "Rate of")).toHaveText(/^1\.9/);
  await page.keyboard.press("Control+z");
  await addressed(page, ({ params }) => [params.alpha, params.fitFrom]).toEqual([2, 40]);
});

test("a camera or a zoom goes only if a change leaves it nothing to show @slow", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?preset=spirals");
  await page.getByRole("radio", { name: "Euclidean" }).check();
  await addressed(page, ({ params, view }) => [params.geometry, view.cameras]).toEqual([
    "euclidean",
    undefined,
  ]);

  await visit(page, "#/poisson?domain=interval&s=0.3");
  for (let i = 0; i < 2; i++)
    await page.locator(".stage").getByRole("button", { name: "Zoom in" }).click();
  await type(page, "Order in space", "0.8");
  await settled(page);
  await type(page, "Source", "100");
  await addressed(page, ({ params, view }) => [params.f, view?.windows]).toEqual([
    "100",
    undefined,
  ]);
});

test("paint lands under the pointer, wherever the camera was", async ({ page }) => {
  await visit(page, "#/heat?u0=0&T=0.001");
  await page.getByRole("button", { name: "Paint" }).click();
  const { x, y, width, height } = await page.locator(".stage .space").boundingBox();
  await page.mouse.click(x + 0.6 * width, y + 0.3 * height);
  await addressed(page, ({ params }) => params.strokes.length).toBe(1);
  await restingInk(page);
  const [px, py] = await page.locator(".stage .space canvas").evaluate((canvas) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const yellow = [...Array(data.length / 4).keys()].filter(
      (i) => data[4 * i] > 200 && data[4 * i + 2] < 80,
    );
    const mean = (of) => yellow.reduce((sum, i) => sum + of(i), 0) / yellow.length;
    return [mean((i) => i % canvas.width), mean((i) => i / canvas.width)];
  });
  expect(Math.hypot(px - 0.6 * width, py - 0.3 * height)).toBeLessThan(6);
});

test("warnings are one badge, which opens", async ({ page }) => {
  await visit(page, "#/vortex-polygon?preset=unstable");
  await expect(warnings(page)).toBeHidden();
  await page.getByRole("button", { name: "1 warning" }).click();
  await expect(warnings(page)).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(warnings(page)).toBeHidden();
});

test("the stage shows an expression of the field, and an axis can be logarithmic", async ({
  page,
}) => {
  await visit(page, "#/poisson?domain=interval&s=1");
  const top = page.locator(".stage .ytick").last();
  await expect(top).toHaveText("0.5");
  await inViewMenu(page, async (menu) => {
    await type(menu, "Show an expression", "u +");
    await expect(page.getByText(/formula ends|needs|missing/i).first()).toBeVisible();
    await type(menu, "Show an expression", "400 u^2");
  });
  await expect(top).toHaveText("100");
  await inViewMenu(page, (menu) => menu.getByLabel("Logarithmic vertical axis").check());
  await addressed(page, ({ view }) => view).toMatchObject({
    expression: "400 u^2",
    scales: { field: { y: "log" } },
  });
  await page.reload();
  await expect(top).toHaveText("10²");
});
