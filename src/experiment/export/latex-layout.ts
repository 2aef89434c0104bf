/** Fits a table into the text of LaTeX's `article`. Widths are in ems of Computer Modern, and err on the wide side. */

/** The text's width at 12 points, where it holds the fewest ems: in normal type, and in \footnotesize. */
const ROOM = { normal: 33.2, small: 39 };
/** Twice \tabcolsep, which is 6 points in any type. */
const GAP = { normal: 1.2, small: 1.42 };
/** In a table that is too wide, longer headings and texts are wrapped. */
const LONGEST = { heading: 7.5, text: 17 };

/** The first that matches gives a character's width. */
const WIDTHS: [RegExp, number][] = [
  [/[.,:;il]/, 0.28],
  [/[ ()fjrst]/, 0.4],
  [/[\dacegovxyz]/, 0.5],
  [/[MWm@%]/, 1.03],
  [/[a-uy]/, 0.56],
];

/** Its entries are LaTeX. */
export interface PrintedColumn {
  heading: string;
  cells: string[];
  foot: string[];
  isText: boolean;
  isKey: boolean;
}

function widthOf(latex: string): number {
  const plain = latex
    .replace(/\\ifx.*?\\else |\\(fi|allowbreak)\{\}|[${}^_]/g, "")
    .replace(/\\[a-z]+/gi, "+");
  const widths = [...plain].map((c) => WIDTHS.find(([pattern]) => pattern.test(c))?.[1] ?? 0.78);
  return widths.reduce((sum, width) => sum + width, 0);
}

function widest(entries: string[]): number {
  return entries.reduce((most, entry) => Math.max(most, widthOf(entry)), 0);
}

function naturalWidth({ heading, cells, foot }: PrintedColumn): number {
  return widest([heading, ...cells, ...foot]);
}

function wrapped(column: PrintedColumn): PrintedColumn & { width: number } {
  const { heading, cells, foot, isText } = column;
  const width = Math.max(
    Math.min(widest([...cells, ...foot]), isText ? LONGEST.text : Infinity),
    Math.min(widthOf(heading), LONGEST.heading),
  );
  const box = (latex: string, align: "b" | "t"): string =>
    widthOf(latex) <= width
      ? latex
      : `\\parbox[${align}]{${width.toFixed(1)}em}{\\ragged${isText ? "right" : "left"}\\strut ${latex}\\strut}`;
  return {
    ...column,
    heading: box(heading, "b"),
    cells: cells.map((cell) => box(cell, "t")),
    width,
  };
}

/** A table that is too wide gets small type, and is cut into parts that each repeat the key columns. */
export function fitTable(columns: PrintedColumn[]): { parts: PrintedColumn[][]; isSmall: boolean } {
  const total = columns.reduce((sum, column) => sum + naturalWidth(column) + GAP.normal, 0);
  if (total <= ROOM.normal) return { parts: [columns], isSmall: false };
  const all = columns.map(wrapped);
  const keys = all.filter(({ isKey }) => isKey);
  const parts = [[...keys]];
  for (const column of all.filter(({ isKey }) => !isKey)) {
    const part = parts[parts.length - 1];
    const needed = [...part, column].reduce((sum, { width }) => sum + width + GAP.small, 0);
    if (needed <= ROOM.small || part.length === keys.length) part.push(column);
    else parts.push([...keys, column]);
  }
  return { parts, isSmall: true };
}
