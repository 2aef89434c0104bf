import type { Result } from "../result.ts";
import { oneLine } from "./one-line.ts";
import type { Cell, Column } from "./column.ts";

function field(cell: Cell | undefined): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // An apostrophe keeps a spreadsheet from reading a formula, also one that splits at semicolons.
  const text = oneLine(cell).replace(/(^|;)(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Columns that say where a table came from, in their first row. A table of one time names it. */
export function sourceColumns(
  { experiment, warnings }: Result,
  link: string,
  time?: number,
): Column[] {
  return [
    { name: "link", cells: [link] },
    { name: "title", cells: [experiment.title ?? null] },
    { name: "warnings", cells: [warnings.join(" ")] },
    ...(time === undefined ? [] : [{ name: "time", cells: [time] }]),
  ];
}

/** A header, and rows that all have its length. Numbers keep every digit. */
export function toCsv(columns: Column[]): string {
  const length = Math.max(...columns.map(({ cells }) => cells.length));
  const rows = Array.from({ length }, (_, row) =>
    columns.map(({ cells }) => field(cells[row])).join(","),
  );
  return `${[columns.map(({ name }) => name).join(","), ...rows].join("\n")}\n`;
}
