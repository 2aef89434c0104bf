/** Runs the examples of the how-to pages as they are written there. test/browser/manual.spec.ts follows their steps in the app. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readManualPage } from "../../scripts/manual/manual-page.ts";
import { lessonAt } from "../../src/experiment/lesson/lesson-link.ts";
import { fromLink, run } from "../../src/library.ts";

const folder = mkdtempSync(join(tmpdir(), "fractoscope-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pageAt = (path) => {
  const text = readFileSync(path, "utf8");
  return { path, text, ...readManualPage(text) };
};
const howTo = Object.fromEntries(
  readdirSync("docs/how-to").map((name) => [name, pageAt(`docs/how-to/${name}`)]),
);

const outcomes = new Map();
/** Runs a command once, beside the files that its page says to save. */
function outcomeOf({ files }, { line }) {
  if (!outcomes.has(line)) {
    for (const [name, contents] of Object.entries(files))
      writeFileSync(join(folder, name), contents);
    const options = { shell: true, cwd: folder, encoding: "utf8" };
    outcomes.set(line, spawnSync(`node "${resolve("dist/lib/cli.js")}" ${line}`, options));
  }
  return outcomes.get(line);
}

/** By their first cell, the numbers in the rows that the page's first command with these words prints. */
function tableOf(page, words) {
  const command = page.commands.find(({ line }) => line.includes(words));
  const rows = outcomeOf(page, command).stdout.trim().split(/\r?\n/);
  return Object.fromEntries(
    rows.map((row) => row.split(",")).map(([name, ...cells]) => [name, cells.map(Number)]),
  );
}

const patternOf = (quoted) =>
  new RegExp(`^${quoted.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replaceAll("…", ".*")}$`, "m");

describe.each(Object.values(howTo))("$path", (page) => {
  test("has no command or file that these tests pass over", () => {
    expect(page.commands).toHaveLength(page.text.match(/npx fractoscope/g).length);
    for (const name of Object.keys(page.files))
      expect(
        page.commands.some(({ line }) => line.includes(name)),
        name,
      ).toBe(true);
  });

  test.each(page.commands)("fractoscope $line prints what the page quotes", (command) => {
    const { status, stdout, stderr } = outcomeOf(page, command);
    if (command.message) {
      expect(stderr).toContain(command.message);
      expect(status).toBe(stderr.startsWith("fractoscope:") ? 2 : 0);
      return;
    }
    expect(status).toBe(0);
    expect(stderr).not.toContain("Warning");
    expect(command.output).not.toEqual([]);
    for (const quoted of command.output) expect(stderr + stdout).toMatch(patternOf(quoted));
  });
});

test("the dye's peak and mass are those of its closed form", () => {
  const page = howTo["equation.md"];
  const peak = (s) => Math.exp(-0.2) * (1 + Math.exp(-(4 ** s) * 0.5));
  const { largest, mass } = tableOf(page, "dye.json --table");
  expect(page.numbers).toContain(peak(0.5).toFixed(4));
  expect(largest[0]).toBeCloseTo(peak(0.5), 8);
  expect(mass[0]).toBeCloseTo(2 * Math.PI * Math.exp(-0.2), 8);
  expect(tableOf(page, "s=1").largest[0]).toBeCloseTo(peak(1), 8);
});

test("the triangle's eigenvalues lie just above their closed forms, in any units", () => {
  const page = howTo["region.md"];
  const [small, large] = [tableOf(page, "triangle.csv"), tableOf(page, "--coordinates kept")];
  for (const [name, multiple] of Object.entries({ lambda1: 5, lambda2: 10 })) {
    const exact = Math.PI * Math.sqrt(multiple);
    expect(page.numbers).toContain(exact.toFixed(4));
    for (const computed of [small[name][0], 2000 * large[name][0]]) {
      expect(computed).toBeGreaterThan(exact);
      expect(computed).toBeLessThan(1.001 * exact);
    }
  }
});

test("the rod's readings are its closed form, and the fit's intervals hold the true values", () => {
  const page = howTo["fit.md"];
  const truth = { s: 0.5, D: 0.4 };
  const [, ...rows] = page.files["cooling.csv"].trim().split("\n");
  expect(rows).toHaveLength(8);
  for (const [t, reading] of rows.map((row) => row.split(",").map(Number))) {
    const exact = (400 / Math.PI) * Math.atan(Math.exp((-Math.PI * truth.D * t) / 2));
    expect(reading).toBe(Math.round(exact));
  }
  const fitted = tableOf(page, "s=0.8");
  for (const [name, value] of Object.entries(truth)) {
    const [, from, to] = fitted[name];
    expect(from).toBeLessThan(value);
    expect(to).toBeGreaterThan(value);
  }
});

test("the lecture's link holds steps whose temperatures are those of its answer", async () => {
  const page = howTo["lecture.md"];
  const { steps } = lessonAt(outcomeOf(page, page.commands[0]).stdout.trim()).lesson;
  const { choices, correct, answer } = steps[1].prediction;
  expect(choices[correct]).toBe("Steeper");
  for (const { experiment } of steps) {
    const { probes } = await run({
      ...experiment,
      probes: [
        [0, 0],
        [0.9, 0],
      ],
    });
    const exact = (1 - 0.9 ** 2) ** experiment.params.s;
    expect(answer).toContain(`${Math.round(100 * exact)}%`);
    expect(Math.abs(probes[1].u / probes[0].u - exact)).toBeLessThan(0.01);
  }
});

test("the README's equations are those of its picture", () => {
  expect(pageAt("README.md").code).toContain(fromLink("#/system?preset=spiral").params.equations);
});

test("each picture is shown with a description, and together they stay under 1.2 MB", () => {
  const pages = [pageAt("README.md"), pageAt("docs/tutorial.md"), ...Object.values(howTo)];
  const described = pages.flatMap(({ text }) =>
    [...text.matchAll(/!\[[^\]]{20,}\]\([^)]*pictures\/([^)]+)\)/g)].map(([, name]) => name),
  );
  const names = readdirSync("docs/pictures");
  expect(described.toSorted()).toEqual(names.toSorted());
  const bytes = names.reduce((sum, name) => sum + statSync(`docs/pictures/${name}`).size, 0);
  expect(bytes).toBeLessThan(1.2e6);
});
