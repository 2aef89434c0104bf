import { requireName } from "./names.ts";
import type { Result } from "./run.ts";

type Cell = number | string | null;

/** The result's tables by name: its series, then its scalars and its probes. */
function tablesOf({
  series,
  scalars,
  probes,
  estimate,
}: Result): Record<string, Record<string, Cell[]>> {
  const probeColumns: Record<string, Cell[]> = {};
  for (const { at, ...components } of probes) {
    const coordinates = at.map((value, axis) => [`at${axis + 1}`, value] as const);
    for (const [name, value] of [...coordinates, ...Object.entries(components)]) {
      (probeColumns[name] ??= []).push(value as number);
    }
  }
  return {
    ...series,
    scalars: {
      name: Object.keys(scalars),
      value: Object.values(scalars),
      ...(estimate && {
        estimate: Object.keys(scalars).map((name) => estimate.scalars[name] ?? null),
      }),
    },
    ...(probes.length > 0 && { probes: probeColumns }),
  };
}

/** One table of a result, by default its first series. Numbers keep every digit. */
export function toCsv(result: Result, name?: string): string {
  const tables = tablesOf(result);
  const names = Object.keys(tables);
  const table = tables[name === undefined ? names[0] : requireName(name, names, "table")];
  const columns = Object.values(table);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row] ?? "").join(","));
  return `${[Object.keys(table).join(","), ...rows].join("\n")}\n`;
}
