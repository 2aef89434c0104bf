// Fails if the code that runs in a browser uses a function that an oldest supported one lacks.
import { relative } from "node:path";
import ts from "typescript";
import { newerFeaturesIn } from "./newer-features.ts";

/** The app works without these, in the way that each says. */
const OPTIONAL: Record<string, string> = {
  VideoEncoder: "The dialog says that it cannot make MP4 or WebM, and offers GIF.",
};

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
const inBrowser = fileNames.filter((name) => /^(src\/(?!cli\/)|workers\/)/.test(name));

for (const { place, feature, lacking } of newerFeaturesIn(inBrowser, options)) {
  if (feature in OPTIONAL) continue;
  console.error(`${relative(".", place)}: ${feature} is missing in ${lacking.join(", ")}.`);
  process.exitCode = 1;
}
