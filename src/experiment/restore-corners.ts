/** The corners of a polygon in space, as an experiment or a paste gives them. */
import type { Corners } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import { LIMITS } from "./limits.ts";
import { isObject } from "./names.ts";
import { counted, rowsIn, withoutHeadings } from "./read-corners.ts";
import { asNumber } from "./read-number.ts";
import { coordinate, fromAnyText } from "./restore-polygon.ts";
import { quote } from "./wording.ts";

const EXAMPLE = "as in 0 0 0; 1 0 0; 0 1 1";

/** Of the rows above the first that holds a number, such as a title or units, only one that names x is kept. */
function withOneHeading(rows: unknown[][]): unknown[][] {
  const isData = (cell: unknown): boolean =>
    asNumber(cell) !== undefined || /^\W*\d/.test(String(cell));
  const start = rows.findIndex((row) => row.some(isData));
  if (start <= 0) return rows;
  const headings = rows
    .slice(0, start)
    .filter((row) => row.some((cell) => /^x/i.test(String(cell))));
  return [...headings.slice(-1), ...rows.slice(start)];
}

/** A list for each corner, from any layout. Three rows of three are three corners. */
function rowsOf(given: unknown): unknown[][] {
  if (typeof given === "string") return rowsOf(rowsIn(given));
  if (isObject(given) && Array.isArray(given.x)) {
    const axes = [given.x, given.y, given.z ?? given.x.map(() => 0)];
    if (axes.some((axis) => !Array.isArray(axis) || axis.length !== (given.x as unknown[]).length))
      throw new Refusal("x, y and z must be lists of the same length.");
    return given.x.map((_, k) => axes.map((axis) => (axis as unknown[])[k]));
  }
  if (!Array.isArray(given))
    throw new Refusal(`it must be a list of corners, ${EXAMPLE}, not ${quote(given)}.`);
  const rows = given.map((row: unknown) => (isObject(row) ? [row.x, row.y, row.z ?? 0] : row));
  if (rows.length === 0 || !rows.every((row) => Array.isArray(row))) {
    if (rows.length % 3 !== 0 || rows.some((row) => Array.isArray(row)))
      throw new Refusal(
        `each corner needs three coordinates, with a semicolon after it, ${EXAMPLE}.`,
      );
    return rows.flatMap((_, i) => (i % 3 === 0 ? [rows.slice(i, i + 3)] : []));
  }
  const table = withoutHeadings(withOneHeading(rows), 3);
  const areAxes =
    table.length <= 3 &&
    table.length > 1 &&
    table.every(({ length }) => length > 3 && length === table[0].length);
  return areAxes ? table[0].map((_, k) => table.map((axis) => axis[k])) : table;
}

/** A corner with two coordinates has the height 0. */
export function restoreCorners(given: unknown): Corners {
  const rows = rowsOf(fromAnyText(given));
  if (rows.length < 3 || rows.length > LIMITS.corners)
    throw new Refusal(
      `there must be from 3 to ${LIMITS.corners} corners, not ${rows.length}. Write them ${EXAMPLE}.`,
    );
  const width = rows.some(({ length }) => length > 2) ? 3 : 2;
  return rows.map((row, k) => {
    if (row.length !== width)
      throw new Refusal(
        `corner ${k + 1}, ${quote(row.join(" "))}, has ${counted(row.length)}. Give every corner three, or every corner two, ${EXAMPLE}.`,
      );
    return [...row, 0]
      .slice(0, 3)
      .map((value, axis) => coordinate(`the ${"xyz"[axis]} of corner ${k + 1}`, value));
  });
}
