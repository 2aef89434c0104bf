import { defineConfig } from "vitest/config";

/** The built app in WebKit and Firefox. */
export default defineConfig({
  test: {
    include: ["test/engines/*.spec.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 150 } },
    setupFiles: "test/setup.ts",
    reporters: "verbose",
  },
});
