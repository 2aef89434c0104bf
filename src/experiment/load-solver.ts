import type { Model } from "../contract/model.ts";
import type { Params } from "../contract/parameters.ts";
import type { Solver } from "../contract/solver.ts";

export class LoadFailure extends Error {}

export function failToLoad(cause: unknown): never {
  throw new LoadFailure("The solver could not be loaded. Check the network.", { cause });
}

/**
 * Fetches the `solver.ts` in the model's folder, or the file in `published/measures` that stands in for it. The
 * bundler makes a chunk of each.
 */
export function fetchSolver(
  model: Pick<Model, "id">,
  measure?: string,
): Promise<{ solver: Solver }> {
  return (
    measure === undefined
      ? import(`../models/${model.id}/solver.ts`)
      : import(`../published/measures/${measure}.ts`)
  ).catch(failToLoad);
}

/** The one run that a solver is to serve. */
export interface Purpose {
  params: Params;
  /** See `isElementary`. */
  isElementary?: boolean;
}

/** The solver, ready to run. With a `purpose`, it may serve that alone. */
export async function loadSolver(
  model: Pick<Model, "id">,
  measure?: string,
  purpose?: Purpose,
): Promise<Solver> {
  const [{ solver }] = await Promise.all([
    fetchSolver(model, measure),
    purpose?.isElementary || import("../formula/special-functions.ts").catch(failToLoad),
  ]);
  await solver.load?.(purpose?.params).catch(failToLoad);
  return solver;
}
