// Makes sure that the browser tests have a browser: installs one as root on Debian, or says how.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "./chromium.ts";

if (!findChromium() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  execSync("apt-get update -qq && apt-get install -y -qq chromium", {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

if (!findChromium()) {
  console.error(`The browser tests need Chromium or Chrome, and none was found. Either install it:

    sudo apt-get install chromium        (Debian)
    brew install --cask google-chrome    (macOS)

or name one that you have:

    CHROMIUM=/path/to/chrome npm test`);
  process.exit(1);
}
