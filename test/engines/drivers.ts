/**
 * WebKit and Firefox behind one small interface: `go` to an address, `run` a function in the page,
 * `drag` the mouse through points (one point is a click), `reload`, `screenshot` and `quit`.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { vi } from "vitest";
import { findEngines } from "../../scripts/engines.ts";

export const VIEWPORT = { width: 1280, height: 720 };

const programs = findEngines();

/** A screen and a home folder of its own. Both engines draw WebGL only on a screen. */
async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), "fractoscope-"));
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"];
  const screen = spawn(programs.XVFB, options, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(screen.stdout, "data");
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}`, HOME: home },
    stop() {
      screen.kill();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startWebKit() {
  const [desktop, port] = await Promise.all([startDesktop(), freePort()]);
  const options = { env: desktop.env, stdio: "ignore", detached: true };
  const driver = spawn(programs.WEBKIT_DRIVER, [`--port=${port}`], options);
  function stop() {
    process.kill(-driver.pid);
    desktop.stop();
  }
  async function call(method, path, body) {
    const request = { method, body: body && JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  async function startSession() {
    await vi.waitFor(() => call("GET", "/status"), 30_000);
    const browser = { binary: programs.WEBKIT, args: ["--automation"] };
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": browser } };
    return `/session/${(await call("POST", "/session", { capabilities })).sessionId}`;
  }
  const session = await startSession().catch((error) => {
    stop();
    throw error;
  });
  const post = (path, body = {}) => call("POST", session + path, body);
  const run = (script, ...args) =>
    post("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const toolbar = await run(() => outerHeight - innerHeight);
  await post("/window/rect", { ...VIEWPORT, height: VIEWPORT.height + toolbar });
  return {
    run,
    go: (url) => post("/url", { url }),
    reload: () => post("/refresh"),
    screenshot: async () => Buffer.from(await call("GET", `${session}/screenshot`), "base64"),
    drag(points) {
      const [first, ...rest] = points.map(([x, y]) => ({
        type: "pointerMove",
        x,
        y,
        duration: 50,
      }));
      const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const mouse = { type: "pointer", id: "mouse", actions: [first, down, ...rest, up] };
      return post("/actions", { actions: [mouse] });
    },
    quit: () => call("DELETE", session).finally(stop),
  };
}

async function startFirefox() {
  const desktop = await startDesktop();
  const options = { executablePath: programs.FIREFOX, headless: false, env: desktop.env };
  const browser = await puppeteer
    .launch({ browser: "firefox", defaultViewport: VIEWPORT, ...options })
    .catch((error) => {
      desktop.stop();
      throw error;
    });
  const page = await browser.newPage();
  return {
    run: (script, ...args) => page.evaluate(script, ...args),
    go: (url) => page.goto(url),
    reload: () => page.reload(),
    screenshot: async () => Buffer.from(await page.screenshot()),
    async drag([first, ...rest]) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(...point);
      await page.mouse.up();
    },
    quit: () => browser.close().finally(desktop.stop),
  };
}

export const ENGINES = { WebKit: startWebKit, Firefox: startFirefox };
