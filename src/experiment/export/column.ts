export type Cell = number | string | null;

export interface Column {
  name: string;
  cells: Cell[];
  /** For print: the app's own text, with mathematics between dollar signs. */
  heading?: string;
  /** The same for each cell. */
  labels?: string[];
  /** For print: what stands in the table's closing rows. */
  foot?: Cell[];
  /** Whether it is for programs only, and left out of print. */
  isDetail?: boolean;
  /** Whether each part of a table that is cut for print repeats it, as each does the first column. */
  isKey?: boolean;
}
