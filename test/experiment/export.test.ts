import { strFromU8, strToU8, unzipSync } from "fflate";
import katex from "katex";
import Papa from "papaparse";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { partsOf, writeData } from "../../src/experiment/export/formats.ts";
import { latexLabel, latexNumber, latexText } from "../../src/experiment/export/latex-text.ts";
import { annotatedPng } from "../../src/experiment/export/png.ts";
import { fromFile } from "../../src/experiment/file.ts";
import { fromLink, toLink } from "../../src/experiment/link.ts";
import { restore } from "../../src/experiment/restore.ts";
import { pointSolver, runWith } from "../../src/experiment/run.ts";
import { models } from "../../src/models/registry.ts";

const dataOf = (input) => runWith(restore(input), {}, [pointSolver({})]);
const write = (data, format, options) =>
  writeData(data, format, { link: toLink(data.result.experiment), ...options });
const table = (data, part) => {
  const { data: rows, errors } = Papa.parse(write(data, "csv", { part }).trimEnd(), {
    header: true,
    delimiter: ",",
  });
  expect(errors).toEqual([]);
  return rows;
};
const numbersAfter = (vtk, heading, count) =>
  vtk
    .split(heading)[1]
    .split("\n")
    .slice(1, count + 1)
    .map((row) => row.split(" ").map(Number));

const LINE = { model: "poisson", params: { domain: "interval", h: 0.25 } };
const SMALL = {
  "vortex-polygon": { samples: 12 },
  "vortex-corner": {},
  "line-operator": { N: 32, L: 2 },
  fisher: { N: 64, L: 10, T: 0.2 },
  caughley: { N: 64, T: 0.2 },
  poisson: { h: 0.5 },
  eigenmodes: { h: 0.25, count: 2 },
  heat: { h: 0.5 },
  "allen-cahn": { domain: "interval", h: 0.25, T: 0.2 },
};

test.each(models)(
  "every table and shape of $id is written, and opens its experiment",
  async ({ id }) => {
    const data = await dataOf({ model: id, params: SMALL[id] });
    for (const format of ["json", "csv", "vtk", "latex"]) {
      // A model need not have anything that lies in space, but those listed do.
      const parts = partsOf(data.result.experiment, format);
      if (format !== "vtk" || id in SMALL) expect(parts).not.toEqual([]);
      for (const part of parts) {
        const text = write(data, format, { part });
        expect(text).not.toMatch(/\b(NaN|undefined|Infinity)\b/);
        expect(fromFile(strToU8(text))).toEqual(data.result.experiment);
      }
    }
    const [[name, series]] = Object.entries(data.result.series);
    const rows = table(data, name);
    for (const [column, values] of Object.entries(series))
      expect(rows.map((row) => row[column])).toEqual(values.map((value) => String(value ?? "")));
  },
);

describe("a title stays text", () => {
  test.each([
    ["=1+1", "'=1+1"],
    ["+a", "'+a"],
    ["\t-2", "'-2"],
    ["@SUM(A1)", "'@SUM(A1)"],
    ['a, "b"\nc;=2', `a, "b" c;'=2`],
  ])("in CSV: %j", async (title, cell) => {
    const rows = table(await dataOf({ ...LINE, title }));
    expect(rows.map((row) => row.title)).toEqual([cell, ...Array(8).fill("")]);
  });

  test("in LaTeX", () => {
    expect(latexText("\\input{x} 5% $a_b$ & #1\n\n^^M ~α")).toBe(
      "\\textbackslash{}input\\{x\\} 5\\% \\$a\\_b\\$ \\& \\#1 " +
        "\\textasciicircum{}\\textasciicircum{}M \\textasciitilde{}$\\alpha$",
    );
    expect(latexText("$αβ$")).toBe("\\$$\\alpha{}\\beta$\\$");
  });

  test("in VTK", async () => {
    const title = `POINTS 1 double\n100% é ${"long ".repeat(50)}end`;
    const lines = write(await dataOf({ ...LINE, title }), "vtk").split("\n");
    expect(lines[1].length).toBeLessThan(256);
    expect(lines.filter((line) => line.startsWith("POINTS"))).toEqual(["POINTS 9 double"]);
    expect(decodeURIComponent(lines[lines.indexOf("title 1 1 string") + 1])).toBe(
      title.replace("\n", " "),
    );
  });

  test("even if it is another experiment's link", async () => {
    const data = await dataOf({ ...LINE, title: toLink({ model: "line-operator" }) });
    for (const format of ["json", "csv", "vtk", "latex"])
      expect(fromFile(strToU8(write(data, format))).model).toBe("poisson");
  });
});

test("the models' labels become LaTeX in ASCII, with mathematics that KaTeX accepts", () => {
  const labels = models.flatMap(({ studies, parameters }) => [
    ...Object.values(studies.labels),
    ...Object.values(parameters).map(({ symbol, label }) => (symbol ? `$${symbol}$` : label)),
  ]);
  for (const latex of labels.map(latexLabel)) {
    expect(latex).toMatch(/^[ -~’–]+$/);
    for (const [, tex] of latex.matchAll(/\$([^$]*)\$/g))
      katex.renderToString(tex, { strict: "error" });
  }
});

test.each([
  [0.1 + 0.2, undefined, "$0.30000000000000004$"],
  [-1.2345e-7, undefined, "$-1.2345 \\times 10^{-7}$"],
  [1.2345e-4, 3, "$1.23 \\times 10^{-4}$"],
  [1.99999, 3, "$2.00$"],
  [12345, 3, "$12345$"],
  [NaN, 3, "--"],
])("%d with %s digits is %s in LaTeX", (value, digits, text) => {
  expect(latexNumber(value, digits)).toBe(text);
});

test("a curve in VTK is one line through the series' points, with its tangents as vectors", async () => {
  const data = await dataOf({ model: "vortex-polygon", params: { samples: 12 } });
  const { s, X1, X2, X3, T1, T2, T3 } = data.result.series.curve;
  const vtk = write(data, "vtk");
  expect(numbersAfter(vtk, "POINTS", s.length)).toEqual(
    s.map((_, i) => [X1[i] + 0, X2[i] + 0, X3[i] + 0]),
  );
  expect(numbersAfter(vtk, "LINES", 1)).toEqual([[s.length, ...s.keys()]]);
  expect(numbersAfter(vtk, "\nT 3", s.length)).toEqual(
    s.map((_, i) => [T1[i] + 0, T2[i] + 0, T3[i] + 0]),
  );
  expect(() => write(data, "vtk-series")).toThrow("changes in time");
});

test("a VTK series holds a decaying mode at each of its times", async () => {
  const params = { domain: "interval", h: 0.02, s: 0.5, u0: "cos(pi x/2)", T: 1 };
  const data = await dataOf({ model: "heat", params });
  const zip = write(data, "vtk-series");
  const contents = unzipSync(zip);
  const { files } = JSON.parse(strFromU8(contents["field.vtk.series"]));
  expect([files[0].time, files.at(-1).time]).toEqual([0, 1]);
  for (const { name, time } of files) {
    const [centre] = numbersAfter(strFromU8(contents[name]), "LOOKUP_TABLE", 101)[50];
    expect(centre).toBeCloseTo(Math.exp((-Math.PI / 2) * time), 3);
  }
  expect(fromFile(zip)).toEqual(data.result.experiment);
});

test("a study's table has a row for each run, also for one that failed", async () => {
  const base = { ...LINE, params: { ...LINE.params, s: 0.3, f: "1/(s - 0.5)" }, probes: [[0]] };
  const data = await dataOf({ ...base, study: { kind: "sweep", param: "s", values: [0.3, 0.5] } });
  const { result } = await dataOf(base);
  const [first, second] = table(data, "study");
  expect([first.s, first.l2Norm, first.probe1_u].map(Number)).toEqual([
    0.3,
    result.scalars.l2Norm,
    result.probes[0].u,
  ]);
  expect([second.l2Norm, second.remark]).toEqual(["", expect.stringMatching(/^Failed: .*finite/)]);
});

test.each([
  // The slowest mode of the spectral operator on (−1, 1) decays at the rate (π/2)^(2s).
  ["#/heat?domain=interval&h=0.01&T=4", "s", "decayRate", (s) => (Math.PI / 2) ** (2 * s)],
  ["#/line-operator?preset=gaussian", "alpha", "tailPower", (alpha) => -1 - alpha],
  [
    "#/vortex-polygon?samples=12",
    "l",
    "measuredC0",
    (l) => Math.sqrt((2 / Math.PI) * Math.log(Math.cosh(l / 2))),
  ],
])(
  "a sweep of %s has the plotted key number and its theory in its table",
  async (link, param, name, law) => {
    const values = [0.5, 0.8];
    const data = await dataOf({ ...fromLink(link), study: { kind: "sweep", param, values } });
    const rows = table(data, "study");
    expect(rows.map((row) => Number(row[`${name}_theory`]))).toBeNear(values.map(law), {
      relative: 1e-3,
    });
    expect(rows.map((row) => Number(row[name]))).toBeNear(values.map(law), { relative: 0.02 });
    expect(JSON.parse(write(data, "json")).study[0].keyNumbers[name].measured).toBe(
      Number(rows[0][name]),
    );
    expect(write(data, "latex")).toContain(latexNumber(Number(rows[1][`${name}_theory`])));
  },
);

test("a table of one time names it, and a history does not", async () => {
  const data = await dataOf({ model: "heat", params: { domain: "interval", h: 0.5, T: 0.25 } });
  expect([table(data, "nodes")[0].time, table(data, "history")[0].time]).toEqual([
    "0.25",
    undefined,
  ]);
  expect(write(data, "latex", { part: "nodes" })).toContain("at $t$ = $0.25$");
});

test("a LaTeX table that is too wide is cut into parts that repeat its first column, and loses no digit", async () => {
  const data = await dataOf({
    model: "vortex-polygon",
    params: { samples: 12 },
    study: { kind: "sweep", param: "l", values: [0.3] },
  });
  const latex = write(data, "latex");
  const rows = latex.split("\n").filter((line) => line.startsWith("  $0.3$ & "));
  expect(rows.length).toBe(latex.split("\\begin{tabular}").length - 1);
  // In \footnotesize, pdfLaTeX sets a digit 4.25 pt wide, and the text is 345 pt wide.
  for (const row of rows)
    expect(4.25 * row.replace(/\D/g, "").length + 12 * row.split("&").length).toBeLessThan(345);
  for (const value of Object.values(data.result.study[0].scalars).filter(Boolean))
    expect(rows.join()).toContain(latexNumber(value));
  expect(write(await dataOf(LINE), "latex")).not.toMatch(/footnotesize|continued/);
});

test("every Greek letter becomes ASCII in LaTeX, and other scripts are kept from pdfLaTeX", () => {
  const greek = Array.from({ length: 0x3cf - 0x386 }, (_, i) => String.fromCodePoint(0x386 + i));
  for (const letter of greek.filter((each) => /\p{L}/u.test(each))) {
    const [, tex] = /^\$([ -~]+)\$$/.exec(latexText(letter));
    katex.renderToString(tex, { strict: "error" });
  }
  expect(latexText("ό")).toBe("$\\acute{o}$");
  expect(latexText("é ę 波")).toBe(
    "é \\ifx\\Umathchar\\undefined e\\else ę\\fi{} \\ifx\\Umathchar\\undefined ?\\else 波\\fi{}",
  );
});

test("a comparison's table names what differs, and keeps a formula as text", async () => {
  const data = await dataOf({ ...LINE, study: { kind: "compare", runs: [{ f: "-x" }] } });
  expect(table(data, "study").map(({ run, f }) => [run, f])).toEqual([
    ["A", "'-x"],
    ["B", "1"],
  ]);
});

test("a PNG keeps its pixels and gains its experiment, and one without says so", () => {
  const plain = PNG.sync.write(
    Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([1, 2, 3, 255]) }),
  );
  const png = annotatedPng(plain, toLink(LINE, "https://example.org/"), {
    Title: toLink({ model: "heat" }),
  });
  expect([...PNG.sync.read(Buffer.from(png)).data]).toEqual([1, 2, 3, 255]);
  expect(fromFile(png)).toEqual(restore(LINE));
  expect(() => fromFile(plain)).toThrow("This PNG picture holds no experiment");
  expect(() => fromFile(png.subarray(0, 100))).toThrow("damaged");
});

test.each([
  ["x,u\n0,1\n", "with --link"],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', "SVG picture holds no experiment"],
  ["GIF89a\x01\x00", "GIF holds no experiment"],
])("%j is refused for what it is", (text, reason) => {
  expect(() => fromFile(strToU8(text))).toThrow(reason);
});
