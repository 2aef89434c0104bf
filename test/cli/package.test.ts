/** The package as a stranger gets it: packed, and installed in an empty folder. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "fractoscope-"));
const [source, folder] = ["source", "user"].map((name) => join(root, name));
const command = join(folder, "node_modules/.bin/fractoscope");
const inFolder = (file, args, cwd = folder) =>
  execFileSync(file, args, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  for (const path of ["dist", "README.md", "LICENSE"])
    cpSync(path, join(source, path), { recursive: true });
  // The build is done, and `prepare` would only do it again.
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(source, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = inFolder("npm", ["pack", "--silent"], source).trim();
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  inFolder("npm", ["install", "--offline", "--no-audit", "--no-fund", join(source, tarball)]);
}, 120_000);
afterAll(() => rmSync(root, { recursive: true }));

test("it pulls in no other package", () => {
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(
    ["fractoscope"],
  );
});

test("its library exports the four public names, and none of the bundler's", () => {
  const script = 'console.log(Object.keys(await import("fractoscope")).join())';
  expect(inFolder("node", ["--input-type=module", "-e", script], folder).trim()).toBe(
    "Refusal,fromLink,run,toLink",
  );
});

test("its app carries the licences of the page's packages and of the workers'", () => {
  const app = join(folder, "node_modules/fractoscope/dist/app");
  expect(readFileSync(join(app, "licences.md"), "utf8")).toContain("## three");
  expect(readFileSync(join(app, "solver-licences.md"), "utf8")).toContain("## @stdlib/");
});

test("its command serves the app, and solves", async () => {
  const server = spawn(command, ["--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
  expect((await fetch(new URL(script, url))).status).toBe(200);
  const { scalars } = JSON.parse(inFolder(command, ["run", "#/eigenmodes?preset=string"]));
  expect(scalars.lambda1).toBeNear(Math.PI, { relative: 1e-4 });
});

test("the manual's example of the library checks against its types, and gives what it says", () => {
  const [, example] = /```ts\n([^`]+)```/.exec(readFileSync("docs/command-line.md", "utf8"));
  const claims = [...example.matchAll(/^(.+); \/\/ (\d+)$/gm)];
  const printing = claims.reduce(
    (text, [line, value]) => text.replace(line, `console.log(String(${value}));`),
    example,
  );
  writeFileSync(join(folder, "use.ts"), printing);
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "use.ts"];
  inFolder("node", [resolve("node_modules/typescript/bin/tsc"), ...options]);
  expect(claims.length).toBeGreaterThan(1);
  expect(inFolder("node", ["use.js"]).trim().split("\n")).toEqual(claims.map((claim) => claim[2]));
});
