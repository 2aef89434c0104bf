import type { Model } from "../contract/model.ts";
import type { Solver } from "../contract/solver.ts";

export class LoadFailure extends Error {}

export function failToLoad(cause: unknown): never {
  throw new LoadFailure("The solver could not be loaded. Check the network.", { cause });
}

/**
 * Loads the `solver.ts` in the model's folder, or the file in `published/measures` that stands in for it. The
 * bundler makes a chunk of each.
 */
export async function loadSolver(model: Pick<Model, "id">, measure?: string): Promise<Solver> {
  const module: { solver: Solver } = await (
    measure === undefined
      ? import(`../models/${model.id}/solver.ts`)
      : import(`../published/measures/${measure}.ts`)
  ).catch(failToLoad);
  return module.solver;
}
