import { defineConfig } from "vite";

/** The command line and the library, bundled so that the installed package has no dependencies. */
export default defineConfig({
  publicDir: false,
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
