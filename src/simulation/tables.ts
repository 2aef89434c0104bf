import { tabulate } from "../numerics/sampling.ts";

/** These members of the rows, as the columns of a table. */
export function tableOf<const Name extends string>(
  rows: readonly NoInfer<Record<Name, number>>[],
  names: readonly Name[],
): NoInfer<Record<Name, Float64Array>> {
  const columns = names.map((name) => [name, tabulate(rows.length, (i) => rows[i][name])]);
  return Object.fromEntries(columns) as Record<Name, Float64Array>;
}
