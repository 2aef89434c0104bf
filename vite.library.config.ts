import { copyFile, writeFile } from "node:fs/promises";
import { defineConfig, mergeConfig, type Plugin, type UserConfig } from "vite";
import { ALIASES } from "./scripts/aliases.ts";
import { modelsOnDemand } from "./scripts/models-on-demand.ts";
import { onFirstCall } from "./scripts/on-first-call.ts";

const besideTheCommands: Plugin = {
  name: "beside-the-commands",
  async writeBundle() {
    // Vite's list for the app leaves out what only its workers use, and the command line uses all of that.
    await copyFile("dist/lib/licences.md", "dist/app/solver-licences.md");
    // Scripts may start the command line by this path.
    await writeFile("dist/lib/cli.js", '#!/usr/bin/env node\nimport "./cli.cjs";\n', {
      mode: 0o755,
    });
  },
};

/** Everything is bundled, so that the installed package has no dependencies. Names are kept for stack traces. */
const BUNDLE: UserConfig = {
  publicDir: false,
  plugins: [onFirstCall()],
  resolve: { alias: ALIASES },
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    outDir: "dist/lib",
    rolldownOptions: {
      output: {
        comments: false,
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
      },
    },
  },
};

/** `fromLink` does not wait, so the library has every model's definition at hand. */
const LIBRARY: UserConfig = {
  build: {
    rolldownOptions: { input: { library: "src/library.ts" }, preserveEntrySignatures: "strict" },
  },
};

/** Each of these files makes one chunk with all that it imports, since every further chunk costs a run some time. */
const SHARED: [string, RegExp][] = [
  ["base", /src.cli.(output|file-fault)\.ts|src.experiment.names\.ts/],
  [
    "run",
    /src.cli.run\.ts|src.simulation.(evolving-solver|second-resolution|tables)\.ts|krylov.combinations\.ts/,
  ],
];

/** A command loads only the model that it runs, and as CommonJS, which Node loads in half the time. */
const COMMAND_LINE: UserConfig = {
  plugins: [modelsOnDemand(), besideTheCommands],
  build: {
    license: { fileName: "licences.md" },
    emptyOutDir: false,
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", thread: "src/cli/thread.ts" },
      output: {
        format: "cjs",
        strict: true,
        entryFileNames: "[name].cjs",
        chunkFileNames: "commands/[name]-[hash].cjs",
        dynamicImportInCjs: false,
        externalLiveBindings: false,
        codeSplitting: { groups: SHARED.map(([name, test], k) => ({ name, test, priority: -k })) },
      },
    },
  },
};

export default defineConfig(({ mode }) =>
  mergeConfig(BUNDLE, mode === "cli" ? COMMAND_LINE : LIBRARY),
);
