import { chooseTables, rowsOf } from "../../src/experiment/verify/choose.ts";
import { sources } from "../../src/published/sources.ts";

/** The rows of a source or a table, as "thesis/3.3". */
export const rowsIn = (address) => rowsOf(chooseTables(sources, [address]));

/** Their published numbers, a list for each row. */
export const printedIn = (address) =>
  rowsIn(address).map(({ entries }) => entries.map(({ printed }) => Number(printed)));
