/** A file within the limit is read in a few times its size, whatever fills it. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { fromFile, toJson } from "../../src/experiment/file.ts";
import { restore } from "../../src/experiment/restore.ts";
import { toLink } from "../../src/library.ts";

const SIZE = 30e6;
const EXPERIMENT = '{ "model": "heat", "params": { "s": 0.3 } }';
const LINK = toLink(JSON.parse(EXPERIMENT));

function linkOf(before, filling, after, encoding = "utf8") {
  const unit = Buffer.from(filling, encoding);
  const middle = Buffer.alloc(SIZE - (SIZE % unit.length), unit);
  const input = Buffer.concat([
    Buffer.from(before, encoding),
    middle,
    Buffer.from(after, encoding),
  ]);
  const args = ["--max-old-space-size=300", "dist/lib/cli.js", "link", "-", "--base", ""];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
  return (stdout || stderr).trim();
}

test.each([
  ["spaces", "", " ", EXPERIMENT],
  ["line breaks", "{", "\r\n", EXPERIMENT.slice(1)],
  ["odd spaces", EXPERIMENT, "\u00a0\u200b", ""],
  ["a comment", "/*", "x", `*/${EXPERIMENT}`],
  ["many comments", EXPERIMENT, "#\n", ""],
  ["a comment in Windows-1252", `${EXPERIMENT}//`, "\x80a", "", "latin1"],
  ["a result's series", `{ "experiment": ${EXPERIMENT}, "series": [`, "0, ", "0] }"],
  ["spaces after a link", "#/heat?s=0.3", " ", ""],
])("an experiment opens beside 30 MB of %s", (_, ...parts) => {
  expect(linkOf(...parts)).toBe(LINK);
});

test.each([
  ["text", '{ "model": "heat", "notes": "', "\\n", '" }'],
  ["probes", '{ "model": "heat", "probes": [', "[0,0],", "] }"],
  ["a link", "#/heat?u0=", "%29", ""],
  ["a GIF's link", "GIF89a#/e/1-", "a\xff", "", "latin1"],
])("30 MB of %s is refused with the limit", (_, ...parts) => {
  expect(linkOf(...parts)).toMatch(/^fractoscope: .*the limit of/);
});

test("a fault far down is still placed by its line and column", () => {
  expect(linkOf("{", "\n", '  "model" "heat" }')).toContain(`line ${SIZE + 1}, column 11: a colon`);
});

test("an experiment with the most measurements, at every digit, can be read again", () => {
  const column = (size) => Array.from({ length: 100_000 }, (_, i) => size * (2 + Math.sin(i)));
  const data = {
    x: column(-1e-30),
    y: column(-1e-30),
    value: column(-1e-30),
    error: column(1e-30),
  };
  const study = { kind: "fit", quantity: "profile.u", data };
  const text = toJson(restore({ model: "poisson", study }));
  expect(fromFile(Buffer.from(text)).study.data.error).toHaveLength(100_000);
});
