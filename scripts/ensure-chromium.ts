// Makes sure that the browser tests have a browser: installs one as root on Debian, or says how.
import { findChromium } from "./chromium.ts";
import { installFromDebian } from "./programs.ts";

if (!findChromium()) installFromDebian(["chromium"]);

if (!findChromium()) {
  console.error(`The browser tests need Chromium or Chrome, and none was found. Either install it:

    sudo apt-get install chromium        (Debian)
    brew install --cask google-chrome    (macOS)

or name one that you have:

    CHROMIUM=/path/to/chrome npm test`);
  process.exit(1);
}
