// Plain JavaScript, because it runs before anything is installed, on any version of Node.
import { readFileSync } from "node:fs";

const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Each is a first version, and whether later major versions follow. */
const RANGES = engines.node.split("||").map((range) => {
  const [, operator, major, minor] = /(\^|>=)(\d+)\.(\d+)/.exec(range);
  return { major: Number(major), minor: Number(minor), isOpen: operator === ">=" };
});

/**
 * Ends the program if this Node cannot build the app. On such a version npm silently leaves out the
 * bundler's native code, and the build fails with a message that does not name the cause.
 */
export function requireNodeVersion() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  const fits = (range) =>
    major === range.major ? minor >= range.minor : range.isOpen && major > range.major;
  if (RANGES.some(fits)) return;
  const needed = RANGES.map(
    (range) =>
      `${range.major}.${range.minor} or ${range.isOpen ? "later" : `a later ${range.major}`}`,
  );
  console.error(
    `Fractoscope needs Node ${needed.join(", or Node ")}. This is Node ${process.versions.node}. ` +
      "Install another from nodejs.org, and run this command again.",
  );
  process.exit(1);
}
