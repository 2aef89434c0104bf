import { BUILT_IN } from "../../src/experiment/lesson/built-in.ts";
import { expect, keyNumber, test, visit, clickAction } from "./lab.ts";

test.use({ viewport: { width: 1024, height: 600 }, reducedMotion: "reduce" });

test("a lesson is written, survives a reload, and reopens from its link and its file as text", async ({
  page,
  browser,
}) => {
  const sly = "<img src=x onerror=alert(1)> $\\href{https://example.org}{x^2}$ costs $5";
  await visit(page, "#/line-operator?alpha=0.5");
  await page.keyboard.press("l");
  await page.getByRole("textbox", { name: "Title of the lesson" }).fill("Mine");
  await page.getByRole("button", { name: "Add the lab’s state" }).click();
  await page.getByRole("textbox", { name: "Text, with" }).fill(sly);
  await page.keyboard.press("Escape");
  await visit(page, "#/poisson?domain=interval&s=1");
  await page.reload();
  await clickAction(page, "Write a lesson");
  await page.getByRole("button", { name: "Add the lab’s state" }).click();
  await page.getByRole("textbox", { name: "Title of the step" }).fill("A parabola");
  await page.getByRole("checkbox", { name: "Source" }).check();
  await page.getByRole("button", { name: "Move step 2 up" }).click();
  await page.getByRole("button", { name: "Delete step 2" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "Share the lesson" }).click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as a file" }).click();

  const student = await browser.newPage();
  await student.goto(link);
  await expect(student.getByRole("heading", { level: 1 })).toHaveText("A parabola");
  await expect(student.getByRole("textbox", { name: "Source" })).toBeVisible();
  await expect(keyNumber(student, "Largest size").last()).toHaveText(/^0\.(500|499)/);
  await student.getByRole("button", { name: "Next" }).click();
  await expect(student.locator(".prose")).toContainText(
    /^<img src=x onerror=alert\(1\)>.* costs \$5$/,
  );
  await expect(student.locator(".prose :is(img, a)")).toHaveCount(0);
  await student.goto(link.replace(/#.*/, ""));
  await student.locator("input[type=file]").setInputFiles(await (await saving).path());
  await expect(student).toHaveURL(link);
  await student.close();
});

test("a presentation has large type, follows a clicker, and has the next step ready", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.runs = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const job = message.argumentList?.[1]?.value;
      if (job?.kind === "solve") window.runs.push(job.params.beta);
      post.call(this, message, ...rest);
    };
  });
  await visit(page, "#/lesson/memory");
  await expect.poll(() => page.evaluate(() => window.runs)).toEqual([1, 0.5]);
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.locator("html")).toHaveCSS("font-size", "21.6px");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("button", { name: "Show the answer" })).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(keyNumber(page, "Final decay power").first()).toHaveText(/^0\.500/);
  // The step was not run again: the third run is the step after it.
  await expect.poll(() => page.evaluate(() => window.runs)).toEqual([1, 0.5, 0.5]);
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(/memory\/1$/);
  await page.getByRole("button", { name: "Exit" }).click();
  await page.getByRole("button", { name: "Copy and edit" }).click();
  await expect(page.getByRole("textbox", { name: "Title of the lesson" })).toHaveValue(
    BUILT_IN.memory.title,
  );
});

test("in a presentation's large type, long labels wrap and the numbers stay in view", async ({
  page,
}) => {
  await visit(page, "#/fisher");
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.locator("html")).toHaveCSS("font-size", "21.6px");
  const overflow = () =>
    page.locator(".results").evaluate((panel) => panel.scrollWidth - panel.clientWidth);
  await expect.poll(overflow).toBe(0);
});

test("Back leads from a lesson to a lab that has folded controls", async ({ page }) => {
  await visit(page, "#/poisson?domain=interval");
  await visit(page, "#/lesson/memory");
  await page.goBack();
  await expect(page.locator(".parameters details").first()).toBeAttached();
  await expect(page.getByText("The page could not be shown")).toHaveCount(0);
});
