/** The corners of a polygon, in the layouts that other tools write. */
import { Refusal } from "../contract/refusal.ts";
import { inside, partedAt } from "./brackets.ts";
import { isObject } from "./names.ts";
import { asNumber, readNumber } from "./read-number.ts";
import { quote } from "./wording.ts";

const EXAMPLE = "as in 0 0; 1 0; 0 1";

/** The numbers of one row. A comma is a decimal one if tabs, semicolons or spaces alone part them. */
function numbersIn(row: string): string[] {
  const bare = (inside(row) ?? row)
    .replace(/\s+([*/^])\s*|\s+([+-])\s+/g, "$1$2")
    .replace(/"/g, "");
  if (/[\t;]/.test(bare)) return partedAt(bare, /[\t;]/);
  const hasDecimalCommas = !/,\s|\s,/.test(bare) && /\s/.test(bare);
  return partedAt(bare, hasDecimalCommas ? /\s/ : /[\s,]/);
}

/** The text as rows of numbers, or as one bare list of them. */
export function rowsIn(given: string): unknown[] {
  let text = given
    // Comments and empty rows go. A spreadsheet's error, such as #N/A, is no comment.
    .replace(/^\s*(#(?![A-Z/\d]+[!?]|N\/A)|%|\/\/|```).*$|^[ \t,;]+$/gm, "")
    .trim()
    .replace(
      /^(SRID=\d+;)?\s*(\w+\s*=\s*)?(((multi)?polygon|linearring|linestring)(\s*z?m?)|(np\.|numpy\.)?array)?\s*/i,
      "",
    )
    .replace(/;$/, "");
  for (let depth = 0; depth < 8; depth++) text = inside(text) ?? text;
  const groups = partedAt(text.replace(/[)\]}](?=\s*[([{])/g, "$&,"), /[,;\r\n]/);
  if (groups.length > 1 && groups.every((group) => inside(group) !== undefined)) {
    const hasRings =
      /^\s*(SRID=\d+;)?\s*(multi)?polygon[\szm]*\(\s*\(/i.test(given) &&
      !/^\([^,]*,[^,]*\)$/.test(groups[0]);
    return hasRings ? groups.map((group) => rowsIn(`POLYGON (${group})`)) : groups.map(numbersIn);
  }
  const isWkt = /^\s*(SRID=|(multi)?polygon|line)/i.test(given);
  const lines = partedAt(text, isWkt ? /,/ : /[\r\n]/).map((line) => line.replace(/\s*[;,]$/, ""));
  const rows = lines.length > 1 ? lines : partedAt(text, /;/);
  if (rows.length > 1) return rows.map(numbersIn);
  // One line: "0 0, 1 0, 0 1", or "0,0 1,0 0,1" as in SVG, or numbers in turn.
  for (const [outer, inner] of [
    [/,/, /\s/],
    [/\s/, /,/],
  ]) {
    const pairs = partedAt(text, outer).map((pair) => partedAt(pair, inner));
    if (
      pairs.length > 2 &&
      pairs.every(({ length }) => length === pairs[0].length && [2, 3].includes(length))
    )
      return pairs;
  }
  if (/\d,\d/.test(text) && /\d\s+[\d.-]/.test(text))
    throw new Refusal(
      `it is not clear whether these commas are decimal ones. Put a semicolon after each corner, ${EXAMPLE}.`,
    );
  return partedAt(text, /[\s,]/);
}

const HEADINGS = [/^(x(?![23])|lon|lng|east)/i, /^(y|x2|lat|north)/i, /^(z|x3|alt|height|elev)/i];

/** The rows without a line of headings, which may put the axes in another order or add other columns. */
export function withoutHeadings(rows: unknown[][], dimension = 2): unknown[][] {
  const isHeading = (cell: unknown): boolean =>
    typeof cell === "string" &&
    /^\p{L}[\p{L}\w ()[\]]*$/u.test(cell) &&
    readNumber(cell) === undefined;
  if (!rows[0].every(isHeading)) return rows;
  const columns = HEADINGS.slice(0, dimension)
    .map((axis) => rows[0].findIndex((cell) => axis.test(String(cell))))
    .filter((column, axis) => axis < 2 || column >= 0);
  const areNamed = !columns.includes(-1) && rows.every(({ length }) => length === rows[0].length);
  return rows.slice(1).map((row) => (areNamed ? columns.map((column) => row[column]) : row));
}

export function counted(numbers: number): string {
  return `${numbers} number${numbers === 1 ? "" : "s"}`;
}

function pairsOf(table: unknown[][]): unknown[][] {
  const rows = withoutHeadings(table);
  const width = rows[0]?.length ?? 2;
  const ragged = rows.findIndex(({ length }) => length !== width);
  if (ragged >= 0)
    throw new Refusal(
      `row ${ragged + 1}, ${quote(rows[ragged].join(" "))}, has ${counted(rows[ragged].length)}, and the first has ${width}. Write each corner as x and y, with decimal points, ${EXAMPLE}.`,
    );
  if (width === 2) return rows;
  const isLevel = (values: unknown[]): boolean =>
    values.every((value) => asNumber(value) === asNumber(values[0]));
  const areTriples = width === 3 && rows.length > 2 && isLevel(rows.map((row) => row[2]));
  const areAxes = rows.length === 2 || (rows.length === 3 && isLevel(rows[2]));
  if (areTriples) return rows.map((row) => row.slice(0, 2));
  if (areAxes) return rows[0].map((x, i) => [x, rows[1][i]]);
  throw new Refusal(
    `each row has ${counted(width)}${width === 3 ? ", and the third is not the same in all" : ""}. Which are x and y? Write only those, ${EXAMPLE}.`,
  );
}

/** What a GeoJSON object holds, down to its coordinates. */
function ringsIn(geoJson: Record<string, unknown>): unknown {
  const parts = geoJson.features ?? geoJson.geometries ?? [geoJson.geometry];
  if (geoJson.coordinates) return geoJson.coordinates;
  if (Array.isArray(parts) && isObject(parts[0])) return parts.filter(isObject).map(ringsIn);
  throw new Refusal("this GeoJSON holds no polygon.");
}

/**
 * The rings, and in each the corners as their x and y, which are yet to be read as numbers. It takes pairs, triples in one
 * plane, a row of x and a row of y, a bare list, objects with x and y, text, WKT and GeoJSON.
 */
export function readRings(given: unknown): unknown[][][] {
  if (typeof given === "string") return readRings(rowsIn(given));
  if (isObject(given))
    return readRings(Array.isArray(given.x) ? [given.x, given.y] : ringsIn(given));
  if (!Array.isArray(given))
    throw new Refusal(`a polygon needs "vertices", a list of points [x, y].`);
  const rows = given.map((row: unknown) => (isObject(row) ? [row.x, row.y] : row));
  if (rows.length > 0 && rows.every((row) => Array.isArray(row))) {
    if (rows.length === 1) return readRings(rows[0]);
    if (rows.every((row) => Array.isArray(row[0]))) return rows.flatMap(readRings);
    return [pairsOf(rows)];
  }
  if (rows.length % 2 === 1 || rows.some((row) => Array.isArray(row)))
    throw new Refusal(`the corners need an x and a y each, ${EXAMPLE}.`);
  return [rows.flatMap((x, i) => (i % 2 === 0 ? [[x, rows[i + 1]]] : []))];
}
