import { timesOf } from "../contract/events.ts";
import type { Probe } from "../contract/figures.ts";
import type { Params } from "../contract/parameters.ts";
import { PastTheEnd } from "../contract/refusal.ts";
import type { Context, Solution, Solver } from "../contract/solver.ts";
import { asPart, type Task } from "../numerics/task.ts";

/** A column for each probe, or for each of its components if it has several. */
function probeColumns(probes: readonly Probe[]): Record<string, number> {
  const columns = probes.flatMap((probe, i) => {
    const components = Object.entries(probe).filter(([name]) => name !== "at");
    return components.map(([name, value]) => [
      `probe${i + 1}${components.length > 1 ? `_${name}` : ""}`,
      value,
    ]);
  });
  return Object.fromEntries(columns);
}

/** The scalars and the probes at exactly each of the times to report. The run goes on from one to the next. */
export function* samplesOf(
  solver: Solver,
  params: Params,
  context: Context,
): Task<Pick<Solution, "series" | "warnings">> {
  const times = timesOf(params);
  if (times.length === 0 || !solver.solveTo) return { series: {}, warnings: [] };
  const rows: Record<string, number | null>[] = [];
  const warnings: string[] = [];
  try {
    for (const [i, t] of times.entries()) {
      const { scalars, probes } = yield* asPart(
        "Sampling",
        i,
        times.length,
        solver.solveTo(params, context, t),
      );
      rows.push({ t, ...scalars, ...probeColumns(probes) });
    }
  } catch (error) {
    if (!(error instanceof PastTheEnd)) throw error;
    warnings.push(
      `The table "samples" lacks the last ${times.length - rows.length} of its ${times.length} times. ${error.message}`,
    );
  }
  const columns = Object.keys(rows[0] ?? { t: 0 }).map((name) => [
    name,
    Float64Array.from(rows, (row) => row[name] ?? NaN),
  ]);
  return { series: { samples: Object.fromEntries(columns) }, warnings };
}
