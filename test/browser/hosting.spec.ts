import jsQR from "jsqr";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { PNG } from "pngjs";
import sirv from "sirv";
import { toLink } from "../../dist/lib/library.js";
import { expect, keyNumber, settled, test, type, visit } from "./lab.ts";

/** A plain static host, with the app under a sub-path and other pages beside it. */
const hosted = test.extend({
  app: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const files = sirv("dist/app");
      const server = createServer((request, response) => {
        const page = pages.get(request.url);
        if (page) return response.writeHead(200, { "Content-Type": page.type }).end(page.body);
        if (request.url === "/favicon.ico") return response.writeHead(204).end();
        if (!request.url.startsWith("/maths/lab/")) return response.writeHead(404).end();
        request.url = request.url.slice("/maths/lab".length);
        files(request, response);
      }).listen(0, "127.0.0.1");
      await once(server, "listening");
      await use(`http://localhost:${server.address().port}/`);
      server.close();
    },
    { scope: "worker" },
  ],
});
const pages = new Map();

hosted(
  "under a sub-path, the QR code decodes to the link, and the snippet embeds it",
  async ({ page, app }) => {
    await visit(page, "maths/lab/#/poisson?domain=interval&s=1");
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("textbox", { name: "Title" }).fill('"><b>Mine');
    const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    expect(link).toContain(`${app}maths/lab/#/e/`);
    await page.getByRole("button", { name: "Fill the screen" }).click();
    const { data, width, height } = PNG.sync.read(await page.screenshot());
    expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(link);
    await page.keyboard.press("Escape");

    await page.getByText("Embed it in a page").click();
    await page.getByRole("checkbox", { name: "Source" }).check();
    const snippet = await page.getByRole("textbox", { name: "Embed snippet" }).inputValue();
    pages.set("/course", {
      type: "text/html",
      body: `<!doctype html><title>Course</title>${snippet}`,
    });
    await page.goto("course");
    await expect(page.locator("iframe")).toHaveAttribute("title", '"><b>Mine');
    const embed = page.frameLocator("iframe");
    await settled(embed);
    await expect(embed.locator(".control")).toHaveCount(2);
    await type(embed, "Source", "20");
    await expect(embed.locator(".ytick").last()).toHaveText("10");
  },
);

test("a link too long for a QR code says so, and offers the file", async ({ page }) => {
  const notes = Array.from({ length: 900 }, (_, i) => Math.sin(i).toString(36).slice(3, 9)).join(
    " ",
  );
  await visit(page, toLink({ model: "poisson", params: { domain: "interval" }, notes }));
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByText(/too long for a QR code and for many chats/)).toBeVisible();
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Save as a file" })).toBeVisible();
});

hosted.describe(() => {
  hosted.use({ serviceWorkers: "allow", reducedMotion: "reduce" });
  hosted(
    "after one visit all works offline, and an update waits to be asked for",
    async ({ page, context }) => {
      await visit(page, "maths/lab/");
      await expect(page.getByText("everything works without a network")).toBeVisible();
      const { icons, start_url } = await (
        await page.request.get("maths/lab/manifest.webmanifest")
      ).json();
      expect([start_url, icons.map(({ sizes }) => sizes)]).toEqual(["./", ["192x192", "512x512"]]);

      const body = `${readFileSync("dist/app/sw.js", "utf8")}\n// The next version.`;
      pages.set("/maths/lab/sw.js", { type: "text/javascript", body });
      await page.evaluate(async () => {
        window.isSamePage = true;
        await (await navigator.serviceWorker.ready).update();
      });
      await expect(page.getByRole("button", { name: "A new version is ready" })).toBeVisible();
      expect(await page.evaluate(() => window.isSamePage)).toBe(true);

      await context.setOffline(true);
      await page.goto("about:blank");
      await visit(page, "maths/lab/?utm_source=x#/eigenmodes?preset=string");
      await expect(keyNumber(page, "Eigenvalue").nth(1)).toHaveText(/^9\.42/);
      await visit(page, "maths/lab/#/lesson/laplacian");
      await expect(page.locator(".stage .scatterlayer .trace").first()).toBeAttached();
    },
  );

  hosted("when one tab takes up an update, the others go on working", async ({ page, context }) => {
    pages.delete("/maths/lab/sw.js");
    const [other, third] = [await context.newPage(), await context.newPage()];
    for (const tab of [page, other, third]) {
      await visit(tab, "maths/lab/");
      await expect(tab.getByText("everything works without a network")).toBeVisible();
    }
    // The next version has none of this one's lazy scripts, and its host has dropped them.
    const lazy = /assets\/(solver|Lab|Lessons)-[\w-]+\.js/g;
    const body = readFileSync("dist/app/sw.js", "utf8").replace(lazy, "licences.md");
    pages.set("/maths/lab/sw.js", { type: "text/javascript", body });
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const reloadIn = (tab) =>
      Promise.all([
        tab.waitForEvent("load"),
        tab.getByRole("button", { name: "A new version" }).click(),
      ]);
    await reloadIn(page);
    await context.setOffline(true);

    await other.evaluate(() => (location.hash = "#/eigenmodes?preset=string"));
    await expect(keyNumber(other, "Eigenvalue").nth(1)).toHaveText(/^9\.42/);
    await reloadIn(third);
  });
});
