import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { ALIASES } from "./scripts/aliases.ts";
import { contentSecurityPolicy } from "./scripts/content-security-policy.ts";
import { galleryCards } from "./scripts/gallery-cards.ts";
import { leanPlotly } from "./scripts/lean-plotly.ts";
import { offline } from "./scripts/offline.ts";
import { OLDEST_BROWSERS } from "./scripts/oldest-browsers.ts";
import { workerChunks } from "./scripts/worker-chunks.ts";
import { modelsOnDemand } from "./scripts/models-on-demand.ts";
import { leanThree } from "./scripts/lean-three.ts";

/** These are left to `npm run test:slow`, so that `npm test` takes under ten minutes. */
const SLOW_TESTS = [
  "cli/large-files",
  "cli/verify",
  "experiment/fit/fit",
  "experiment/lessons",
  "models/boundaries/tolerance",
  "models/declarations",
  "models/rough/estimates",
  "published/rows",
  "simulation/steering",
].map((name) => `test/${name}.test.ts`);

export default defineConfig({
  base: "./",
  plugins: [
    react(),
    galleryCards(),
    modelsOnDemand(),
    contentSecurityPolicy(),
    leanPlotly(),
    leanThree(),
    offline(),
  ],
  resolve: { alias: ALIASES },
  // Plotly's modules read Node's `global` when they load.
  define: { global: "globalThis" },
  // An inlined font is a data: URL, which the content security policy refuses.
  // The licences of the bundled packages ask to travel with them.
  build: {
    license: { fileName: "licences.md" },
    target: OLDEST_BROWSERS.map(({ target, version }) => target + version),
    outDir: "dist/app",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
  },
  optimizeDeps: { entries: ["index.html", "workers/*.ts"] },
  // The workers' licences stand once, in the file that the library's build adds.
  worker: {
    format: "es",
    rolldownOptions: { output: { comments: false, codeSplitting: workerChunks } },
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: "quick", include: ["test/**/*.test.ts"], exclude: SLOW_TESTS },
      },
      { extends: true, test: { name: "slow", include: SLOW_TESTS } },
    ],
    testTimeout: 60_000,
    isolate: false,
    maxWorkers: "100%",
    setupFiles: "test/setup.ts",
  },
});
