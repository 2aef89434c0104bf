import { modelOf } from "../../models/registry.ts";
import type { Result } from "../result.ts";
import type { Cell, Column } from "./column.ts";
import { fitTable, type PrintedColumn } from "./latex-layout.ts";
import { isSubstituted, latexLabel, latexNumber, latexText } from "./latex-text.ts";
import { oneLine } from "./one-line.ts";
import { settingsOf, variedIn } from "./settings.ts";
import { STUDY_TABLES } from "./tables.ts";

/** A table of more rows than this breaks across pages. */
const ROWS_A_PAGE = 40;
const CONTINUED = "\\tablename~\\thetable, continued.";
const SUBSTITUTED =
  "pdfLaTeX lacks some of these characters, and prints the nearest or a question mark. LuaLaTeX prints them, with a font that has them.";

function captionOf({ experiment, resolved }: Result, name: string, time?: number): string {
  const settings = STUDY_TABLES.includes(name)
    ? settingsOf(experiment, {}, variedIn(experiment))
    : settingsOf(experiment, resolved);
  const listed = settings.map(
    ({ name, value, tex }) => `${latexLabel(name)} ${tex ? `$${tex}$` : latexText(value)}`,
  );
  const when = time === undefined ? "" : `, at $t$ = ${latexNumber(Number(time.toPrecision(12)))}`;
  return `${latexText(experiment.title ?? modelOf(experiment).title)}${when}. ${listed.join("; ")}.`;
}

/** A name such as X1 or u is a symbol, and any other a word. */
function headingOf({ heading, name }: Column): string {
  if (heading !== undefined) return latexLabel(heading);
  const symbol = /^([a-z])(\d*)$/i.exec(name);
  return symbol ? `$${symbol[1]}${symbol[2] && `_{${symbol[2]}}`}$` : latexText(name);
}

function printed(column: Column, index: number, digits?: number): PrintedColumn {
  const { cells, labels, foot = [], isKey = false } = column;
  const entry = (value: Cell): string =>
    typeof value === "string" ? latexText(value) : latexNumber(value ?? NaN, digits);
  return {
    heading: headingOf(column),
    cells: labels?.map(latexLabel) ?? cells.map(entry),
    foot: foot.map(entry),
    isText: cells.some((value) => typeof value === "string"),
    isKey: isKey || index === 0,
  };
}

/** Without a caption, it continues the table before it. */
function environmentOf(
  columns: PrintedColumn[],
  caption: string | undefined,
  isSmall: boolean,
): string[] {
  const row = (of: (column: PrintedColumn) => string): string =>
    `  ${columns.map(of).join(" & ")} \\\\`;
  const [{ cells, foot }] = columns;
  const head = ["  \\hline", row(({ heading }) => heading), "  \\hline"];
  const body = [
    ...cells.map((_, i) => row((column) => column.cells[i])),
    ...(foot.length > 0 ? ["  \\hline"] : []),
    ...foot.map((_, i) => row((column) => column.foot[i])),
    "  \\hline",
  ];
  const alignment = columns.map(({ isText }) => (isText ? "l" : "r")).join("");
  if (cells.length <= ROWS_A_PAGE) {
    const start = [
      "\\begin{table}",
      "  \\centering",
      `  ${caption ?? `${CONTINUED}\\par\\smallskip`}`,
    ];
    const tabular = [`  \\begin{tabular}{${alignment}}`, ...head, ...body, "  \\end{tabular}"];
    return [...start, ...(isSmall ? ["  \\footnotesize"] : []), ...tabular, "\\end{table}"];
  }
  const long = [
    // Each long table takes a number, also without a caption.
    ...(caption === undefined ? ["\\addtocounter{table}{-1}"] : []),
    `\\begin{longtable}{${alignment}}`,
    `  ${caption ?? `\\caption*{${CONTINUED}}`} \\\\`,
    ...head,
    "  \\endfirsthead",
    ...head,
    "  \\endhead",
    ...body,
    "\\end{longtable}",
  ];
  return isSmall ? ["\\begin{footnotesize}", ...long, "\\end{footnotesize}"] : long;
}

/** One table of the result, by its name and columns, to be `\input` in a paper. */
export function toLatex(
  result: Result,
  [name, all]: [string, Column[]],
  { link, digits, time }: { link: string; digits?: number; time?: number },
): string {
  const columns = all.filter(({ isDetail }) => !isDetail);
  const { parts, isSmall } = fitTable(columns.map((column, i) => printed(column, i, digits)));
  const table = parts
    .flatMap((part, k) =>
      k === 0
        ? environmentOf(part, `\\caption{${captionOf(result, name, time)}}`, isSmall)
        : environmentOf(part, undefined, isSmall),
    )
    .join("\n");
  const notes = (result.convergence ?? []).flatMap(({ of, note }) =>
    note ? `${of}: ${note}` : [],
  );
  const comments = [
    `Made by Fractoscope: ${link}`,
    ...[...result.warnings, ...notes].map((text) => `Warning: ${oneLine(text)}`),
    ...(columns[0].cells.length > ROWS_A_PAGE ? ["Needs \\usepackage{longtable}."] : []),
    ...(isSubstituted(table) ? [SUBSTITUTED] : []),
  ];
  return `${comments.map((comment) => `% ${comment}\n`).join("")}${table}\n`;
}
