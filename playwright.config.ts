import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.ts";

/** These files, and any test with the tag, are left to `npm run test:slow`, so that `npm test` takes under ten minutes. */
const SLOW = /@slow|\b(access|faults|fitting|frame|layout|lost-work|steering)\.spec\.ts/;

export default defineConfig({
  testDir: "test/browser",
  testMatch: "*.spec.ts",
  forbidOnly: true,
  projects: [
    { name: "quick", grepInvert: SLOW },
    { name: "slow", grep: SLOW },
  ],
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    serviceWorkers: "block",
    launchOptions: launchOptions(),
    viewport: { width: 1120, height: 700 },
  },
});
