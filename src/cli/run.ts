import { writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { toCsv } from "../experiment/csv.ts";
import { toJson } from "../experiment/file.ts";
import { requireName } from "../experiment/names.ts";
import { Refusal } from "../models/refusal.ts";
import { runWith, type RunOptions } from "../experiment/run.ts";
import { fileFault, readExperiment } from "./read-experiment.ts";
import { solversFor, withStudy } from "./study.ts";

const CLEAR_LINE = "\r\x1b[K";

const showProgress: RunOptions["onProgress"] = ({ stage, fraction }) => {
  process.stderr.write(`${CLEAR_LINE}${stage}: ${Math.floor(100 * fraction)}%`);
};

export async function runCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: "string", multiple: true },
      format: { type: "string" },
      table: { type: "string" },
      out: { type: "string" },
      estimate: { type: "boolean" },
      sweep: { type: "string" },
      converge: { type: "string" },
      threads: { type: "string" },
    },
  });
  const implied = values.table !== undefined || /\.csv$/i.test(values.out ?? "") ? "csv" : "json";
  const format = requireName(values.format ?? implied, ["json", "csv"], "format");
  if (format === "json" && values.table !== undefined) {
    throw new Refusal("--table goes with --format csv: JSON holds every table.");
  }
  const experiment = withStudy(await readExperiment(positionals, values.set), values);

  const { isTTY } = process.stderr;
  const result = await runWith(
    experiment,
    { estimate: values.estimate, onProgress: isTTY ? showProgress : undefined },
    solversFor(experiment, values.threads),
  ).finally(() => isTTY && process.stderr.write(CLEAR_LINE));
  const text = format === "csv" ? toCsv(result, values.table) : `${toJson(result)}\n`;
  if (format === "csv") for (const warning of result.warnings) console.error(`Warning: ${warning}`);

  if (values.out === undefined || values.out === "-") return void process.stdout.write(text);
  await writeFile(values.out, text).catch((error: unknown) => {
    throw new Refusal(`Cannot write ${JSON.stringify(values.out)}: ${fileFault(error)}.`);
  });
}
