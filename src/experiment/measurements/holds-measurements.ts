/** Tells a table of measurements from the other things that can be dropped on the page. */
import { valueOf, plainCell } from "./cells.ts";
import { tableInFile, type MeasuredTable } from "./read-table.ts";

const CORNER_HEADINGS = [
  /^(x|lon|lng|east|point_?x|coord_?x)/i,
  /^(y|lat|north|point_?y|coord_?y)/i,
];
const MEASURED = /\b(t|time|zeit|value|conc\w*)\b/i;
/** So many places in a row that all go one way are a profile, and no outline. */
const FEWEST_IN_PROFILE = 8;

function isOutline({ columns, rows, mark }: MeasuredTable): boolean {
  const headings = columns.map(({ heading }) => heading);
  const [x, y] = CORNER_HEADINGS.map((pattern) =>
    columns.find(({ heading }) => pattern.test(heading)),
  );
  if (headings.some((heading) => MEASURED.test(heading)) || (headings.some(Boolean) && !(x && y)))
    return false;
  const places = rows.map(
    ({ cells }) => valueOf(plainCell(cells[(x ?? columns[0]).index] ?? ""), mark) ?? NaN,
  );
  const ways = new Set(places.slice(1).map((place, i) => Math.sign(place - places[i])));
  return places.length < FEWEST_IN_PROFILE || (ways.has(1) && ways.has(-1));
}

/** The table, unless the file is rather a shape, an experiment or an export that carries its link. */
export function measurementsInFile(name: string, bytes: Uint8Array): MeasuredTable | undefined {
  const text = new TextDecoder().decode(bytes).replaceAll("\0", "");
  const start = text.slice(0, 4096);
  if (
    /^\W*(\{|\[|<|\$Mesh|(SRID=\d+;)?(MULTI)?POLYGON)|^\S*#\//i.test(start) ||
    /#\/e\/\d+-/.test(text)
  )
    return undefined;
  try {
    const table = tableInFile(bytes);
    return isOutline(table) ? undefined : table;
  } catch (error) {
    if (MEASURED.test(start) || /\.(xlsx?|ods)$/i.test(name)) throw error;
    return undefined;
  }
}
