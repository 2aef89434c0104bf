#!/usr/bin/env node
import { version } from "../../package.json";
import { requireName } from "../experiment/names.ts";
import { messageOf } from "../experiment/wording.ts";
import { Refusal } from "../contract/refusal.ts";
import { codeOf } from "./file-fault.ts";
import { print } from "./output.ts";

const USAGE = `Usage:
  fractoscope [serve] [--port N]     serve the app on this machine (port 5273)
  fractoscope run <file | link | ->  solve an experiment and print the result
      --set name=value               change a parameter or a constant; may be repeated
      --domain FILE                  take the domain from Gmsh, GeoJSON, WKT, SVG or CSV
      --coordinates kept|fitted|degrees  how to take that file's coordinates
      --at T                         give the run as it stands at exactly this time
      --format json|csv|vtk|latex    json, unless --out ends in .csv, .vtk or .tex
      --format vtk-series            a field at all its times, or --out ends in .zip
      --table NAME                   the table to write, or for VTK the field or curve
      --link                         add columns with the link, title, warnings and time
      --digits N                     round a LaTeX table to N significant digits
      --estimate                     also estimate the error, by a second run
      --sweep name=values            also run these: "0.25, 1/2", or "0.1 to 0.9 in 5";
                                     for a choice, its options; twice, every pair
      --converge name[=values]       also refine this setting, and fit the orders
      --fit s,D --data FILE          also fit these to a table of measurements
      --quantity PATH                what they measure: probes.0.u, scalars.mass, profile.u
      --time T                       the time of a profile, if not the final one
      --columns t,value[,error]      the table's columns, by heading or number
      --threads N                    how many runs of a study at a time
      --out FILE                     write there instead of printing
      --base URL                     what precedes the # in the link that it carries
  fractoscope link <file | link | -> print the link to an experiment or a lesson
      --set, --domain, --coordinates and the options of a fit, as for run
      --base URL                     what precedes the # (http://localhost:5273/)
  fractoscope models [model] [--json]  list models, presets and parameters
  fractoscope verify [source[/table]]  recompute published tables; may name several
      --all                          every row that can run, not only the quick ones
      --json                         print a record for each row
      --threads N                    how many runs at a time

Example:
  fractoscope run "#/vortex-polygon?l=0.6&p=1&q=3"

Refused input exits with 2, and a failed run with 1. So does verify, if a row
falls short of its expected verdict.`;

type Command = (args: string[]) => Promise<void>;

/** Each is loaded when it is asked for, since loading all would take longer than a small run. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import("./serve.ts")).serveCommand,
  run: async () => (await import("./run.ts")).runCommand,
  link: async () => (await import("./link.ts")).linkCommand,
  models: async () => (await import("./models.ts")).modelsCommand,
  verify: async () => (await import("./verify.ts")).verifyCommand,
};

async function main(args: string[]): Promise<void> {
  if (args[0] === "help" || args.includes("--help") || args.includes("-h")) {
    return print(`${USAGE}\n`);
  }
  if (args[0] === "--version") return print(`${version}\n`);
  if (args.length === 0 || args[0].startsWith("-")) return (await COMMANDS.serve())(args);
  const command = await COMMANDS[requireName(args[0], Object.keys(COMMANDS), "command")]();
  await command(args.slice(1));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  const isUsage = String(codeOf(error)).startsWith("ERR_PARSE_ARGS");
  const reason = isUsage
    ? `${messageOf(error).split(/\.\s/)[0]}. See fractoscope --help.`
    : messageOf(error);
  console.error(`fractoscope: ${reason.replace(/\s*\n\s*/g, " ")}`);
  process.exitCode = isUsage || error instanceof Refusal ? 2 : 1;
});
