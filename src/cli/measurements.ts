/** The parts of a fit that come from the file of --data. */
import { clockOf } from "../contract/model.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { quantityOf } from "../experiment/fit/quantity.ts";
import {
  axesFor,
  columnName,
  guessColumns,
  looksLikeProfile,
  measurementsIn,
  type Chosen,
  type Role,
} from "../experiment/measurements/columns.ts";
import {
  tableInFile,
  type MeasuredTable,
  type TableColumn,
} from "../experiment/measurements/read-table.ts";
import { matchName, requireName } from "../experiment/names.ts";
import { quote } from "../experiment/wording.ts";
import { modelOf } from "../models/registry.ts";

/** By its heading, with or without the unit, or by its number from 1. */
function columnNamed({ columns }: MeasuredTable, name: string): TableColumn {
  const names = columns.map(columnName);
  const bare = names.map((each) => each.replace(/\s*[([].*/, ""));
  return (
    columns[names.indexOf(matchName(name, names) ?? "")] ??
    columns[bare.indexOf(matchName(name, bare) ?? "")] ??
    columns.find(({ index }) => String(index + 1) === name) ??
    columns[names.indexOf(requireName(name, names, "column of numbers"))]
  );
}

function columnsFor(table: MeasuredTable, axes: Role[], names?: string[]): Chosen {
  const form = `--columns ${axes.join(",")},value, with the error after them if there is one`;
  if (names === undefined) {
    const { chosen, isSure } = guessColumns(table, axes);
    if (isSure) return chosen;
    throw new Refusal(
      `Its columns are ${table.columns.map((column) => quote(columnName(column))).join(", ")}. Name those to fit, by heading or number, as in ${form}.`,
    );
  }
  const roles = [...axes, "value", "error"];
  if (names.length <= axes.length || names.length > roles.length)
    throw new Refusal(`Name its columns as in ${form}.`);
  return Object.fromEntries(names.map((name, k) => [roles[k], columnNamed(table, name)]));
}

/** A profile if the model has no time or the headings speak of places, and otherwise the one probe. */
function usualQuantity(experiment: Experiment, table: MeasuredTable, time?: string): string {
  const [model, { params, probes }] = [modelOf(experiment), experiment];
  const [component] = model.studies.components?.(params) ?? ["u"];
  if (time !== undefined || clockOf(model, params).kind === "none" || looksLikeProfile(table))
    return `profile.${component}`;
  if (probes.length === 1) return `probes.0.${component}`;
  throw new Refusal(
    `The experiment has ${probes.length || "no"} probes, so say what the data measure, as in --quantity probes.0.${component}, scalars.NAME or profile.${component}.`,
  );
}

interface Asked {
  quantity?: unknown;
  time?: string;
  columns?: string[];
}

export function measuredIn(
  file: Uint8Array,
  experiment: Experiment,
  asked: Asked,
): Record<string, unknown> {
  const table = tableInFile(file);
  const quantity = asked.quantity ?? usualQuantity(experiment, table, asked.time);
  const axes = axesFor(experiment, quantityOf(quantity).kind);
  const { notes, data, headings } = measurementsIn(table, columnsFor(table, axes, asked.columns));
  for (const note of notes) console.error(`Note: ${note}`);
  return { quantity, data, headings };
}
