// Installs the locked dependencies, unless node_modules already holds them.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { requireNodeVersion } from "./node-version.js";

const STAMP = "node_modules/.install-hash";

/** npm chooses native packages by the machine, and lists what it has installed in the second file. */
function installHash() {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of ["package-lock.json", "node_modules/.package-lock.json"].filter(existsSync))
    hash.update(readFileSync(file));
  return hash.digest("hex");
}

requireNodeVersion();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== installHash()) {
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
  writeFileSync(STAMP, installHash());
}
