import { toLink } from "../../src/experiment/link.ts";
import {
  addressed,
  drag,
  expect,
  expectFramed,
  inViewMenu,
  keyNumber,
  restingInk,
  settled,
  test,
  type,
  visit,
  warnings,
} from "./lab.ts";
import { layoutFaults } from "./layout-faults.ts";

const corners = (page) => addressed(page, ({ params }) => params.corners);

test("a typed curve gets a slider, is followed, and is coloured by curvature or torsion", async ({
  page,
}) => {
  await visit(
    page,
    toLink({
      model: "vortex-curve",
      params: { constants: { R: 1 }, X1: "R cos(t)", X2: "R sin(t)" },
    }),
  );
  await drag(page, "Constant", 1);
  await expect(keyNumber(page, "Speed of the centre")).toHaveText(["0.500000", "0.500000"]);
  await type(page, "Add a probe", "1");
  await expect(page.locator(".probes td[title]")).toHaveCount(6);
  await expect.poll(() => layoutFaults(page)).toEqual([]);
  await type(page, "Height", "0.3 sin(3 theta)");
  const followed = await restingInk(page);
  expectFramed(followed);

  await inViewMenu(page, (menu) => menu.getByRole("checkbox", { name: "Follow" }).uncheck());
  const whole = await restingInk(page);
  expect(whole.top).toBeLessThan(followed.top - 0.03);
  await inViewMenu(page, (menu) =>
    menu.getByRole("combobox", { name: "Colour by" }).selectOption("torsion"),
  );
  await expect(page.locator(".stage .colour-bar")).toContainText("τ");
  await addressed(page, ({ view }) => view).toEqual({ follow: false, tint: "torsion" });

  await type(page, "Height", "abs(sin(theta - 1))");
  await expect(page.getByRole("alert")).toContainText("at θ = 1.");
  await type(page, "Height", "0");
  await type(page, "Second coordinate", "sin(2 theta)/2");
  await type(page, "Final time", "0.1");
  await settled(page);
  await expect(warnings(page)).toContainText(["touches itself at the start"]);
});

test("corners are dragged, moved by keys, added, removed and pasted, and Undo takes each back", async ({
  page,
}) => {
  await visit(page, "#/vortex-curve?given=corners&N=64&T=0.05");
  const corner = (k) => page.getByRole("button", { name: `Corner ${k} at` });
  await page.getByRole("radio", { name: "Front" }).check();
  const { x, y, width, height } = await corner(3).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 40, { steps: 4 });
  await page.mouse.up();
  await addressed(page, ({ params }) =>
    params.corners[2].map((value, axis) => (axis < 2 ? value : value > 0.3)),
  ).toEqual([2, 1, true]);
  await page.keyboard.press("Control+z");
  await corners(page).toEqual([
    [0, 0, 0],
    [2, 0, 0],
    [2, 1, 0],
    [0, 1, 0],
  ]);

  await corner(2).press("PageUp");
  await corner(2).press("Enter");
  await corners(page).toEqual([
    [0, 0, 0],
    [2, 0, 0.05],
    [2, 0.5, 0.025],
    [2, 1, 0],
    [0, 1, 0],
  ]);
  for (const k of [3, 2, 1]) await corner(k).press("Delete");
  await expect(page.getByRole("alert")).toContainText("from 3 to 2000 corners, not 2");

  await page.getByRole("textbox", { name: "Corners, as" }).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "x\ty\tz\n0\t0\t0\n1\t0\t0\n1\t1\t1\n");
    field.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await corners(page).toEqual([
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 1],
  ]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expectFramed(await restingInk(page));
});

test("a pitch opens the polygon into a helix, whose corners turn as theory says", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?geometry=euclidean&sides=5&samples=420");
  await type(page, "Pitch", "0.4");
  await expect(keyNumber(page, "Turn in a period")).toHaveText(["0.1065696", "0.1065696"]);
  await drag(page, "Pitch", 1);
  expectFramed(await restingInk(page));
  await drag(page, "Pitch", 0);
  await expect(keyNumber(page, "Turn in a period")).toHaveCount(0);
});
