import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const verify = (...args) =>
  spawnSync("node", ["dist/lib/cli.js", "verify", ...args], { encoding: "utf8" });

test("it prints a table with its verdicts, in threads, and exits with 0", () => {
  const { stdout, stderr, status } = verify("Dissertation/iii.1", "vortex/3", "--threads", "2");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/q = 502 +4\.4527×10⁻⁵ +4\.4527×10⁻⁵/);
  expect(stdout).toMatch(/Of 4 rows:\n +4 +Reproduced\n$/);
});

test("--all adds the rows that are not quick, and leaves those that cannot run", () => {
  const verdicts = (...more) =>
    JSON.parse(verify("thesis/3.4", "--json", ...more).stdout).map(({ verdict }) => verdict);
  const [same, none] = ["reproduced", "no-counterpart"];
  expect(verdicts()).toEqual([same, null, none, none]);
  expect(verdicts("--all")).toEqual([same, same, none, none]);
});

test.each([
  ["thesys", 'Did you mean "thesis"?'],
  ["thesis/9", "The choices are: 3.3, 3.4"],
  ["--threads=0", "--threads must be"],
])("%s is refused", (argument, reason) => {
  expect(verify(argument)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
});
