/** The formats in which a run's numbers are written, by the page and the command line alike. */
import { Refusal } from "../../models/refusal.ts";
import { toJson } from "../file.ts";
import { requireName } from "../names.ts";
import type { RunData } from "../result.ts";
import { sourceColumns, toCsv } from "./csv.ts";
import { toLatex } from "./latex.ts";
import { shapesOf } from "./shapes.ts";
import { STUDY_TABLES, tablesOf } from "./tables.ts";
import { toVtk, toVtkSeries } from "./vtk.ts";

export const DATA_FORMATS = {
  json: { extension: "json", type: "application/json" },
  csv: { extension: "csv", type: "text/csv" },
  vtk: { extension: "vtk", type: "model/vnd.vtk" },
  "vtk-series": { extension: "zip", type: "application/zip" },
  latex: { extension: "tex", type: "application/x-tex" },
} as const;

export type DataFormat = keyof typeof DATA_FORMATS;

export interface DataOptions {
  /** One of `partsOf`, and by default the first. */
  part?: string;
  /** The link of the result's experiment. Without it, CSV is the table alone. */
  link?: string;
  /** The significant digits of a LaTeX table, if not all. */
  digits?: number;
}

/** The names of what a file of this format can hold. Refuses a format that has nothing to hold. */
export function partsOf(data: RunData, format: DataFormat): string[] {
  if (format === "json") return ["result"];
  if (format === "vtk-series") {
    if ((data.field?.snapshots.length ?? 0) > 1) return ["field"];
    throw new Refusal(
      "A VTK series needs a field on a mesh that changes in time, and this run has none. Plain VTK holds its final state.",
    );
  }
  if (format === "vtk") return Object.keys(shapesOf(data));
  const names = Object.keys(tablesOf(data.result));
  if (format === "csv") return names;
  return [...new Set([...STUDY_TABLES, "scalars", ...names])].filter((name) =>
    names.includes(name),
  );
}

export function writeData(
  data: RunData,
  format: DataFormat,
  { part, link = "", digits }: DataOptions,
): string | Uint8Array<ArrayBuffer> {
  const { result, field } = data;
  const parts = partsOf(data, format);
  const name = requireName(
    part ?? parts[0],
    parts,
    format.startsWith("vtk") ? "field or curve" : "table",
  );
  switch (format) {
    case "json":
      return `${toJson(result)}\n`;
    case "csv":
      return toCsv([...tablesOf(result)[name], ...(link ? sourceColumns(result, link) : [])]);
    case "latex":
      return toLatex(result, [name, tablesOf(result)[name]], link, digits);
    case "vtk":
      return toVtk(result, shapesOf(data)[name](), link);
    case "vtk-series":
      return toVtkSeries(result, field as NonNullable<typeof field>, link);
  }
}
