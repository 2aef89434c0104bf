// Builds the app, the library and its types. With --if-stale, a build of the same sources is kept:
// npm runs `prepare` for every `npx fractoscope` in a clone, and a build empties what is being served.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { requireNodeVersion } from "./node-version.js";

const STAMP = "dist/.source-hash";
const FOLDERS = ["public", "scripts", "src", "workers"];
const ROOT_FILES = /^(index\.html|package(-lock)?\.json|(tsconfig|vite)\..*)$/;
const PRODUCTS = ["dist/app/index.html", "dist/lib/cli.js", "dist/types/library.d.ts"];
const STEPS = [
  "vite build",
  "vite build --config vite.library.config.ts",
  "vite build --config vite.library.config.ts --mode cli",
  "tsc -p tsconfig.library.json",
];

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(`${path}/${name}`));
}

function sourceHash() {
  const roots = [...FOLDERS, ...readdirSync(".").filter((name) => ROOT_FILES.test(name))];
  const hash = createHash("sha256");
  for (const file of roots.filter(existsSync).flatMap(filesIn).sort())
    hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

const hash = sourceHash();
const isCurrent = [STAMP, ...PRODUCTS].every(existsSync) && readFileSync(STAMP, "utf8") === hash;
if (!isCurrent || !process.argv.includes("--if-stale")) {
  requireNodeVersion();
  rmSync(STAMP, { force: true });
  const { status } = spawnSync(STEPS.join(" && "), { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, hash);
}
