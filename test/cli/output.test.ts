/** What `run` does to files when writing goes wrong, and what it refuses before it solves. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";

const CLI = `"${process.execPath}" "${resolve("dist/lib/cli.js")}"`;
/** Its result is far larger than the 20 blocks that the tests allow a file. */
const RUN = `${CLI} run "#/poisson?h=0.05"`;

let folder;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), "fractoscope-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const shell = (command) => spawnSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" });
const read = (name) => fs.readFileSync(join(folder, name), "utf8");

test("when the disk fills, the old file stays whole and nothing else is left", () => {
  const { status, stderr } = shell(`echo old > old.json; ulimit -f 20; ${RUN} --out old.json`);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^fractoscope: Cannot write .*larger.*\n$/),
  ]);
  expect([fs.readdirSync(folder), read("old.json")]).toEqual([["old.json"], "old\n"]);
});

test.each([RUN, `${CLI} models --json`])("output that is cut short is a failure: %#", (command) => {
  const { status, stderr } = shell(`ulimit -f 20; ${command} > new.json`);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^fractoscope: Cannot write all.*\n$/),
  ]);
});

test("a reader that closes the pipe is no failure", () => {
  const { stdout, stderr } = shell(`(${RUN}; echo "exit $?" >&2) | head -c 1`);
  expect([stdout, stderr]).toEqual(["{", "exit 0\n"]);
});

test("a file that is replaced keeps its permissions and its links, and a device is written in place", () => {
  shell(
    `echo old > real.json; chmod 640 real.json; ln -s real.json link.json; ${RUN} --out link.json`,
  );
  expect(fs.lstatSync(join(folder, "link.json")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(join(folder, "real.json")).mode & 0o777).toBe(0o640);
  expect(shell(`${RUN} --out /dev/stdout | cat`).stdout).toBe(read("real.json"));
});

test.each([
  ["--out no/where.json", "no such file or folder"],
  ["--out .", "it is a folder"],
  ["--table ndoes", 'Did you mean "nodes"'],
  ["--table study", "nodes, scalars"],
  ["--table curve --out a.vtk", "field"],
  ["--out a.zip", "changes in time"],
])("%s is refused before the solve", (options, cause) => {
  // Only the solve finds that this source is not finite.
  const failing = `${CLI} run "#/poisson?f=sqrt(-1-x^2)"`;
  const { status, stderr } = shell(`${failing} ${options}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(fs.readdirSync(folder)).toEqual([]);
});
