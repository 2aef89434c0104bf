import { BUILT_IN } from "../../src/experiment/lesson/built-in.ts";
import { models } from "../../src/models/registry.ts";
import { expect, settled, test, visit, warnings } from "./lab.ts";
import { layoutFaults, movedDuring } from "./layout-faults.ts";
import { STUB_DRAWING } from "../../scripts/chromium.ts";

const PROJECTORS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];
const PHONE = { width: 390, height: 844 };
const SIDEWAYS = { width: 844, height: 390 };

// A first visit has the tour, and so the least room. Nothing plays until a test asks.
test.use({
  isFirstVisit: true,
  viewport: PROJECTORS[0],
  contextOptions: { reducedMotion: "reduce" },
});

async function expectSound(page, size) {
  await page.setViewportSize(size);
  await expect(page.locator(".awaited-tex")).toHaveCount(0);
  await expect
    .configure({ soft: true })
    .poll(() => layoutFaults(page), { message: `at ${size.width}`, timeout: 5000 })
    .toEqual([]);
}

// The layout needs no pixels, and without a graphics card they take most of the time.
test.beforeEach(({ page }) => page.addInitScript(STUB_DRAWING));

for (const { id } of models) {
  test(`${id} fits every screen, and nothing moves during play or a drag`, async ({ page }) => {
    await visit(page, `#/${id}`);
    await expect(warnings(page)).toHaveCount(0);
    const slider = page.locator(".lead .slider");
    const together = [
      slider,
      page.locator(".key-numbers td").first(),
      page.locator(".picture-words"),
    ];
    await expectSound(page, SIDEWAYS);
    for (const part of together) await expect(part).toBeInViewport({ ratio: 0.95 });
    expect((await page.locator(".stage figure").boundingBox()).height).toBeGreaterThan(250);

    for (const size of [...PROJECTORS, PHONE]) {
      await expectSound(page, size);
      for (const part of together) await expect(part).toBeInViewport({ ratio: 0.95 });
      const moved = await movedDuring(page, async () => {
        for (const button of await page.locator(".play").all()) {
          await button.click();
          await page.waitForTimeout(700);
          await button.click();
        }
      });
      expect(moved, `playing at ${size.width}`).toEqual([]);
    }

    for (const size of [...PROJECTORS, PHONE]) {
      await page.setViewportSize(size);
      await slider.hover();
      const { x, y, width, height } = await slider.boundingBox();
      await page.mouse.down();
      const moved = await movedDuring(page, async () => {
        for (const share of [0.03, 0.4, 1, 0.7]) {
          await page.mouse.move(x + share * width, y + height / 2);
          await page.waitForTimeout(200);
        }
      });
      expect(moved, `dragging at ${size.width}`).toEqual([]);
      expect((await slider.boundingBox()).y).toBe(y);
      await page.mouse.up();
    }
  });
}

for (const [name, { title, steps }] of Object.entries(BUILT_IN)) {
  test(`every step of the lesson ${name} shows its figure, fits, and opens on no warning`, async ({
    page,
  }) => {
    test.slow();
    await visit(page, "#/lessons");
    await page.getByRole("link", { name: title }).click();
    const panel = page.getByRole("region", { name: "Lesson", exact: true });
    await expect(panel.locator(".lesson-summary")).toBeVisible();
    // A window in full screen cannot be resized.
    await page.evaluate(() => void (Element.prototype.requestFullscreen = undefined));
    for (const [index, { title: heading, prediction }] of steps.entries()) {
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(heading);
      for (const isAsking of prediction ? [true, false] : [false]) {
        await settled(page);
        if (!isAsking) {
          await expect(
            page.locator(".stage :is(canvas, .scatterlayer .trace, .heatmaplayer image)").first(),
          ).toBeAttached();
          await expect(page.locator("[role=alert], .placeholder, .katex-error")).toHaveCount(0);
        }
        await expect.soft(warnings(page), `step ${index + 1}`).toHaveCount(0, { timeout: 1000 });
        for (const size of isAsking ? [PHONE] : [PHONE, ...PROJECTORS])
          await expectSound(page, size);
        await page.keyboard.press("p");
        for (const size of PROJECTORS) {
          await expectSound(page, size);
          const hidden = () => panel.evaluate((own) => own.scrollHeight - own.clientHeight);
          await expect
            .configure({ soft: true })
            .poll(hidden, { message: `step ${index + 1} at ${size.width}`, timeout: 3000 })
            .toBe(0);
        }
        await page.keyboard.press("Escape");
        if (isAsking) {
          await expect(page.locator(".prediction [role=status]")).toBeEmpty();
          await page.locator(".prediction button").nth(prediction.correct).click();
          await expect(page.locator(".prediction [role=status]")).toContainText("Right.");
        } else await page.keyboard.press("PageDown");
      }
    }
  });
}
