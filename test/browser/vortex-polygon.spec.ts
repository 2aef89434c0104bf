import {
  addressed,
  drag,
  expect,
  expectFramed,
  ink,
  keyNumber,
  restingInk,
  settled,
  test,
  type,
  visit,
} from "./lab.ts";

const STILL = "#/vortex-polygon?l=0.6&p=1&q=3";
const timeField = (page) => page.getByRole("textbox", { name: "Time" });

test("the gallery is light, and its card opens a polygon that is already moving", async ({
  page,
}) => {
  const scripts = [];
  page.on(
    "request",
    (request) => request.resourceType() === "script" && scripts.push(request.url()),
  );
  await visit(page, "");
  const card = page.getByRole("link", { name: "Vortex polygon" });
  await expect(card.locator("img")).toHaveJSProperty("naturalWidth", 960);
  expect(scripts.filter((url) => /Lab|plotly|solver/.test(url))).toEqual([]);

  await card.click();
  await expect.poll(async () => (await ink(page)).count).toBeGreaterThan(2000);
  const { hash } = await ink(page);
  await expect.poll(async () => (await ink(page)).hash).not.toBe(hash);
  expect(page.workers()).toHaveLength(1);

  await page.keyboard.press("Space");
  await restingInk(page);
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  await addressed(page, ({ params }) => `${params.p}/${params.q}`).toBe(
    await timeField(page).inputValue(),
  );
});

test("a slider shows a preview while it is held, and the full run when it is let go", async ({
  page,
}) => {
  await visit(page, STILL);
  await expect(keyNumber(page, "Corner strength")).toHaveText(["0.1680125", "0.1680127"]);
  const before = await restingInk(page);
  await drag(page, "Side length", 1, true);
  await expect(keyNumber(page, "Corner strength").first()).toHaveText("0.7379635");
  await expect(page.locator(".stage").getByText("Coarse preview")).toBeVisible();
  await page.mouse.up();
  expect((await restingInk(page)).hash).not.toBe(before.hash);
  await expect(page.locator(".stage").getByText("Coarse preview")).toBeHidden();
});

test("the curve and its tangent are framed with every slider at either end @slow", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?p=2&q=5");
  async function check(label, share) {
    await drag(page, label, share);
    for (const tab of ["Tangent", "Filament"]) {
      await page.getByRole("radio", { name: tab }).check();
      expectFramed(await restingInk(page));
    }
  }
  await check("Side length", 0);
  await check("Sides drawn", 1);
  await check("Side length", 1);
  await check("Sides drawn", 0);
  await page.getByRole("radio", { name: "Euclidean" }).check();
  await check("Sides", 0);
  await check("Sides", 1);
});

test("the timeline snaps to simple fractions, steps by key, and takes any fraction typed", async ({
  page,
}) => {
  await visit(page, STILL);
  await drag(page, "Time", 0.253);
  await expect(timeField(page)).toHaveValue("1/4");
  await expect(page.getByText("Each side has become 2 sides")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(timeField(page)).toHaveValue("3/11");
  await type(page, "Time", "1/3 + 1/7999");
  await expect(page.getByText("Each side has become 23997 sides")).toBeVisible();
  await type(page, "Time", "381966/999983");
  await expect(page.getByText("Each side has become 999983 sides")).toBeVisible();
  await type(page, "Time", "14/6");
  await expect(timeField(page)).toHaveValue("7/3");
  await expect(keyNumber(page, "Angle")).toHaveText(["0.3447111", "0.3447111"]);
  await type(page, "Time", "1/1000003");
  await expect(page.getByRole("alert")).toContainText("from 1 to 1000000");
});

test("a value out of range names the range, and the picture and the address stay", async ({
  page,
}) => {
  await visit(page, STILL);
  const before = await restingInk(page);
  await type(page, "Side length", "7");
  await expect(page.getByRole("alert")).toContainText("from 0.01 to 3");
  expect(await restingInk(page)).toEqual(before);
  expect(page.url()).toContain(STILL);
  await type(page, "Side length", "0,5");
  await expect(page.getByRole("alert")).toBeHidden();
  await addressed(page, ({ params }) => params.l).toBe(0.5);
});

test("the trajectory's marker follows the time, and zooming brings in more of the path", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?preset=riemann&p=2&q=7");
  const marker = page.locator(".stage .time-mark");
  const before = await marker.boundingBox();
  await type(page, "Time", "1/2");
  await expect.poll(() => marker.boundingBox()).not.toEqual(before);
  await settled(page);
  const plot = page.locator(".stage .js-plotly-plot");
  const points = () => plot.evaluate(({ data }) => data[1].x.length);
  expect(await points()).toBe(7561);
  const { x, y } = await marker.boundingBox();
  await page.mouse.move(x - 30, y - 30);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 40, { steps: 3 });
  await page.mouse.up();
  await expect.poll(points).toBeGreaterThan(9000);
  await addressed(page, ({ view }) => view.windows?.trajectory.x[0]).toBeGreaterThan(0.4);
  await settled(page);
  await plot.dblclick({ position: { x: 120, y: 60 } });
  await expect.poll(points).toBe(7561);
});

test("the carpet has a colour bar, and the residual plots open", async ({ page }) => {
  await visit(page, STILL);
  await page.getByRole("radio", { name: "Talbot carpet" }).check();
  await expect(page.locator(".stage .heatmaplayer image")).toBeVisible();
  await expect(page.locator(".stage .colour-bar")).toContainText("0.2");
  await page.getByRole("button", { name: "Residual by side length", exact: true }).click();
  await expect(page.locator("[data-figure=residual-by-side] .point")).toHaveCount(11);
});
