/** The corners of a polygon in space, as an experiment or a paste gives them. */
import type { Corners } from "../contract/parameters.ts";
import { Refusal } from "../contract/refusal.ts";
import { LIMITS } from "./limits.ts";
import { isObject } from "./names.ts";
import { counted, rowsIn, withoutHeadings } from "./read-corners.ts";
import { coordinate, fromAnyText } from "./restore-polygon.ts";
import { quote } from "./wording.ts";

const EXAMPLE = "as in 0 0 0; 1 0 0; 0 1 1";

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
  const table = withoutHeadings(rows, 3);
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
  return rows.map((row, k) => {
    if (row.length !== rows[0].length || row.length < 2 || row.length > 3)
      throw new Refusal(
        `corner ${k + 1}, ${quote(row.join(" "))}, has ${counted(row.length)}. Give every corner three, or every corner two, ${EXAMPLE}.`,
      );
    return [...row, 0]
      .slice(0, 3)
      .map((value, axis) => coordinate(`the ${"xyz"[axis]} of corner ${k + 1}`, value));
  });
}
