import AxeBuilder from "@axe-core/playwright";
import { fromLink, run, toLink } from "../../src/library.ts";
import { exporter, readSvg } from "./exporter.ts";
import { addressed, drag, expect, keyNumber, settled, test, type, visit } from "./lab.ts";

const SMALL = "#/allen-cahn?h=0.08&eps2=0.02&s=0.8&T=6";
const timeField = (page) => page.getByRole("textbox", { name: "Time shown" });
const timeShown = async (page) => Number(await timeField(page).inputValue());
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const at = (route, view) => toLink({ ...fromLink(route), view });

test("an unknown name becomes a slider, whose range can be edited and which can be swept", async ({
  page,
}) => {
  await visit(page, "#/poisson?domain=interval&s=1");
  await type(page, "Source", "2a + b");
  await expect(page.getByRole("alert")).toContainText('Unknown name "a"');
  await click(page, "Make sliders of a, b");
  const largest = keyNumber(page, "Largest size").last();
  await expect(largest).toHaveText(/^1\.50/);
  await type(page, "Greatest value on the slider of a", "10");
  await drag(page, "Constant a", 1);
  await expect(largest).toHaveText(/^10\.5/);
  await addressed(page, ({ params }) => params.constants.a).toEqual({ value: 10, from: 0, to: 10 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await type(page, "Source", "a");
  await click(page, "Remove the constant b");
  await addressed(page, ({ params }) => Object.keys(params.constants)).toEqual(["a"]);
  await click(page, "Study");
  await page.getByRole("combobox").filter({ hasText: "Constant a" }).first().selectOption("a");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^(Run|Start)/ })
    .click();
  await addressed(page, ({ study }) => study?.values.at(-1)).toBe(10);
  await settled(page);
});

test("the offer of a slider comes into view, and a constant of the datum acts from the start", async ({
  page,
}) => {
  await visit(page, at("#/allen-cahn?domain=interval&T=2&u0=c x&c=0.5", { time: 1, steer: true }));
  await drag(page, "Constant c", 1);
  await addressed(page, ({ params }) => [params.constants, params.changes]).toEqual([{ c: 1 }, []]);

  await page
    .getByRole("textbox", { name: "Reaction" })
    .evaluate((field) => field.scrollIntoView(false));
  await type(page, "Reaction", "a*u - u^3");
  await expect(page.getByRole("button", { name: "Make a slider of a" })).toBeInViewport({
    ratio: 0.9,
  });
});

test("a stroke and a slider act at the time shown, and the link replays them to the same numbers @slow", async ({
  page,
}) => {
  await visit(page, at(SMALL, { time: 2 }));
  await click(page, "Paint");
  await page.locator(".brush-layer").click();
  await addressed(page, ({ params }) => params.strokes[0]?.t).toBe(2);
  await expect.poll(() => timeShown(page)).toBeGreaterThan(2);

  await type(page, "Time shown", "3.5");
  await page.getByRole("radio", { name: "From now on" }).check();
  await drag(page, "Diffusion", 0.8);
  await addressed(page, ({ params }) => [params.eps2, params.changes.map(({ t }) => t)]).toEqual([
    0.02,
    [3.5],
  ]);
  await expect(
    page.getByRole("list", { name: "Strokes and changes" }).getByRole("listitem"),
  ).toHaveCount(2);
  await type(page, "Time shown", "1");
  await expect(page.getByRole("textbox", { name: "Diffusion" })).toHaveValue("0.02");
  await type(page, "Time shown", "6");
  await settled(page);
  const { scalars } = await run(fromLink(page.url()));
  await expect
    .poll(async () => Number(await keyNumber(page, "Energy").last().textContent()))
    .toBe(Number(scalars.energy.toPrecision(5)));
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByText("1 recorded change").click();
  await click(page, "Remove the change at t = 3.5");
  await addressed(page, ({ params }) => params.changes).toEqual([]);
});

test("a typed time is the time shown, by any method", async ({ page }) => {
  await visit(page, "#/heat?domain=interval&u0=cos(pi x/2)&s=1&T=0.2");
  await type(page, "Time shown", "0.033");
  await page.getByText("Numerics", { exact: true }).click();
  for (const method of ["lanczos", "bdf2"]) {
    await page.getByRole("combobox", { name: "Method" }).selectOption(method);
    await settled(page);
    await expect(timeField(page)).toHaveValue("0.033");
    // The norm is exp(−π²t/4).
    await expect(keyNumber(page, "norm").last()).toHaveText(/^0\.921[78]/);
  }
});

test("Stop keeps all that was computed, a probe is read from it, and Continue goes on", async ({
  page,
}) => {
  await page.goto("#/caughley?K=3&N=1024&dt=0.05&T=9000");
  await expect.poll(() => timeShown(page)).toBeGreaterThan(900);
  await click(page, "Stop");
  await settled(page);
  const stopped = await timeShown(page);
  await expect(page.getByRole("status").filter({ hasText: "Stopped" })).toHaveText(
    `Stopped at t = ${stopped}. Its error was not checked.`,
  );
  await expect(page.locator("[data-outdated]")).toHaveCount(0);

  await type(page, "Add a probe", "2");
  await expect(page.getByRole("table", { name: "Probes" }).locator("tbody td").first()).toHaveText(
    /\d/,
  );
  await settled(page);
  expect(await timeShown(page)).toBe(stopped);

  const svg = await (await exporter(page, "Picture")).save({ Format: "svg" });
  expect((await readSvg(page, svg)).text).toContain(`stopped at t = ${stopped},`);
  await page.keyboard.press("Escape");

  await click(page, "Continue");
  let least = Infinity;
  await expect
    .poll(async () => {
      const time = await timeShown(page);
      least = Math.min(least, time);
      return time;
    })
    .toBeGreaterThan(stopped + 300);
  expect(least).toBeGreaterThanOrEqual(stopped);
});

test("Stop ends a run that is still being set up", async ({ page }) => {
  await visit(page, "#/heat?h=0.006&operator=integral");
  await click(page, "Start it");
  await click(page, "Stop");
  await settled(page);
  await expect(page.getByText("Stopped. Whatever is faded")).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "Coarse preview" })).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a long link is computed towards its own time, and shows no preview", async ({ page }) => {
  await page.goto(at("#/allen-cahn?h=0.05&T=170", { time: 161.2, keepGoing: 10 }));
  await expect(page.getByText("Computing towards t = 161.2")).toBeVisible();
  await expect(page.getByText(/coarse preview/i)).toHaveCount(0);
  await expect(timeField(page)).toHaveValue("161.2", { timeout: 100_000 });
  await expect(page.getByText("error was not checked")).toBeVisible();
});

test("a run that proves slow shows the time left, pauses to ask, and goes on", async ({ page }) => {
  await page.goto("#/fisher?reaction=1e4 u(1-u)(u-a)&T=5");
  await expect(page.getByText(/^Paused at t = .*: the rest takes about/)).toBeVisible();
  await settled(page);
  await click(page, "Continue");
  await expect(page.getByText(/(seconds|minutes) left/)).toBeVisible();
});

for (const route of [
  "#/fisher?N=256&T=3",
  "#/heat?domain=interval&f=sin(t)&T=3",
  "#/caughley?N=64&T=3",
]) {
  test(`${route} keeps going, says that its error was not checked, and can check it`, async ({
    page,
  }) => {
    await visit(page, route);
    await page.getByRole("combobox", { name: "Playing speed" }).selectOption("4");
    await click(page, "Keep going");
    await expect.poll(() => timeShown(page)).toBeGreaterThan(6.1);
    await click(page, "Pause");
    await click(page, "Check it");
    await expect(page.getByRole("row", { name: /estimated|Qualitative/ })).toBeVisible();
    await expect(page.getByText("was not checked")).toHaveCount(0);
  });
}
