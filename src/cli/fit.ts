/** The fit that --fit and --data ask for. */
import { clockOf } from "../contract/model.ts";
import { Refusal } from "../contract/refusal.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { quantityOf } from "../experiment/fit/quantity.ts";
import { addressMeant } from "../experiment/later-names.ts";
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
import { restore } from "../experiment/restore.ts";
import { messageOf, quote } from "../experiment/wording.ts";
import { modelOf } from "../models/registry.ts";
import { readBytes } from "./read-experiment.ts";

export const FIT_OPTIONS = {
  fit: { type: "string" },
  data: { type: "string" },
  columns: { type: "string" },
  quantity: { type: "string" },
  time: { type: "string" },
} as const;

type Options = Partial<Record<keyof typeof FIT_OPTIONS, string>>;

const namesIn = (list: string): string[] =>
  list
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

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

function columnsFor(table: MeasuredTable, axes: Role[], given?: string): Chosen {
  const form = `--columns ${axes.join(",")},value, with the error after them if there is one`;
  if (given === undefined) {
    const { chosen, isSure } = guessColumns(table, axes);
    if (isSure) return chosen;
    throw new Refusal(
      `Its columns are ${table.columns.map((column) => quote(columnName(column))).join(", ")}. Name those to fit, by heading or number, as in ${form}.`,
    );
  }
  const [names, roles] = [namesIn(given), [...axes, "value", "error"]];
  if (names.length <= axes.length || names.length > roles.length)
    throw new Refusal(`Name its columns as in ${form}.`);
  return Object.fromEntries(names.map((name, k) => [roles[k], columnNamed(table, name)]));
}

/** A profile if the model has no time or the headings speak of places, and otherwise the one probe. */
function usualQuantity(experiment: Experiment, table: MeasuredTable, { time }: Options): string {
  const [model, { params, probes }] = [modelOf(experiment), experiment];
  const [component] = model.studies.components?.(params) ?? ["u"];
  if (time !== undefined || clockOf(model, params).kind === "none" || looksLikeProfile(table))
    return `profile.${component}`;
  if (probes.length === 1) return `probes.0.${component}`;
  throw new Refusal(
    `The experiment has ${probes.length || "no"} probes, so say what the data measure, as in --quantity probes.0.${component}, scalars.NAME or profile.${component}.`,
  );
}

/** The experiment with the fit that the options ask for. Whatever they leave out stays as in its own fit. */
export async function withFitAsked(experiment: Experiment, options: Options): Promise<Experiment> {
  const { fit, data: file, columns, time } = options;
  if ((fit ?? file ?? columns ?? time ?? options.quantity) === undefined) return experiment;
  const model = modelOf(experiment);
  const own = experiment.study?.kind === "fit" ? experiment.study : undefined;
  if (file === undefined && (!own || columns !== undefined))
    throw new Refusal("A fit needs --data, with a file of measurements.");
  const study: Record<string, unknown> = {
    ...own,
    kind: "fit",
    params:
      fit === undefined
        ? own?.params
        : namesIn(fit).map((name) => addressMeant(model, experiment.params, name)),
    quantity: options.quantity ?? own?.quantity,
    time: time ?? own?.time,
  };
  if (file === undefined) return restore({ ...experiment, study });
  const bytes = await readBytes(file);
  try {
    const table = tableInFile(bytes);
    study.quantity ??= usualQuantity(experiment, table, options);
    const axes = axesFor(experiment, quantityOf(study.quantity).kind);
    const { notes, data, headings } = measurementsIn(table, columnsFor(table, axes, columns));
    for (const note of notes) console.error(`Note: ${note}`);
    Object.assign(study, { data, headings });
  } catch (cause) {
    throw new Refusal(`In ${quote(file)}: ${messageOf(cause)}`, undefined, { cause });
  }
  return restore({ ...experiment, study });
}
