import { addressed, expect, keyNumber, settled, test, type, visit, clickAction } from "./lab.ts";

const LINE = "#/poisson?domain=interval&s=1&f=6";

function forgive(faults, pattern) {
  faults.splice(0, Infinity, ...faults.filter((fault) => !pattern.test(fault)));
}

for (const [what, script, remedy] of [
  ["the lab", /assets\/Lab-/, "Reload"],
  ["Plotly", /assets\/plotly-/, "Reload"],
  ["the solver", /assets\/solver-/, "Try again"],
  ["the worker's runner", /assets\/runner-/, "Try again"],
]) {
  test(`when the script of ${what} fails to load, the page says so and loses nothing`, async ({
    page,
    context,
    faults,
  }) => {
    let isDown = true;
    await context.route(script, (route) => (isDown ? route.abort() : route.continue()));
    await page.goto(LINE);
    await expect(page.getByRole("alert").first()).toContainText("could not be loaded");
    // A plot asks for Plotly again at each redraw, so it could recover before Reload is clicked.
    if (remedy === "Reload") page.on("request", (sent) => (isDown &&= !sent.isNavigationRequest()));
    else isDown = false;
    await page.getByRole("button", { name: remedy }).first().click();
    await expect(keyNumber(page, "Largest size").last()).toHaveText(/^3\.00/);
    await expect(page.locator(".stage .js-line").first()).toBeAttached();
    forgive(faults, /Failed to (load|fetch)|ERR_FAILED|could not be loaded|Unable to preload/);
  });
}

test("when the script of a dialog fails to load, it says so and the lab stays", async ({
  page,
  context,
  faults,
}) => {
  await context.route(/assets\/(StudyDialog|ExportDialog|LessonEditor)-.*js$/, (route) =>
    route.abort(),
  );
  await visit(page, LINE);
  for (const name of ["Study", "Export", "Write a lesson"]) {
    await clickAction(page, name);
    await expect(page.getByRole("dialog", { name })).toContainText("could not be loaded");
    await page.keyboard.press("Escape");
    await expect(keyNumber(page, "Largest size").last()).toHaveText(/^3\.00/);
  }
  forgive(faults, /Failed to (load|fetch)|ERR_FAILED/);
});

for (const state of ["blocked", "full"]) {
  test(`with storage ${state}, the lab works and a draft says that it is not kept`, async ({
    page,
  }) => {
    await page.addInitScript((isBlocked) => {
      const refuse = () => {
        throw new DOMException("No.", isBlocked ? "SecurityError" : "QuotaExceededError");
      };
      Storage.prototype.setItem = refuse;
      for (const name of isBlocked ? ["localStorage", "sessionStorage"] : [])
        Object.defineProperty(window, name, { get: refuse });
    }, state === "blocked");
    await visit(page, LINE);
    await clickAction(page, "Use the dark theme");
    await type(page, "Source", "8");
    await addressed(page, ({ params }) => params.f).toBe("8");
    await page.reload();
    await expect(keyNumber(page, "Largest size").last()).toHaveText(/^4\.00/);
    await clickAction(page, "Write a lesson");
    await page.getByRole("button", { name: "Add the lab’s state" }).click();
    await expect(page.getByRole("alert")).toContainText("will not keep the draft");
    await page.getByRole("button", { name: "Try it" }).click();
    await expect(page.getByText("Step 1 of 1")).toBeVisible();
  });
}

test("two hundred changes of model and preset leave memory, workers and contexts flat @slow", async ({
  page,
}) => {
  await page.setViewportSize({ width: 420, height: 420 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    const { createBuffer, deleteBuffer } = WebGL2RenderingContext.prototype;
    Object.assign(window, { contexts: new Set(), buffers: 0 });
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      if (kind.startsWith("webgl")) window.contexts.add(this);
      return getContext.call(this, kind, ...rest);
    };
    WebGL2RenderingContext.prototype.createBuffer = function () {
      window.buffers++;
      return createBuffer.call(this);
    };
    WebGL2RenderingContext.prototype.deleteBuffer = function (buffer) {
      window.buffers--;
      deleteBuffer.call(this, buffer);
    };
  });
  const session = await page.context().newCDPSession(page);
  await visit(page, "#/poisson?h=0.2");

  async function after(changes) {
    await page.evaluate(async (count) => {
      const choose = (name, turn) => {
        const menu = document.querySelector(`select[aria-label=${name}]`);
        menu.selectedIndex = turn % [...menu.options].filter(({ disabled }) => !disabled).length;
        menu.dispatchEvent(new Event("change", { bubbles: true }));
      };
      for (let k = 0; k < count; k++) {
        choose(k % 2 ? "Preset" : "Model", k % 2 ? Math.floor(k / 18) + 1 : k / 2);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    }, changes);
    await page.goto("#/poisson?h=0.2");
    const unfold = page.getByRole("button", { name: "All the key numbers" });
    if ((await unfold.getAttribute("aria-expanded")) === "false") await unfold.click();
    await expect(keyNumber(page, "Unknowns").last()).toHaveText("61");
    await settled(page);
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    const counts = await page.evaluate(() => ({
      contexts: window.contexts.size,
      buffers: window.buffers,
    }));
    const { nodes } = await session.send("Memory.getDOMCounters");
    return {
      ...counts,
      nodes,
      megabytes: (usedSize + backingStorageSize) / 1e6,
      workers: page.workers().length,
    };
  }
  const [first, last] = [await after(50), await after(150)];
  expect([last.contexts, last.workers]).toEqual([1, 1]);
  expect(last.buffers).toBeLessThan(first.buffers + 20);
  expect(last.nodes).toBeLessThan(1.5 * first.nodes);
  expect(last.megabytes).toBeLessThan(first.megabytes + 8);
});
