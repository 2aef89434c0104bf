/** Finds the headings and the rows of numbers in a table, however it was saved. */
import Papa from "papaparse";
import { Refusal } from "../../contract/refusal.ts";
import { decodeText } from "../decode-text.ts";
import { LIMITS } from "../limits.ts";
import { decimalMarkOf, isNumeral, plainCell, type DecimalMark } from "./cells.ts";

export interface TableRow {
  /** Its line in the text, from 1. */
  line: number;
  cells: string[];
}

export interface TableColumn {
  index: number;
  /** With its unit. Empty if the table has no headings. */
  heading: string;
}

export interface MeasuredTable {
  /** Those that hold numbers. */
  columns: TableColumn[];
  rows: TableRow[];
  mark: DecimalMark;
  /** What was left out. */
  notes: string[];
}

/** A space stands for any run of them. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
/** The delimiter and the columns are judged by this many rows. */
const SAMPLE = 300;
const MOST = { lines: 4 * LIMITS.measurements, characters: 30e6, columns: 1000 };
const COMMENT = /^\s*(#(?![A-Z/\d]+[!?]|N\/A)|%|\/\/)\s*/;
const UNIT = /^([([].*[)\]]|(?!(t|x|y|u|v|c|time|zeit|value|conc|mass|data)$)\S{0,8})$/i;

function rowsOf(text: string, delimiter: string, most = Infinity): TableRow[] {
  const source =
    delimiter === " " ? text.replace(/^[ \t]+|[ \t]+$/gm, "").replace(/[ \t]+/g, " ") : text;
  const rows: TableRow[] = [];
  let line = 1;
  Papa.parse<string[]>(source, {
    delimiter,
    newline: "\n",
    step({ data: cells, errors }, parser) {
      if (errors.length > 0 && most === Infinity && cells.some((cell) => /\n.*\d.*\n/.test(cell)))
        throw new Refusal(`Line ${line} opens a quotation mark that is not closed.`);
      if (cells.some((cell) => cell.trim() !== "")) rows.push({ line, cells });
      for (const cell of cells) line += cell.split("\n").length - 1;
      line++;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

const holdsNumber = (cell = ""): boolean => isNumeral(plainCell(cell));
const numbersIn = ({ cells }: TableRow): number => cells.filter(holdsNumber).length;

/** The one that gives the most rows of several numbers, and among those the fewest cells of anything else. */
function delimiterOf(text: string): string {
  const start = text.slice(0, 200_000);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsOf(start, delimiter, SAMPLE).filter((row) => numbersIn(row) > 1);
    const cells = rows.flatMap((row) => row.cells).filter((cell) => cell.trim() !== "");
    const isTorn = (cell: string): boolean =>
      /[\t;|]|\d[ ,]+[-+.]?\d|,$/.test(cell) && !holdsNumber(cell);
    return (
      rows.length *
      (1 -
        cells.filter((cell) => isTorn(cell) || (delimiter === " " && /^,|,$/.test(cell))).length /
          (cells.length + 1))
    );
  });
  return DELIMITERS[scores.findIndex((score) => score >= 0.9 * Math.max(...scores))];
}

/** The rows above the numbers that name the columns: one, or a second with units. */
function headingsIn(above: TableRow[], columns: number[]): string[] {
  const textsOf = (row?: TableRow): string[] =>
    columns.map((k) => (row?.cells[k] ?? "").replace(COMMENT, "").replace(/\s+/g, " ").trim());
  const [last, before] = [textsOf(above.at(-1)), textsOf(above.at(-2))];
  const areNames = (texts: string[]): boolean => texts.filter(Boolean).length > 1;
  if (!areNames(before) || !last.every((text) => UNIT.test(text)))
    return areNames(last) ? last : [];
  return before.map((name, k) => {
    const unit = last[k].replace(/^[([](.*)[)\]]$/, "$1");
    return /^-*$/.test(unit) ? name : `${name} (${unit})`;
  });
}

export function readTable(given: string): MeasuredTable {
  if (given.length > MOST.characters)
    throw new Refusal(`This table is larger than the limit of ${MOST.characters / 1e6} MB.`);
  // A file with doubled line ends has been through two conversions.
  const text = given
    .replace(/^\uFEFF+/, "")
    .replace(/\r*\n|[\r\u2028]/g, "\n")
    .replace(/\cZ\s*$/, "");
  if (text.split("\n", MOST.lines + 1).length > MOST.lines) throw tooManyRows();
  const delimiter = delimiterOf(text);
  const all = rowsOf(text, delimiter).map((row) =>
    delimiter === " " && /^(#|%|\/\/)$/.test(row.cells[0])
      ? { ...row, cells: [`#${row.cells[1] ?? ""}`, ...row.cells.slice(2)] }
      : row,
  );
  const isComment = ({ cells }: TableRow): boolean => COMMENT.test(cells[0]);
  const sample = all
    .slice(0, 20 * SAMPLE)
    .filter((row) => !isComment(row) && numbersIn(row) > 1)
    .slice(0, SAMPLE);
  const widest = Math.max(0, ...sample.map(({ cells }) => cells.length));
  if (widest > MOST.columns)
    throw new Refusal(
      `This table has ${widest} columns, and the limit is ${MOST.columns}. Put each measurement in a row.`,
    );
  const numbered = (k: number): number =>
    sample.filter(({ cells }) => holdsNumber(cells[k])).length;
  const indices = [...Array(widest).keys()].filter(
    (k) => numbered(k) > Math.min(2, sample.length / 2) && numbered(k) > sample.length / 10,
  );
  if (indices.length < 2 || sample.length < 2)
    throw new Refusal(
      "It has no two columns of numbers. A table of measurements has a row for each, with its time or place and its value. Dates and clock times must be turned into numbers.",
    );

  const filled = (row?: TableRow): number =>
    row && !isComment(row) ? indices.filter((k) => holdsNumber(row.cells[k])).length : 0;
  // A title may hold numbers too, so the data begin where two such rows follow each other, or just above.
  let first = all.findIndex((row, i) => filled(row) > 1 && filled(all[i + 1]) > 0);
  if (first < 0) first = all.findIndex((row) => filled(row) > 1);
  while (filled(all[first - 1]) > 0) first--;
  const isWord = (cell = ""): boolean =>
    /^\W*\p{L}{2}|^\p{L}$/u.test(cell.trim()) && !/^(nan|na|null|none|inf)$/i.test(cell.trim());
  // Columns may be headed by numbers, such as their depths.
  const hasNames = (all[first - 1]?.cells.filter(isWord).length ?? 0) > 1;
  if (!hasNames && isWord(all[first].cells[indices[0]])) first++;
  const headings = headingsIn(all.slice(0, first), indices);
  const isFoot = (row: TableRow): boolean =>
    !indices.slice(0, 1).some((k) => /^\W*\d/.test(row.cells[k] ?? "")) &&
    row.cells.some(isWord) &&
    filled(row) < indices.length;
  const end = all.findLastIndex((row, i) => i < first || !(isComment(row) || isFoot(row))) + 1;
  const top = all[first - 1]?.cells.join();
  const rows = all.slice(first, end).filter((row) => !isComment(row) && row.cells.join() !== top);
  if (rows.length > LIMITS.measurements) throw tooManyRows();
  checkWidths(rows, headings.length > 0 ? all.slice(Math.max(0, first - 2), first) : [], delimiter);

  const numerals = rows.flatMap(({ cells }) =>
    indices.map((k) => plainCell(cells[k] ?? "")).filter(isNumeral),
  );
  const hasCommas = numerals.some((numeral) => numeral.includes(","));
  const foot = all.slice(end).filter((row) => !isComment(row));
  return {
    columns: indices.map((index, k) => ({ index, heading: headings[k] ?? "" })),
    rows,
    mark: decimalMarkOf(numerals, !hasCommas ? "." : delimiter === ";" ? "," : "unknown"),
    notes:
      foot.length > 0
        ? [`The text from line ${foot[0].line} on, below the numbers, is left out.`]
        : [],
  };
}

function tooManyRows(): Refusal {
  return new Refusal(
    `This table has more than the limit of ${LIMITS.measurements} rows. Average or thin them first.`,
  );
}

/** A cell too many shifts the others, as does one too few where only spaces part them. */
function checkWidths(rows: TableRow[], headings: TableRow[], delimiter: string): void {
  const widthOf = ({ cells }: TableRow): number =>
    cells.findLastIndex((cell) => cell.trim() !== "" && !COMMENT.test(cell)) + 1;
  const widths = rows.map(widthOf);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const named = Math.max(0, ...headings.map(({ cells }) => cells.length));
  const most = delimiter === " " || named === 0 ? usual : named;
  const odd = rows.find(
    (row, i) =>
      (widths[i] > most && row.cells.slice(most).some(holdsNumber)) ||
      (delimiter === " " && widths[i] < usual && widths[i] > 1),
  );
  if (odd)
    throw new Refusal(
      `Line ${odd.line} has ${widthOf(odd)} cells, and the table has ${most} columns.${delimiter === "," ? " If its numbers have decimal commas, part the columns by semicolons." : ""}`,
    );
}

export function tableInFile(bytes: Uint8Array): MeasuredTable {
  if (
    (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) ||
    (bytes[0] === 0xd0 && bytes[1] === 0xcf)
  )
    throw new Refusal(
      "This is a spreadsheet’s own file. Save it as CSV, or copy its cells and paste them.",
    );
  return readTable(decodeText(bytes));
}
