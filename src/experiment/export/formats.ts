/** The formats in which a run's numbers are written, by the page and the command line alike. */
import { clockOf } from "../../contract/model.ts";
import { Refusal } from "../../contract/refusal.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { toJson } from "../file.ts";
import { requireName } from "../names.ts";
import type { RunData } from "../result.ts";
import { sourceColumns, toCsv } from "./csv.ts";
import { toLatex } from "./latex.ts";
import { shapesOf } from "./shapes.ts";
import { isOfState, STUDY_TABLES, tableNames, tablesOf } from "./tables.ts";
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
export function partsOf(experiment: Experiment, format: DataFormat): string[] {
  if (format === "json") return ["result"];
  const [model, { params, probes }] = [modelOf(experiment), experiment];
  const { shapes } = model.outputs(params, probes);
  if (format === "vtk") return shapes;
  if (format === "vtk-series") {
    if (shapes.includes("field") && clockOf(model, params).kind === "frames") return ["field"];
    throw new Refusal(
      "A VTK series needs a field on a mesh that changes in time, and this run has none. Plain VTK holds its final state.",
    );
  }
  const names = tableNames(experiment);
  if (format === "csv") return names;
  return [...new Set([...STUDY_TABLES, "scalars", ...names])].filter((name) =>
    names.includes(name),
  );
}

/** The part that is asked for, or else the first. Refuses an unknown one, without solving anything. */
export function choosePart(experiment: Experiment, format: DataFormat, wanted?: string): string {
  const parts = partsOf(experiment, format);
  return requireName(
    wanted ?? parts[0],
    parts,
    format.startsWith("vtk") ? "field or curve" : "table",
  );
}

export function writeData(
  data: RunData,
  format: DataFormat,
  { part, link = "", digits }: DataOptions,
): string | Uint8Array<ArrayBuffer> {
  const { result, field } = data;
  const name = choosePart(result.experiment, format, part);
  if (format === "json") return `${toJson(result)}\n`;
  if (format === "vtk") return toVtk(result, shapesOf(data)[name](), link);
  if (format === "vtk-series") return toVtkSeries(result, field as NonNullable<typeof field>, link);
  const columns = tablesOf(result)[name];
  if (!columns) throw new Refusal(`With these parameters the solution has no "${name}".`);
  const time = isOfState(result.experiment, name) ? (result.scalars.time ?? undefined) : undefined;
  if (format === "latex") return toLatex(result, [name, columns], { link, digits, time });
  return toCsv([...columns, ...(link ? sourceColumns(result, link, time) : [])]);
}
