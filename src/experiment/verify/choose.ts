import type { Source, Table } from "../../published/declarations.ts";
import { requireName } from "../names.ts";

export function addressOf(source: Source, table: Table): string {
  return `${source.id}/${table.id}`;
}

/** The sources with only the tables named, each as `source` or `source/table`. No names mean all. */
export function chooseTables(sources: readonly Source[], names: readonly string[]): Source[] {
  const known = sources.map(({ id }) => id);
  const chosen = names.flatMap((name) => {
    const [first, second] = name.split(/\/(.*)/s);
    const { id, tables } = sources[known.indexOf(requireName(first, known, "source"))];
    const ids = tables.map((table) => table.id);
    return second ? [tables[ids.indexOf(requireName(second, ids, `${id} table`))]] : tables;
  });
  return sources
    .map((source) => ({
      ...source,
      tables: source.tables.filter((table) => names.length === 0 || chosen.includes(table)),
    }))
    .filter(({ tables }) => tables.length > 0);
}

export function rowsOf(sources: readonly Source[]): Table["rows"] {
  return sources.flatMap(({ tables }) => tables).flatMap(({ rows }) => rows);
}
