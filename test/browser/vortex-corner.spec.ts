import { drag, expect, expectFramed, keyNumber, restingInk, test, type, visit } from "./lab.ts";

test("the paper's corner meets its polygon, and every view is framed", async ({ page }) => {
  await visit(page, "#/vortex-corner?preset=paper");
  await expect(keyNumber(page, "from the polygon")).toHaveText(["0.1680125", "0.1680571"]);
  await drag(page, "Corner strength", 1);
  await expect(keyNumber(page, "Limit A").first()).toHaveText("9.601763");
  for (const name of ["Filament", "Tangent", "Polygon", "Its tangent"]) {
    await page.getByRole("radio", { name, exact: true }).check();
    expectFramed(await restingInk(page));
  }

  await type(page, "Corner strength", "2");
  await expect(page.getByRole("radio", { name: "Polygon" })).toBeHidden();
  await expect(page.getByRole("radio", { name: "Filament" })).toBeChecked();
});
