import type { Model } from "./model.ts";
import type { Solver } from "./solver.ts";

/** Loads the `solver.ts` in the model's folder. The bundler makes a chunk of each. */
export async function loadSolver(model: Model): Promise<Solver> {
  const module: { solver: Solver } = await import(`./${model.id}/solver.ts`).catch(
    (cause: unknown) => {
      throw new Error("The solver could not be loaded. Check the network.", { cause });
    },
  );
  return module.solver;
}
