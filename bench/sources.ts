/**
 * The CPU time of a whole `fractoscope run`, with the start of Node and the writing of its result, beside each
 * source's algorithm in `sources.py`. If EARLIER names the command line of another build, that takes its turn too.
 */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run, type ExperimentInput, type Result } from "../src/library.ts";
import {
  CHECKERBOARD,
  SYMMETRIC_INTERVAL,
  UNIT_SQUARE,
} from "../src/models/bounded/declarations.ts";
import { median, type Row } from "./measure.ts";
import { hasPython, inPython } from "./python.ts";

interface Case {
  id: string;
  name: string;
  experiment: ExperimentInput;
  /** The value that the baseline prints, and how near it must be. */
  check: { at?: number; probe?: number[]; value?: (result: Result) => unknown; relative: number };
}

const CASES: Case[] = [
  {
    id: "vortex",
    name: "Vortex trajectory, 7561 times",
    experiment: { model: "vortex-polygon", params: { l: 0.6, samples: 7560 } },
    check: { value: ({ series }) => series.trajectory.X2[1000], relative: 1e-8 },
  },
  {
    id: "fisher",
    name: "Fisher, α = ½, N = 1024, T = 7",
    experiment: {
      model: "fisher",
      params: { alpha: 0.5, N: 1024, L: 8000, T: 7, sampling: "nodes" },
    },
    check: { probe: [2e5], relative: 1e-8 },
  },
  {
    id: "heat",
    name: "Heat, h = 1/128",
    experiment: { model: "heat", params: { domain: UNIT_SQUARE, h: 1 / 128, u0: CHECKERBOARD } },
    check: { probe: [0.25, 0.25], relative: 1e-6 },
  },
  {
    id: "allen-cahn",
    name: "Allen–Cahn, example 1",
    experiment: {
      model: "allen-cahn",
      params: {
        domain: SYMMETRIC_INTERVAL,
        h: 2 / 2999,
        s: 0.005,
        eps2: 0.5,
        T: 50,
        dt: 0.1,
        u0: "0.5 sign(x)",
      },
    },
    check: { probe: [0.5], relative: 1e-8 },
  },
  {
    id: "caughley",
    name: "Caughley, spectral, to t = 100",
    experiment: {
      model: "caughley",
      params: { method: "spectral", N: 1024, L: 8, dt: 0.02, T: 100 },
    },
    check: { at: 8, probe: [0], relative: 1e-8 },
  },
];

const ROUNDS = { ours: 9, baseline: 3 };
const AIM = 20;

/** Of all the process's threads, in user and system mode. */
function cpuMs(program: string, file: string): number {
  const line = 'TIMEFORMAT="%3U %3S"; time "$0" "$1" run "$2" > /dev/null';
  const { status, stderr } = spawnSync("bash", ["-c", line, process.execPath, program, file], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return stderr
    .split(" ")
    .reduce((sum, seconds) => sum + 1000 * Number(seconds.replace(",", ".")), 0);
}

async function baselineMs({ id, experiment, check }: Case): Promise<number> {
  const { at, probe, value = ({ probes }): unknown => probes[0].u, relative } = check;
  const ours = Number(value(await run({ ...experiment, probes: probe ? [probe] : [] }, { at })));
  const times = Array.from({ length: ROUNDS.baseline }, () => {
    const theirs = inPython<{ ms: number; value: number }>(["bench/sources.py", id]);
    if (!(Math.abs(theirs.value / ours - 1) <= relative))
      throw new Error(`The baseline of ${id} gives ${theirs.value}, and not ${ours}.`);
    return theirs.ms;
  });
  return median(times);
}

export async function* rows(): AsyncGenerator<Row> {
  const programs = ["dist/lib/cli.cjs", process.env.EARLIER ?? []].flat();
  const file = join(tmpdir(), `fractoscope-bench-${process.pid}.json`);
  for (const each of CASES) {
    writeFileSync(file, JSON.stringify({ version: 1, ...each.experiment }));
    const rounds = Array.from({ length: ROUNDS.ours }, () =>
      programs.map((program) => cpuMs(program, file)),
    );
    rmSync(file);
    const [measured, earlier] = programs.map((_, k) => median(rounds.map((round) => round[k])));
    const row = { name: `${each.name}, whole command`, unit: "ms", measured } as const;
    if (hasPython) {
      const theirs = await baselineMs(each);
      yield {
        ...row,
        target: Math.round(theirs / AIM),
        baseline: { name: "NumPy", measured: theirs },
      };
    } else yield { ...row, name: `${row.name} (no baseline: install python3-scipy)` };
    if (earlier) yield { ...row, baseline: { name: "the earlier build", measured: earlier } };
  }
}
