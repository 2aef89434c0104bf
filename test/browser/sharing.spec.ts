import { readFileSync } from "node:fs";
import { fromLink, toLink } from "../../src/experiment/link.ts";
import {
  addressed,
  drag,
  expect,
  keyNumber,
  restingInk,
  settled,
  test,
  type,
  visit,
} from "./lab.ts";

const STILL = "#/vortex-polygon?l=0.6&p=1&q=3";
const side = (page) => page.getByRole("textbox", { name: "Side length" });
const numbers = (page) => page.getByRole("region", { name: "Key numbers" }).innerText();

test("a shared link opens the same numbers and the same picture in another browser @slow", async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "#/vortex-polygon");
  await page.getByRole("button", { name: "Put beside the stage: The corner" }).click();
  await drag(page, "Sides", 0.2);
  await page.getByRole("radio", { name: "Tangent" }).check();
  await page.mouse.move(600, 400);
  await page.mouse.down();
  await page.mouse.move(660, 440, { steps: 2 });
  await page.mouse.up();
  await page.mouse.wheel(0, -100);
  await page.getByRole("button", { name: "Residual over time", exact: true }).click();
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press("Escape");
  expect(fromLink(link).view.cameras.tangent.zoom).toBeGreaterThan(1);

  const other = await browser.newPage({ viewport: page.viewportSize() });
  await visit(other, link);
  await other.getByRole("button", { name: "Skip" }).click();
  expect(await restingInk(other)).toEqual(await restingInk(page));
  expect(await numbers(other)).toBe(await numbers(page));
  await expect(other.locator("[data-figure=residual]")).toBeHidden();
  await other.close();
});

test("a damaged link says so and shows no picture, and a mangled one opens @slow", async ({
  page,
  app,
}) => {
  const link = toLink({ model: "vortex-polygon", params: { l: 1.25 } });
  await page.goto(link.slice(0, -5));
  await expect(page.getByRole("alert")).toContainText("link is damaged");
  await expect(page.locator("main")).toHaveAttribute("data-run", "failed");
  await expect(page.locator(".space canvas")).toHaveCount(0);
  for (const address of [
    `?utm_source=chat${link}).`,
    link.replace("#", "%23"),
    `?a=b${link.replace("#", "%23")}`,
  ]) {
    await visit(page, app + address);
    await expect(side(page)).toHaveValue("1.25");
  }
  await page.getByRole("link", { name: "Fractoscope" }).click();
  await expect(page.getByRole("link", { name: "Vortex polygon" })).toBeVisible();
});

test("back and forward step through finished changes, and a reload loses nothing", async ({
  page,
}) => {
  await visit(page, STILL);
  await drag(page, "Side length", 1);
  await type(page, "Side length", "1/4");
  await addressed(page, ({ params }) => params.l).toBe(0.25);
  await page.goBack();
  await expect(side(page)).toHaveValue("3");
  await page.goBack();
  await expect(side(page)).toHaveValue("0.6");
  await page.goForward();
  await expect(keyNumber(page, "Corner strength").first()).toHaveText("0.7379635");
  const reloaded = page.waitForEvent("load");
  await page.getByRole("radio", { name: "Tangent" }).evaluate((radio) => {
    radio.click();
    location.reload();
  });
  await reloaded;
  await expect(side(page)).toHaveValue("3");
  await expect(page.getByRole("radio", { name: "Tangent" })).toBeChecked();
});

/** Chooses the view "Tangent", whose write to the address then waits for `window.runHeldTimers`. */
async function changeWithoutWriting(page) {
  const tangent = page.getByRole("radio", { name: "Tangent" });
  await tangent.evaluate((radio) => {
    const { setTimeout, clearTimeout } = window;
    const held = new Map();
    window.setTimeout = (callback) => {
      const id = setTimeout(() => {});
      held.set(id, callback);
      return id;
    };
    radio.click();
    window.setTimeout = setTimeout;
    window.clearTimeout = (id) => held.delete(id) || clearTimeout(id);
    window.runHeldTimers = () => held.forEach((callback) => callback());
  });
  await expect(tangent).toBeChecked();
  return tangent;
}

for (const [what, link, length] of [
  ["another link", "#/vortex-polygon?l=1.25&p=1&q=3", "1.25"],
  ["the link that the address still holds", STILL, "0.6"],
]) {
  test(`opening ${what} wins over a change that is not yet written`, async ({ page }) => {
    await visit(page, STILL);
    const tangent = await changeWithoutWriting(page);
    await page.evaluate((address) => {
      location.assign(address);
      // On a busy page, the timers run after the address has changed and before `hashchange`.
      window.runHeldTimers();
    }, link);
    await expect(side(page)).toHaveValue(length);
    await expect(tangent).not.toBeChecked();
    expect(new URL(page.url()).hash).toBe(link);
    await type(page, "Side length", "2");
    await addressed(page, ({ params }) => params.l).toBe(2);
  });
}

test("300 slider changes make few updates of the address, and the last is right @slow", async ({
  page,
}) => {
  // Without a graphics card, each change costs in proportion to the stage's area.
  await page.setViewportSize({ width: 320, height: 400 });
  await visit(page, STILL);
  const { updates, seconds } = await page
    .getByRole("slider", { name: "Side length" })
    .evaluate(async (slider) => {
      const start = performance.now();
      let updates = 0;
      navigation.addEventListener("navigate", () => updates++);
      const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
      for (let k = 299; k >= 0; k--) {
        set.call(slider, slider.max - 5 * k);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((done) => setTimeout(done, 16));
      }
      return { updates, seconds: (performance.now() - start) / 1000 };
    });
  expect(updates).toBeLessThanOrEqual(7 + 2 * seconds);
  await addressed(page, ({ params }) => params.l).toBe(3);
  await settled(page);
  await expect(keyNumber(page, "Corner strength").first()).toHaveText("0.7379635");
});

test("a saved file opens again, chosen or dropped, and a bad one changes nothing", async ({
  page,
}) => {
  await visit(page, "#/vortex-polygon?l=1.5&p=2&q=7");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("radio", { name: "Data" }).check();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("vortex-polygon.json");
  const saved = readFileSync(await download.path(), "utf8");
  expect(JSON.parse(saved)).toEqual(fromLink(page.url()));

  await visit(page, "#/");
  await page.locator("input[type=file]").setInputFiles(await download.path());
  await expect(side(page)).toHaveValue("1.5");

  const drop = (text) =>
    page.evaluate((contents) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([contents], "mine.json"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, text);
  await drop(saved.replace("1.5", "2"));
  await expect(side(page)).toHaveValue("2");
  await drop(saved.replace("1.5", "1.5 oops"));
  await expect(page.getByRole("alert")).toContainText("line 6, column 14");
  await expect(side(page)).toHaveValue("2");
});

function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

test("a link pasted into the page opens", async ({ page }) => {
  await visit(page, "");
  const link = toLink({ model: "vortex-polygon", params: { l: 2.5 } }, "https://example.org/");
  await paste(page, link.replace("#", "%23"));
  await expect(side(page)).toHaveValue("2.5");
});

test("pasting the link that the address still holds wins over a change that is not yet written", async ({
  page,
}) => {
  const link = toLink(fromLink(STILL));
  await visit(page, link);
  const tangent = await changeWithoutWriting(page);
  await paste(page, link);
  await expect(tangent).not.toBeChecked();
});

test("a title and notes stay text", async ({ page }) => {
  const title = '<img src=x onerror="document.title=1"> $\\href{x}{y}$';
  const notes = '<a href="x">link</a>';
  await visit(page, toLink({ model: "vortex-polygon", title, notes }));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByText(notes)).toBeVisible();
  await expect(page.locator("main img, main a:not(.tries a)")).toHaveCount(0);
  await expect(page).toHaveTitle(`${title} · Fractoscope`);
});
