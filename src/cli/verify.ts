import { parseArgs } from "node:util";
import { toJson } from "../experiment/file.ts";
import { chooseTables, rowsOf } from "../experiment/verify/choose.ts";
import { findingOf, type Outcomes } from "../experiment/verify/finding.ts";
import { runsOf, secondsOf, type PlannedRun } from "../experiment/verify/plan.ts";
import { loadModels } from "../models/registry.ts";
import { counted, durationInWords } from "../published/wording.ts";
import type { PointSolver } from "../experiment/run.ts";
import type { Outcome } from "../experiment/study/point.ts";
import { sources } from "../published/sources.ts";
import { print } from "./output.ts";
import { solversOf } from "./study.ts";
import { reportData, reportText } from "./verify-report.ts";

const CLEAR_LINE = "\r\x1b[K";

async function solveAll(runs: PlannedRun[], solvers: PointSolver[]): Promise<Outcomes> {
  const outcomes = new Map<string, Outcome>();
  const waiting = [...runs];
  const show = (text: string): unknown =>
    process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  async function work(solve: PointSolver): Promise<void> {
    for (let run = waiting.shift(); run; run = waiting.shift()) {
      const left = secondsOf(
        runs.filter(({ key }) => !outcomes.has(key)),
        solvers.length,
      );
      show(
        `${outcomes.size} of ${counted(runs.length, "run")}, about ${durationInWords(left)} to go`,
      );
      outcomes.set(run.key, await solve(run.request));
    }
  }
  await Promise.all(solvers.map(work));
  show("");
  return outcomes;
}

export async function verifyCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { all: { type: "boolean" }, json: { type: "boolean" }, threads: { type: "string" } },
  });
  await loadModels();
  const chosen = chooseTables(sources, positionals);
  const rows = rowsOf(chosen);
  const runs = runsOf(rows.filter(({ quick }) => values.all || quick));
  const outcomes = await solveAll(runs, solversOf(runs.length, secondsOf(runs, 1), values.threads));
  const report = values.json ? toJson(reportData(chosen, outcomes)) : reportText(chosen, outcomes);
  await print(`${report}\n`);
  const short = rows.filter((row) => findingOf(row, outcomes).isShort).length;
  if (short > 0) throw new Error(`${counted(short, "row")} fell short of the expected verdict.`);
}
