/** The trefoil beside the code in `trefoil.py`, and how far ahead of playing each preset's solver is. */
import { readFileSync } from "node:fs";
import { fromPreset } from "../src/experiment/experiment.ts";
import { restore } from "../src/experiment/restore.ts";
import { SetupCache } from "../src/experiment/setup-cache.ts";
import type { ExperimentInput } from "../src/library.ts";
import { vortexCurve } from "../src/models/vortex-curve/definition.ts";
import type { CurveParams } from "../src/models/vortex-curve/parameters.ts";
import { solver } from "../src/models/vortex-curve/solver.ts";
import { inFreshProcess, median, type Row } from "./measure.ts";
import { hasPython, inPython } from "./python.ts";

interface Case {
  experiment: ExperimentInput & { probes: number[][] };
  expect: { value: number; tolerance: number }[];
}

/** About the fewest points and steps that bring the baseline's error down to the tolerance. */
const BASELINE = { points: 144, steps: 15_000 };
const ROUNDS = 5;
/** The page plays a run in this time. */
const PLAYING_MS = 12_000;

function baselineMs({ experiment, expect }: Case): number {
  const args = [BASELINE.points, BASELINE.steps, JSON.stringify(experiment.probes.flat())].map(
    String,
  );
  const { ms, values } = inPython<{ ms: number; values: number[] }>(["bench/trefoil.py", ...args]);
  if (expect.some(({ value, tolerance }, i) => !(Math.abs(values[i] - value) <= tolerance)))
    throw new Error("The baseline of the trefoil misses its tolerance.");
  return ms;
}

function* trefoilRows(): Generator<Row> {
  const given: Case = JSON.parse(readFileSync("test/reference/trefoil-benchmark.json", "utf8"));
  const { experiment, expect } = given;
  const alike = { ...experiment, params: { ...experiment.params, tolerance: expect[0].tolerance } };
  const rounds = Array.from({ length: ROUNDS }, () => [
    hasPython ? baselineMs(given) : NaN,
    inFreshProcess(experiment).ms,
    inFreshProcess(alike).ms,
  ]);
  const [theirs, ...ours] = [0, 1, 2].map((k) => median(rounds.map((round) => round[k])));
  for (const [k, setting] of ["all automatic", "the baseline's tolerance"].entries()) {
    const row = { name: `Trefoil to T = 100, ${setting}`, unit: "ms", measured: ours[k] } as const;
    yield hasPython
      ? { ...row, target: Math.round(theirs / 3), baseline: { name: "NumPy", measured: theirs } }
      : { ...row, name: `${row.name} (no baseline: install python3-scipy)` };
  }
}

/** The least, over the frames, of the time at which playing from the first frame wants one, over that at which it came. */
function leadOf(params: CurveParams): number {
  const context = { cache: new SetupCache(), probes: [], draws: true, preview: false };
  let [start, lead] = [0, Infinity];
  for (const update of solver.solve(params, context)) {
    if (update.kind !== "frame") continue;
    if (update.time === 0) start = performance.now();
    else lead = Math.min(lead, (PLAYING_MS * update.time) / params.T / (performance.now() - start));
  }
  return lead;
}

export function* rows(): Generator<Row> {
  yield* trefoilRows();
  const leads = vortexCurve.presets.map((preset) => ({
    id: preset.id,
    lead: leadOf(restore(fromPreset(vortexCurve, preset)).params as CurveParams),
  }));
  const { id, lead } = leads.reduce((least, each) => (each.lead < least.lead ? each : least));
  yield {
    name: `Vortex curve, least lead over playing (${id})`,
    unit: "×",
    measured: lead,
    least: 1,
  };
}
