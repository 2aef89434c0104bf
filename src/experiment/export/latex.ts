import { modelOf } from "../../models/registry.ts";
import type { Result } from "../result.ts";
import { latexLabel, latexNumber, latexText } from "./latex-text.ts";
import { oneLine } from "./one-line.ts";
import { settingsOf, variedIn } from "./settings.ts";
import { STUDY_TABLES, type Cell, type Column } from "./tables.ts";

/** A table of more rows than this breaks across pages. */
const ROWS_A_PAGE = 40;

function captionOf({ experiment, resolved }: Result, name: string): string {
  const settings = STUDY_TABLES.includes(name)
    ? settingsOf(experiment, {}, variedIn(experiment))
    : settingsOf(experiment, resolved);
  const listed = settings.map(
    ({ name, value, tex }) => `${latexLabel(name)} ${tex ? `$${tex}$` : latexText(value)}`,
  );
  return `${latexText(experiment.title ?? modelOf(experiment).title)}. ${listed.join("; ")}.`;
}

/** A name such as X1 or u is a symbol, and any other a word. */
function headingOf({ heading, name }: Column): string {
  if (heading !== undefined) return latexLabel(heading);
  const symbol = /^([a-z])(\d*)$/i.exec(name);
  return symbol ? `$${symbol[1]}${symbol[2] && `_{${symbol[2]}}`}$` : latexText(name);
}

/** One table of the result, by its name and columns, to be `\input` in a paper. */
export function toLatex(
  result: Result,
  [name, all]: [string, Column[]],
  link: string,
  digits?: number,
): string {
  const columns = all.filter(({ isDetail }) => !isDetail);
  const cell = (value: Cell | undefined): string =>
    typeof value === "string" ? latexText(value) : latexNumber(value ?? NaN, digits);
  const row = (of: (column: Column) => string): string => `  ${columns.map(of).join(" & ")} \\\\`;
  const [{ cells, foot = [] }] = columns;
  const head = ["  \\hline", row(headingOf), "  \\hline"];
  const body = [
    ...cells.map((_, i) =>
      row(({ cells, labels }) => (labels ? latexLabel(labels[i]) : cell(cells[i]))),
    ),
    ...(foot.length > 0 ? ["  \\hline"] : []),
    ...foot.map((_, i) => row((column) => cell(column.foot?.[i]))),
    "  \\hline",
  ];
  const alignment = columns
    .map(({ cells }) => (cells.some((value) => typeof value === "string") ? "l" : "r"))
    .join("");
  const caption = `  \\caption{${captionOf(result, name)}}`;
  const notes = (result.convergence ?? []).flatMap(({ of, note }) =>
    note ? `${of}: ${note}` : [],
  );
  const table =
    cells.length > ROWS_A_PAGE
      ? [
          "% Needs \\usepackage{longtable}.",
          `\\begin{longtable}{${alignment}}`,
          `${caption} \\\\`,
          ...head,
          "  \\endfirsthead",
          ...head,
          "  \\endhead",
          ...body,
          "\\end{longtable}",
        ]
      : [
          "\\begin{table}",
          "  \\centering",
          caption,
          `  \\begin{tabular}{${alignment}}`,
          ...head,
          ...body,
          "  \\end{tabular}",
          "\\end{table}",
        ];
  const warnings = [...result.warnings, ...notes].map((text) => `% Warning: ${oneLine(text)}`);
  return `${[`% Made by Fractoscope: ${link}`, ...warnings, ...table].join("\n")}\n`;
}
