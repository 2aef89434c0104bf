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
} from "./lab.ts";

test("one switch changes the operator, and the solution follows s to both ends", async ({
  page,
}) => {
  await visit(page, "#/poisson?h=0.07");
  const largest = keyNumber(page, "Largest size").last();
  await page.getByRole("radio", { name: "Integral" }).check();
  // The closed form has 1/(4ˢ Γ(1 + s)²) at the centre.
  await expect(largest).toHaveText(/^0\.63/);
  await drag(page, "Order in space", 1);
  await expect(largest).toHaveText(/^0\.250/);
  await drag(page, "Order in space", 0);
  await addressed(page, ({ params }) => [params.operator, params.s]).toEqual(["integral", 0.005]);
  expectFramed(await restingInk(page));
});

test("β leads on to waves, which have a velocity, and a spike meets its Green function", async ({
  page,
}) => {
  await visit(page, "#/heat?domain=interval&s=1&u0=0");
  await expect(page.getByRole("textbox", { name: "Initial velocity" })).toHaveCount(0);
  await drag(page, "Order in time", 1);
  await type(page, "Initial velocity", "cos(pi x/2)");
  await expect(keyNumber(page, "Longest period").last()).toHaveText(/^3\.999/);

  await page
    .getByRole("combobox", { name: "Preset" })
    .selectOption({ label: "Green function: Lévy flights" });
  await settled(page);
  await expect(page.locator("[data-figure=green] .js-line")).toHaveCount(2);
  await expect(keyNumber(page, "distance to Green").last()).toHaveText(/^7\.2/);
});
