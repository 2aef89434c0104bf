import AxeBuilder from "@axe-core/playwright";
import { run, toLink } from "../../dist/lib/library.js";
import { exporter } from "./exporter.ts";
import {
  addressed,
  clickAction,
  drag,
  expect,
  measured,
  settled,
  test,
  type,
  visit,
} from "./lab.ts";

const ROD = '#/heat?domain={"shape":"interval","from":0,"to":1}&s=1&u0=sin(pi x)&h=0.01';
const TIMES = [0.9, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 1.2];
const valueAt = (t) => Math.exp(-0.3 * Math.PI ** 2 * t) + 1e-3 * Math.sin(1e3 * t);
const CELLS = [
  "Time (s)\t<b>$T$</b>",
  ...TIMES.map((t) => `${t}\t${valueAt(t)}`.replaceAll(".", ",")),
].join("\n");

const paste = (page, text) =>
  page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
const choose = (page, name, text) =>
  page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const fitRow = (page, name) => page.locator(".fit-table").getByRole("row", { name });

test("pasted cells are drawn, fitted, exported, undone and opened again", async ({ page }) => {
  await visit(page, ROD);
  await paste(page, CELLS);
  await expect(page.getByRole("alert")).toContainText("Say where");
  await page.getByRole("textbox", { name: "Measured at" }).fill("0,5");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: "Draw the points" }).click();
  await expect(fitRow(page, "As it is set")).toBeVisible();
  await expect(page.locator(".stage .axis-title").first()).toHaveText("<b>＄T＄</b>");
  await addressed(page, ({ params, probes }) => [params.T, probes]).toEqual([1.2, [[0.5]]]);

  await page.getByRole("checkbox", { name: "Diffusivity" }).check();
  await expect(fitRow(page, /^Fit/)).toContainText(/0\.(300|299)/);
  await settled(page);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const { save } = await exporter(page, "Data");
  const result = JSON.parse(String(await save({ Format: "json" })));
  expect(result.fit.values.D).toBeCloseTo((await run(result)).fit.values.D, 8);
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Use these values" }).click();
  await addressed(page, ({ params }) => params.D).toBeCloseTo(0.3, 2);
  await page.getByRole("button", { name: "End the fit" }).click();
  await page.getByRole("button", { name: "Undo" }).click();
  await addressed(page, ({ study }) => study?.params).toEqual(["D"]);
  await page.reload();
  await expect(fitRow(page, /^Fit/)).toContainText(/0\.(300|299)/);
});

test("a long fit asks first, keeps its best curve when stopped, and is not exported as finished", async ({
  page,
}) => {
  const data = { t: TIMES.map((t) => 30 + 25 * t), value: TIMES.map((t) => 1 - t / 1.3) };
  const { experiment } = await run({
    model: "system",
    params: {
      equations: "D_t^beta u = -D (-Δ)^s u - v u_x",
      constants: { s: 0.9, beta: 1, D: 0.05, v: 0.25 },
      initial: { u: "step(x)" },
      domain: "line",
      T: 60,
      N: 256,
      L: 16,
      dt: 0.05,
    },
    probes: [[11]],
  });
  await visit(
    page,
    toLink({
      ...experiment,
      study: { kind: "fit", params: ["s", "beta", "D", "v"], quantity: "probes.0.u", data },
    }),
  );
  await page.getByRole("button", { name: "Start the fit" }).click();
  await expect(fitRow(page, "So far")).toBeVisible();
  await page.getByRole("button", { name: "Stop the fit" }).click();
  await settled(page);
  await expect(page.locator(".stage .legend")).toContainText("Fit so far");
  await clickAction(page, "Export");
  await expect(page.getByRole("dialog")).toContainText("stopped before its end");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Go on" }).click();
  await expect(page.getByRole("button", { name: "Stop the fit" })).toBeVisible();
});

test("a bad file names its line, and a table can be taken as a shape or as measurements", async ({
  page,
}) => {
  await visit(page, ROD);
  await choose(page, "a.csv", "t,c\n1,2\n2,x\n3,4\n4,5");
  await expect(page.getByRole("alert")).toContainText("Line 3");
  await page.keyboard.press("Escape");
  await choose(page, "b.csv", "x,y\n0,0\n0.5,1\n1,0");
  await page.getByRole("button", { name: "These are measurements" }).click();
  await expect(page.getByRole("combobox", { name: "What was measured" })).toHaveValue("profile");
  await page.getByRole("button", { name: "It is a shape" }).click();
  await expect(page.getByRole("button", { name: "Use this shape" })).toBeVisible();
});

test("walkers follow their sliders, take walls, and refuse a start outside them", async ({
  page,
}) => {
  await visit(page, "#/walkers?count=2000");
  await drag(page, "Jumps", 1);
  await settled(page);
  await expect(measured(page, "Growth exponent")).toHaveText(/^0\.(4[6-9]|5[0-3])\d ± 0\.00\d/);
  await page.getByRole("combobox", { name: "Domain" }).selectOption("disc");
  await expect(page.getByRole("row", { name: "Mean exit time" }).getByRole("cell")).toHaveText([
    /^0\.250/,
    /^0\.2[3-6]\d ±/,
  ]);
  await type(page, "Start", "2, 0");
  await expect(page.getByRole("alert")).toContainText("outside the domain");
});
