/** An error estimate for any model: the same run at another resolution, and the differences. */
import type { Model } from "../contract/model.ts";
import type { Params } from "../contract/parameters.ts";
import type { Context, Estimate, Solution, Solver, Table } from "../contract/solver.ts";
import type { Task } from "../numerics/task.ts";

/** A finer run that would take more seconds than this gives way to a coarser one. */
const AFFORDABLE_SECONDS = 3;

export const ESTIMATING = "Estimating the error";

export interface SecondRun extends Pick<Estimate, "against" | "scalars"> {
  solution: Solution;
  /** A coarser run's own error is the larger, so its differences overstate the first run's. */
  isFiner: boolean;
}

/** Solves without figures. With a `stage`, all its progress goes under that name. */
export function* solveWithoutFigures<P extends Params>(
  solver: Solver<P>,
  params: P,
  context: Context,
  stage?: string,
): Task<Solution> {
  const run = solver.solve(params, { ...context, draws: false });
  for (let step = run.next(); ; step = run.next()) {
    if (step.done) return step.value;
    if (step.value.kind === "progress") yield { ...step.value, stage: stage ?? step.value.stage };
  }
}

/** `rescale` gives the settings that make the resolution `factor` times as fine, if it can be. */
export function* secondRun<P extends Params>(
  model: Model<P>,
  solver: Solver<P>,
  params: P,
  context: Context,
  first: Solution,
  rescale: (resolved: P, factor: number) => Partial<P> | undefined,
): Task<SecondRun | undefined> {
  const resolved = { ...params, ...first.resolved };
  const [finer, coarser] = [2, 1 / 2].map((factor) => rescale(resolved, factor));
  const isFiner =
    finer !== undefined &&
    (!coarser || model.cost({ ...resolved, ...finer }).seconds <= AFFORDABLE_SECONDS);
  const against = (isFiner ? finer : coarser) as Params | undefined;
  if (!against) return undefined;

  const solution = yield* solveWithoutFigures(
    solver,
    { ...resolved, ...against },
    context,
    ESTIMATING,
  );
  // Scalars can be compared only if both runs ended at the same time.
  const endsAlike = solution.scalars.time === first.scalars.time;
  const scalars = Object.entries(first.scalars).map(([name, value]) => {
    const other = solution.scalars[name];
    return [name, endsAlike && value !== null && other !== null ? Math.abs(value - other) : null];
  });
  return { solution, isFiner, against, scalars: Object.fromEntries(scalars) };
}

/** |first − second| in a column, for each row of the first. NaN where the second has no such row. */
export function differences(
  first: Table,
  second: Table,
  along: string,
  column: string,
): Float64Array {
  const rows = new Map(Array.from(second[along], (at, row) => [at.toPrecision(10), row]));
  return first[column].map((value, row) =>
    Math.abs(value - second[column][rows.get(first[along][row].toPrecision(10)) ?? -1]),
  );
}
