/** The install and the build, in a small project of their own with stand-ins for npm, Vite and tsc. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";

let folder;

function write(name, text, mode) {
  fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
  fs.writeFileSync(join(folder, name), text, { mode });
}

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "fractoscope-"));
  for (const name of [
    "package.json",
    "scripts/install.js",
    "scripts/build.js",
    "scripts/node-version.js",
  ])
    write(name, fs.readFileSync(name));
  write("package-lock.json", "{}");
  write("src/a.ts", "1");
  const products = "dist/app/index.html dist/lib/cli.js dist/types/library.d.ts";
  write("bin/npm", "#!/bin/sh\necho installs; mkdir -p node_modules", 0o755);
  write("bin/vite", "#!/bin/sh\nmkdir -p dist/app dist/lib dist/types", 0o755);
  write("bin/tsc", `#!/bin/sh\necho builds; touch ${products}; test ! -e broken`, 0o755);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function script(args, version = process.versions.node) {
  write("version.cjs", `Object.defineProperty(process.versions, "node", { value: "${version}" })`);
  const env = { ...process.env, PATH: join(folder, "bin") + delimiter + process.env.PATH };
  const options = { cwd: folder, env, encoding: "utf8" };
  return spawnSync(process.execPath, ["--require", "./version.cjs", ...args.split(" ")], options);
}

test.each(["18.20.4", "20.18.3", "21.7.3", "22.0.0", "22.11.0"])(
  "Node %s is told what is needed, and leaves nothing that would block the repair",
  (version) => {
    for (const name of ["install", "build"]) {
      const { status, stdout, stderr } = script(`scripts/${name}.js`, version);
      expect([status, stdout]).toEqual([1, ""]);
      expect(stderr).toContain(
        `20.19 or a later 20, or Node 22.12 or later. This is Node ${version}`,
      );
    }
    expect(script("scripts/install.js", "22.12.0").stdout).toBe("installs\n");
  },
);

test.each(["20.19.0", "22.12.0", "23.0.0", "24.1.0"])("Node %s installs, once", (version) => {
  const install = () => script("scripts/install.js", version).stdout;
  expect([install(), install()]).toEqual(["installs\n", ""]);
  // As after `npm install` by hand, which may have left packages out.
  write("node_modules/.package-lock.json", "{}");
  expect(install()).toBe("installs\n");
});

test("`prepare` builds only if a source has changed, a product is missing, or the last build failed", () => {
  const { scripts } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  const builds = () => script(scripts.prepare.replace("node ", "")).stdout === "builds\n";
  expect([builds(), builds()]).toEqual([true, false]);
  write("src/deep/b.ts", "2");
  expect([builds(), builds()]).toEqual([true, false]);
  fs.rmSync(join(folder, "dist/lib/cli.js"));
  expect([builds(), builds()]).toEqual([true, false]);
  write("broken", "");
  expect([script("scripts/build.js").status, builds()]).toEqual([1, true]);
});
