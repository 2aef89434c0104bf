import { parseArgs } from "node:util";
import { Refusal } from "../contract/refusal.ts";
import {
  choosePart,
  DATA_FORMATS,
  writeData,
  type DataFormat,
} from "../experiment/export/formats.ts";
import { linkOrNote, NO_LINK } from "../experiment/link.ts";
import { requireName } from "../experiment/names.ts";
import { restoreTime } from "../experiment/restore-times.ts";
import { runWith, type RunOptions } from "../experiment/run.ts";
import { quote } from "../experiment/wording.ts";
import { FIT_OPTIONS, withFitAsked } from "./fit.ts";
import { writerTo } from "./output.ts";
import { DOMAIN_OPTIONS, experimentWith, readSource } from "./read-experiment.ts";
import { LOCAL_ADDRESS } from "./address.ts";
import { solversFor, withStudy } from "./study.ts";

const CLEAR_LINE = "\r\x1b[K";

const showProgress: RunOptions["onProgress"] = ({ stage, fraction, secondsLeft }) => {
  const left = secondsLeft ? `, ${Math.ceil(secondsLeft)} s left` : "";
  process.stderr.write(`${CLEAR_LINE}${stage}: ${Math.floor(100 * fraction)}%${left}`);
};

interface Output {
  format?: string;
  out?: string;
  table?: string;
  digits?: string;
}

/** The format that is asked for or implied. Refuses options that do not go with it. */
function formatOf({ format: given, out = "", table, digits }: Output): DataFormat {
  const names = Object.keys(DATA_FORMATS) as DataFormat[];
  const byExtension = names.find(
    (name) => name !== "json" && out.toLowerCase().endsWith(`.${DATA_FORMATS[name].extension}`),
  );
  const implied = byExtension ?? (table === undefined ? "json" : "csv");
  const format = requireName(given ?? implied, names, "format") as DataFormat;
  if (format === "json" && table !== undefined) {
    throw new Refusal("--table goes with --format csv, vtk or latex: JSON holds every table.");
  }
  if (digits !== undefined && format !== "latex") {
    throw new Refusal("--digits goes with --format latex: the other formats keep every digit.");
  }
  if (digits !== undefined && !/^([1-9]|1[0-7])$/.test(digits)) {
    throw new Refusal(`--digits must be a whole number from 1 to 17, not ${quote(digits)}.`);
  }
  if (format === "vtk-series" && (out === "" || out === "-") && process.stdout.isTTY) {
    throw new Refusal("A VTK series is a zip file. Name it with --out.");
  }
  return format;
}

export async function runCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: "string", multiple: true },
      ...DOMAIN_OPTIONS,
      ...FIT_OPTIONS,
      format: { type: "string" },
      table: { type: "string" },
      link: { type: "boolean" },
      digits: { type: "string" },
      out: { type: "string" },
      base: { type: "string", default: LOCAL_ADDRESS },
      at: { type: "string" },
      estimate: { type: "boolean" },
      sweep: { type: "string", multiple: true },
      converge: { type: "string", multiple: true },
      threads: { type: "string" },
    },
  });
  const format = formatOf(values);
  if ((values.fit ?? values.data) !== undefined && (values.sweep ?? values.converge))
    throw new Refusal("Give one study: a fit, --sweep or --converge.");
  const given = await experimentWith(await readSource(positionals), values);
  const experiment = withStudy(await withFitAsked(given, values), values);
  const part = choosePart(experiment, format, values.table);
  const write = writerTo(values.out);

  const { isTTY } = process.stderr;
  const data = await runWith(
    experiment,
    {
      at: values.at === undefined ? undefined : restoreTime("--at", values.at),
      estimate: values.estimate,
      onProgress: isTTY ? showProgress : undefined,
    },
    solversFor(experiment, values.threads),
  ).finally(() => isTTY && process.stderr.write(CLEAR_LINE));
  const isLinked = format === "csv" ? values.link : format !== "json";
  const link = isLinked ? linkOrNote(experiment, values.base) : undefined;
  if (link === NO_LINK) console.error(`Warning: ${NO_LINK}`);
  const contents = writeData(data, format, {
    part,
    link,
    digits: values.digits === undefined ? undefined : Number(values.digits),
  });
  if (format !== "json")
    for (const warning of data.result.warnings) console.error(`Warning: ${warning}`);

  await write(contents);
}
