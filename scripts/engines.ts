/** The programs with which the tests drive WebKit and Firefox. */
import { existsSync, readdirSync } from "node:fs";
import { findProgram } from "./programs.ts";

export const DEBIAN_PACKAGES = ["webkit2gtk-driver", "firefox-esr", "xvfb"];

/** WebKitGTK keeps its browser off PATH, as in /usr/lib/x86_64-linux-gnu/webkit2gtk-4.1. */
function miniBrowsers(): string[] {
  const within = (folder: string, pattern: RegExp): string[] =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => pattern.test(name))
      .map((name) => `${folder}/${name}`);
  return ["/usr/libexec", ...within("/usr/lib", /-linux-gnu/)]
    .flatMap((folder) => within(folder, /^webkit2?gtk-/))
    .map((folder) => `${folder}/MiniBrowser`);
}

/** By the environment variable that may name each. Undefined where one is missing. */
export function findEngines(): Record<
  "XVFB" | "WEBKIT_DRIVER" | "WEBKIT" | "FIREFOX",
  string | undefined
> {
  return {
    XVFB: findProgram("XVFB", ["Xvfb"]),
    WEBKIT_DRIVER: findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]),
    WEBKIT: findProgram("WEBKIT", ["MiniBrowser"], miniBrowsers()),
    FIREFOX: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
  };
}
