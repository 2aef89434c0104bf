import {
  addressed,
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

test("a playing polygon becomes a simulation of one period, and goes back @slow", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?preset=hyperbolic");
  await page.getByText("Numerics", { exact: true }).click();
  const method = page.getByRole("combobox", { name: "Method" });
  await method.selectOption("finite-difference");
  await expect(keyNumber(page, "Largest distance").last()).toHaveText("0.0028315");
  const { hash } = await ink(page);
  await expect.poll(async () => (await ink(page)).hash).not.toBe(hash);

  await page.getByRole("button", { name: "Pause" }).click();
  expectFramed(await restingInk(page));
  await type(page, "Time shown", "1/8");
  await expect(page.getByText("In theory, each side splits into 4")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Time shown" })).toHaveValue("0.125");
  await type(page, "Time shown", "1/3");
  await expect(page.getByText("In theory, each side splits into 3")).toBeVisible();

  await method.selectOption("exact");
  await expect(page.getByRole("textbox", { name: "fraction of the period" })).toHaveValue("1/3");
  await expect(keyNumber(page, "Rounding error").last()).toBeVisible();
  await method.selectOption("finite-difference");
  await expect(page.getByRole("textbox", { name: "Time shown" })).toHaveValue("0.333333");
});

test("a step beyond the limit is explained beside the last good picture", async ({ page }) => {
  await visit(page, "#/vortex-polygon?method=finite-difference&ends=fixed&dt=4.8e-5");
  const warning = page.getByText("beyond the stability limit");
  await expect(page.locator(".notices")).toContainText("The run ended early");
  await page.getByRole("button", { name: "1 warning" }).click();
  await expect(warning).toBeVisible();
  expectFramed(await restingInk(page));
  await page.getByText("Numerics", { exact: true }).click();
  await type(page, "Time step", "");
  await expect(warning).toBeHidden();

  await page.getByRole("radio", { name: "Euclidean" }).check();
  await addressed(page, ({ params }) => [params.geometry, params.ends]).toEqual([
    "euclidean",
    "periodic",
  ]);
  await settled(page);
});
