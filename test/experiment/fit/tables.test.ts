import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../../src/contract/refusal.ts";
import { guessColumns, measurementsIn } from "../../../src/experiment/measurements/columns.ts";
import { measurementsInFile } from "../../../src/experiment/measurements/holds-measurements.ts";
import { readTable, tableInFile } from "../../../src/experiment/measurements/read-table.ts";

const CLEAN = "time,mass\n0.5,1.25\n1,-0.03\n2.5,1200\n4,7\n";
const DATA = { t: [0.5, 1, 2.5, 4], value: [1.25, -0.03, 1200, 7] };
const BODY = CLEAN.slice(10);
const GERMAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

function read(given) {
  const table = typeof given === "string" ? readTable(given) : tableInFile(given);
  return measurementsIn(table, guessColumns(table, ["t"]).chosen);
}

test.each([
  ["semicolons and decimal commas", GERMAN],
  ["a line that names the delimiter", `sep=;\n${GERMAN}`],
  ["thousands in either style", GERMAN.replace("1200", "1.200,0")],
  ["quoted thousands", CLEAN.replace("1200", '"1,200"')],
  ["quoted decimal commas", GERMAN.replace(/[^;\n]+/g, '"$&"').replaceAll(";", ",")],
  ["cells from a spreadsheet", GERMAN.replaceAll(";", "\t").replaceAll("\n", "\r\n")],
  [
    "aligned columns under a comment",
    `# time mass\n${BODY.replace(/^/gm, "  ").replaceAll(",", "    ")}`,
  ],
  ["spaces and decimal commas", GERMAN.replaceAll(";", " ")],
  ["spaces after commas", CLEAN.replaceAll(",", ", ")],
  ["a title with numbers", `Column 3, 2024\nDepth,11\n\n${CLEAN}`],
  ["a row of units", `time,mass\n(min),[g]\n${BODY}`],
  ["no headings", BODY],
  ["a number as a heading", `time,11\n${BODY}`],
  ["empty rows and columns", CLEAN.replaceAll("\n", ",\n,,,\n\n").replace(/^(?=[\dt])/gm, ",")],
  ["the columns swapped", CLEAN.replace(/^(.*),(.*)$/gm, "$2,$1")],
  [
    "an index and a column of text",
    ",time,site,mass\n0,0.5,a,1.25\n1,1,a,-0.03\n2,2.5,b,1200\n3,4,b,7",
  ],
  ["typeset signs and exponents", CLEAN.replace("-0.03", "−3×10⁻²").replace("1200", "1.2D+03")],
  [
    "a repeated header and a total",
    `${CLEAN.replace("\n2.5", "\ntime,mass\n2.5")}Total,1208.22\nMeasured in May`,
  ],
  ["rows without a value", CLEAN.replace("\n4", "\n3,NA\n3.5,\n4")],
  ["a byte-order mark", Buffer.from(`\uFEFF${CLEAN}`)],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
])("a table with %s gives the clean one's numbers", (_, given) => {
  expect(read(given).data).toEqual(DATA);
});

test("units join the headings, errors are found by theirs, and what is left out is named", () => {
  expect(read("t;c;±\ns;mg/l;mg/l\n1;2;0,1\n2;;0,1\n3;4;0,2\n4;5;0,2")).toEqual({
    data: { t: [1, 3, 4], value: [2, 4, 5], error: [0.1, 0.2, 0.2] },
    headings: ["t (s)", "c (mg/l)"],
    notes: ["Line 4 has no value, and is left out."],
  });
});

test.each([
  [CLEAN.replace("1200", "12O0"), /Line 4, under "mass": "12O0" is not a number/],
  [CLEAN.replace("0.5,", "0.5x,"), /Line 2, under "time"/],
  [CLEAN.replace("2.5,", "three,"), /Line 4, under "time"/],
  [CLEAN.replace("1200", "12 g"), /Line 4.*unit in the heading/],
  [CLEAN.replace("1200", "<0.1"), /Line 4/],
  [CLEAN.replace("\n1,", "\n,"), /Line 3, under "time": the cell is empty/],
  [CLEAN.replace("\n1,", "\n-1,"), /Line 3.*before 0/],
  [CLEAN.replaceAll(".", ","), /Line 2 has 4 cells.*decimal commas/],
  [CLEAN.replace("\n1,", '\n"1,'), /Line 3 opens a quotation mark|no two columns/],
  ["t\tc\n1\t1,200\n2\t3,400\n3\t5,600", /Line 2.*decimal mark, or one for thousands/],
  ["t,c\n10:00,1\n10:05,2\n10:10,3", /clock times/],
  ["", /no two columns of numbers/],
  [Buffer.from("PK\x03\x04rest"), /Save it as CSV/],
])("a bad table is refused with the line and the cause: %#", (given, message) => {
  expect(() => read(given)).toThrow(message);
});

test("100,000 rows are read, and one more is refused", () => {
  const rows = (count) =>
    `t,c\n${Array.from({ length: count }, (_, i) => `${i / 8},${Math.sin(i)}`).join("\n")}`;
  expect(read(rows(100_000)).data.value.at(-1)).toBe(Math.sin(99_999));
  expect(() => read(rows(100_001))).toThrow(/limit of 100000 rows/);
});

test("any numbers come back exactly, whatever the delimiter and the decimal mark", () => {
  const value = fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((each) => each + 0);
  const styles = fc.constantFrom(
    [",", "."],
    [";", ","],
    [";", "."],
    ["\t", ","],
    ["\t", "."],
    [" ", "."],
    ["|", ","],
  );
  const property = fc.property(
    fc.array(value, { minLength: 3, maxLength: 12 }),
    styles,
    (values, [delimiter, mark]) => {
      const t = values.map((_, i) => i + 0.5);
      const lines = t.map((time, i) =>
        [time, values[i]].map((each) => String(each).replace(".", mark)).join(delimiter),
      );
      expect(read([`time${delimiter}value`, ...lines].join("\n")).data).toEqual({
        t,
        value: values,
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a damaged table gives finite numbers or a refusal", () => {
  const edit = fc.tuple(
    fc.nat(CLEAN.length),
    fc.nat(3),
    fc.constantFrom("", '"', ",", ";", "\n", "\t", " ", "e", "#", "x", ".", "-"),
  );
  const property = fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
    const text = edits.reduce(
      (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
      CLEAN,
    );
    let data;
    try {
      ({ data } = read(text));
    } catch (error) {
      return void expect(error).toBeInstanceOf(Refusal);
    }
    expect(Object.values(data).flat().every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  [CLEAN, true],
  [`x,y\n${[...Array(9).keys()].map((x) => `${x},${x % 3}`).join("\n")}`, true],
  ["x,y,value\n0,0,1\n1,0,2\n0,1,3", true],
  ["x,y\n0,0\n1,0\n1,1\n0,1", false],
  ["0 0\n1 1\n2 0", false],
  ["t,c,link\n1,2,http://localhost/#/e/1-abc\n2,3,\n3,4,", false],
])("a dropped table is told from a shape and from an export: %#", (text, isMeasured) => {
  expect(measurementsInFile("a.csv", Buffer.from(text)) !== undefined).toBe(isMeasured);
});
