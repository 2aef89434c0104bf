/** Typed systems beside the codes in `baselines.py`, each run in a new process and in turn with its baseline. */
import { readFileSync } from "node:fs";
import { fromLink } from "../src/experiment/link.ts";
import { withParams } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import type { ExperimentInput } from "../src/library.ts";
import { solver } from "../src/models/system/solver.ts";
import type { SystemParams } from "../src/models/system/settings.ts";
import { inFreshProcess, median, type Row } from "./measure.ts";
import { hasPython, inPython } from "./python.ts";

interface Case {
  id: string;
  title: string;
  /** The baseline's equal steps, which are about the fewest that bring its error down to the tolerance. */
  steps: number;
  experiment: ExperimentInput & { params: { T: number }; probes: number[][] };
  expect: { path: string; value: number; tolerance: number }[];
}

const ROUNDS = 3;

function baselineMs({ id, steps, experiment, expect: [first] }: Case): number {
  const args = ["bench/baselines.py", id, String(steps), JSON.stringify(experiment.probes[0])];
  const { ms, value } = inPython<{ ms: number; value: number }>(args);
  if (!(Math.abs(value - first.value) < 2 * first.tolerance))
    throw new Error(`The baseline of ${id} gives ${value}, and not ${first.value}.`);
  return ms;
}

function* besideBaseline(each: Case): Generator<Row> {
  const { title, steps, experiment } = each;
  const stepped = {
    ...experiment,
    params: { ...experiment.params, dt: experiment.params.T / steps },
  };
  const rounds = Array.from({ length: ROUNDS }, () => [
    hasPython ? baselineMs(each) : NaN,
    inFreshProcess(stepped).ms,
    inFreshProcess(experiment).ms,
  ]);
  const [theirs, ...ours] = [0, 1, 2].map((k) => median(rounds.map((round) => round[k])));
  for (const [k, setting] of ["the baseline's step", "all automatic"].entries()) {
    const row = { name: `${title}, ${setting}`, unit: "ms", measured: ours[k] } as const;
    yield hasPython
      ? {
          ...row,
          target: Math.round((k + 1) * theirs),
          baseline: { name: "NumPy", measured: theirs },
        }
      : { ...row, name: `${row.name} (no baseline: install python3-scipy)` };
  }
}

/** With every figure of each frame. */
function framesASecond(): number {
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  const start = performance.now();
  let frames = 0;
  for (const { kind } of solver.solve(fromLink("#/system").params as SystemParams, context))
    frames += Number(kind === "frame");
  return (1000 * frames) / (performance.now() - start);
}

export function* rows(): Generator<Row> {
  const { cases }: { cases: Case[] } = JSON.parse(
    readFileSync("test/reference/system-benchmarks.json", "utf8"),
  );
  for (const each of cases) yield* besideBaseline(each);
  yield {
    name: "Typed system, frames of the opening preset",
    unit: "/s",
    measured: framesASecond(),
    least: 30,
  };
  const { megabytes } = inFreshProcess(
    withParams(fromLink("#/system"), { N: 1024, T: 120, frameStep: 2 }),
  );
  yield {
    name: "Typed system, two fields on 1024², memory",
    unit: "MB",
    measured: megabytes,
    target: 1000,
  };
}
