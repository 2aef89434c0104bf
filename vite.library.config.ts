import { copyFile } from "node:fs/promises";
import { defineConfig, type Plugin } from "vite";

/** Vite's list for the app leaves out what only its workers use, and the library uses all of that. */
const solverLicences: Plugin = {
  name: "solver-licences",
  writeBundle: () => copyFile("dist/lib/licences.md", "dist/app/solver-licences.md"),
};

/** The command line and the library, bundled so that the installed package has no dependencies. */
export default defineConfig({
  publicDir: false,
  plugins: [solverLicences],
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    license: { fileName: "licences.md" },
    outDir: "dist/lib",
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", library: "src/library.ts", thread: "src/cli/thread.ts" },
    },
  },
});
