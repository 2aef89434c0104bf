import type { Solver } from "../../contract/solver.ts";
import { ready, type Task } from "../../numerics/task.ts";
import { evolvingSolver } from "../../simulation/evolving-solver.ts";
import type { Simulation, Timed } from "../../simulation/simulation.ts";
import { confinedSimulation, equations } from "./confined.ts";
import { freeSimulation } from "./free.ts";
import { wallsOf, type WalkersParams } from "./parameters.ts";

export const solver: Solver<WalkersParams> = {
  ...evolvingSolver((params: WalkersParams, context): Task<Simulation<Timed, object>> => {
    const walls = wallsOf(params);
    return walls
      ? confinedSimulation(params, walls, context)
      : ready(freeSimulation(params, context));
  }),

  async load(params) {
    if (params && !wallsOf(params)) return;
    await equations.load();
    await equations.code.loadBounded(params && { ...params, grading: 2 });
  },

  /** The standard errors need no second run. */
  estimate(_params, _context, { scalars }) {
    const errors = Object.keys(scalars).map((name) => [
      name,
      scalars[`${name}StandardError`] ?? null,
    ]);
    return ready({
      against: {},
      scalars: Object.fromEntries(errors),
      figures: [],
      readouts: [],
      warnings: [],
    });
  },
};
