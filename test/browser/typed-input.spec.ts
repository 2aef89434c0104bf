import { addressed, expect, keyNumber, settled, test, type, visit } from "./lab.ts";

const params = (page) => addressed(page, (experiment) => experiment.params);
const notices = (page) => page.locator(".stage-foot");

test("r as a rate is pointed out beside the field and on the stage, until it is made a slider", async ({
  page,
}) => {
  await visit(page, "#/fisher?T=0.2&N=64");
  await type(page, "Reaction", "r*u*(1-u)");
  await expect(page.locator(".parameters")).toContainText("r is the distance from 0");
  await settled(page);
  await expect(notices(page)).toContainText("In “Reaction”: r is the distance from 0");
  await page.getByRole("button", { name: "Make a slider of r" }).click();
  await params(page).toMatchObject({ constants: { r: { value: 1 } } });
  await expect(page.locator("main")).not.toContainText("distance from 0");
});

test("a refusal names the label alone, and goes when its cause has gone", async ({ page }) => {
  await visit(page, "#/poisson?h=0.2");
  await type(page, "Order in space", "2");
  await expect(page.getByRole("alert")).toHaveText(
    '“Order in space” must be a number from 0.005 to 1, not "2".',
  );
  await type(page, "Order in space", "pi/4");
  await page.getByText("Numerics", { exact: true }).click();
  await type(page, "Mesh step", "0.001");
  await expect(page.getByRole("alert")).toContainText("unknowns");
  await page.getByRole("combobox", { name: "Domain" }).selectOption("interval");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await params(page).toMatchObject({ h: 0.001, s: Math.PI / 4 });
});

test("a time of the polygon that is too fine is refused in the words of its field", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?p=1&q=3");
  await type(page, /^Time/, "0.12345679");
  await expect(page.getByRole("alert")).toContainText("12345679/100000000, and its");
});

test("the exact solution goes with its operator, and returns with it", async ({ page }) => {
  await visit(page, "#/poisson?preset=ball&h=0.1");
  await expect(keyNumber(page, "Energy error").first()).toBeVisible();
  await page.locator(".parameters").getByText("Spectral", { exact: true }).click();
  await params(page).toMatchObject({ operator: "spectral", exact: "" });
  await expect(page.locator(".numbers")).toContainText("estimated");
  await page.locator(".parameters").getByText("Integral", { exact: true }).click();
  await expect(keyNumber(page, "Energy error").first()).toBeVisible();
});

test("pasted corners give their polygon, with a mesh step to suit it", async ({ page }) => {
  await visit(page, "#/eigenmodes?preset=drawn&s=1&count=1");
  await page.getByRole("textbox", { name: /^Corners/ }).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "x;y\n0;0\n0,001;0\n0,001;0,001\n0;0,001");
    field.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await params(page).toMatchObject({
    h: "auto",
    domain: { vertices: expect.arrayContaining([[0.001, 0.001]]) },
  });
  await settled(page);
  await expect(page.locator(".numbers")).toContainText("1.97");
  await expect(notices(page)).not.toContainText("coarse");
});

test("a slider is made by a click that comes before the pause in typing", async ({ page }) => {
  await page.clock.install();
  await visit(page, "#/system?preset=blank&T=1");
  const field = page.getByRole("textbox", { name: "Equations" });
  await field.scrollIntoViewIfNeeded();
  await page.clock.pauseAt(Date.now() + 60_000);
  await field.fill("u_t = -D (-Δ)^s u + u (1 - u/K)");
  await page.getByRole("button", { name: "Make a slider of K" }).click();
  await page.clock.resume();
  await params(page).toMatchObject({ constants: { K: { value: 1 } } });
});
