/** Which columns of a table are the measurements. */
import { Refusal } from "../../contract/refusal.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import type { Measured } from "../fit/quantity.ts";
import type { Measurements } from "../study/study.ts";
import { quote } from "../wording.ts";
import { isMissing, plainCell, valueOf } from "./cells.ts";
import type { MeasuredTable, TableColumn } from "./read-table.ts";

export type Role = keyof Measurements;
export type Chosen = Partial<Record<Role, TableColumn>>;

const word = (words: string): RegExp => new RegExp(`(^|[^\\p{L}])(${words})($|[^\\p{L}])`, "iu");
const HEADINGS = {
  error: word(
    "err|errors?|sd|se|sem|std|stdev|stddev|sigma|σ|±|\\+/-|uncertainty|standarderror|fehler",
  ),
  t: word("t|times?|elapsed|zeit|temps|tiempo|tempo|age|days?|hours?|minutes?|seconds?"),
  x: word("x|z|position|place|distance|depth|radius"),
  y: word("y"),
  count: word("no|nr|id|index|row|sample|unnamed"),
};

/** The columns that say when or where a measurement of this kind was taken. */
export function axesFor(experiment: Experiment, kind: Measured["kind"]): Role[] {
  if (kind !== "profile") return ["t"];
  return modelOf(experiment).probeCoordinates(experiment.params).length > 1 ? ["x", "y"] : ["x"];
}

export function columnName({ index, heading }: TableColumn): string {
  return heading || `column ${index + 1}`;
}

/** The heading without its unit, which may hold "days" or "t" itself. */
function isHeaded(role: keyof typeof HEADINGS, { heading }: TableColumn): boolean {
  return HEADINGS[role].test(heading.replace(/(?<=\S)\s*([([]|\/(?!-)| in | per ).*/i, ""));
}

/** The columns that may hold a measurement. One that only counts the rows, or never changes, does not. */
function informative({ columns, rows }: MeasuredTable): TableColumn[] {
  const kept = columns.filter((column, k) => {
    const cells = rows.map((row) => plainCell(row.cells[column.index] ?? ""));
    const isNamed = isHeaded("t", column) || isHeaded("x", column);
    const counts =
      k === 0 &&
      cells.every((cell, i) => Number(cell) === i + Number(cells[0])) &&
      Number(cells[0]) <= 1;
    const isLabel =
      isHeaded("count", column) ||
      (counts && /^#?$/.test(column.heading) && columns.some(({ heading }) => heading));
    return isHeaded("error", column) || (new Set(cells).size > 1 && (isNamed || !isLabel));
  });
  return kept.length > 1 ? kept : columns;
}

/** Whether the headings speak of places, and not of times. */
export function looksLikeProfile(table: MeasuredTable): boolean {
  const columns = informative(table);
  return (
    !columns.some((column) => isHeaded("t", column)) &&
    columns.some((column) => isHeaded("x", column))
  );
}

/** The likeliest column for each of the `axes`, for the value and for its error. `isSure` if no other could be the value. */
export function guessColumns(
  table: MeasuredTable,
  axes: Role[],
): { chosen: Chosen; isSure: boolean } {
  let left = informative(table);
  const chosen: Chosen = {};
  function take(role: Role, column: TableColumn | undefined): void {
    if (column) chosen[role] = column;
    left = left.filter((other) => other !== column);
  }
  if (left.length > axes.length + 1)
    take(
      "error",
      left.find((column) => isHeaded("error", column)),
    );
  for (const axis of axes)
    take(
      axis,
      left.find((column) => isHeaded(axis as "t", column)),
    );
  for (const axis of axes) if (!chosen[axis]) take(axis, left[0]);
  const named = left.find(({ heading }) => /^value/i.test(heading));
  const isSure = left.length === 1 || named !== undefined;
  take("value", named ?? left[0]);
  return { chosen, isSure };
}

function numberIn(cell: string, role: Role, where: string, { mark }: MeasuredTable): number {
  const value = valueOf(plainCell(cell), mark);
  if (value === undefined)
    throw new Refusal(
      `${where}: ${quote(cell)} could have a decimal mark, or one for thousands. Write all the numbers with a decimal point alone.`,
    );
  if (!(Math.abs(value) <= 1e100))
    throw new Refusal(
      `${where}: ${cell.trim() === "" ? "the cell is empty" : `${quote(cell)} is not a number that can be fitted`}.${/\d\s*\p{L}+$/u.test(cell) ? " Put the unit in the heading." : ""}`,
    );
  if (role === "t" && value < 0)
    throw new Refusal(`${where}: the time ${value} is before 0, where the model starts.`);
  if (role === "error" && value <= 0)
    throw new Refusal(
      `${where}: an error must be above 0, and this is ${value}. Mend it, or fit without errors.`,
    );
  return value;
}

/** A row without a value is left out, with a note. Any other cell that is no number is refused, with its line. */
export function measurementsIn(
  table: MeasuredTable,
  chosen: Chosen,
): { data: Measurements; headings?: string[]; notes: string[] } {
  const roles = Object.entries(chosen).filter(([, column]) => column) as [Role, TableColumn][];
  const { value, t, x } = chosen;
  if (!value || new Set(roles.map(([, { index }]) => index)).size < roles.length)
    throw new Refusal(
      "The value, its time or place, and its error each need a column of their own.",
    );
  const data = Object.fromEntries(roles.map(([role]) => [role, [] as number[]]));
  const skipped: number[] = [];
  for (const { line, cells } of table.rows) {
    if (isMissing(plainCell(cells[value.index] ?? ""))) skipped.push(line);
    else
      for (const [role, column] of roles)
        data[role].push(
          numberIn(
            cells[column.index] ?? "",
            role,
            `Line ${line}, ${column.heading ? `under ${quote(column.heading)}` : columnName(column)}`,
            table,
          ),
        );
  }
  const lines = `${skipped.slice(0, 5).join(", ")}${skipped.length > 5 ? ` and ${skipped.length - 5} more` : ""}`;
  const note =
    skipped.length === 1
      ? `Line ${lines} has no value, and is left out.`
      : `Lines ${lines} have no value, and are left out.`;
  return {
    data: data as unknown as Measurements,
    headings: value.heading ? [(t ?? x)?.heading ?? "", value.heading] : undefined,
    notes: [...table.notes, ...(skipped.length > 0 ? [note] : [])],
  };
}
