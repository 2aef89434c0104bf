/** What both operators keep of the ordinary Laplacian on a mesh. None of it depends on s. */
import { lowestModes, type Modes } from "../../numerics/krylov/eigenmodes.ts";
import { analyse } from "../../numerics/sparse/analyse.ts";
import type { Factor, ShiftedSolver } from "../../numerics/sparse/shifted-solver.ts";
import type { Task } from "../../numerics/task.ts";
import type { Cache } from "../../contract/solver.ts";
import type { Discretisation } from "./discretisation.ts";

export function shiftedSolver(cache: Cache, { key, space }: Discretisation): Task<ShiftedSolver> {
  return cache.remember(["elimination order", key], () => analyse(space.pencil));
}

/** The factor of shift·M + A, or that of M for an infinite shift. */
export function* factorAt(cache: Cache, mesh: Discretisation, shift: number): Task<Factor> {
  const { diagonal } = mesh;
  if (diagonal && shift === Infinity) {
    return {
      solve(right, out) {
        for (let i = 0; i < out.length; i++) out[i] = right[i] / diagonal[i];
      },
    };
  }
  return yield* cache.remember(["factor", mesh.key, String(shift)], function* () {
    const solver = yield* shiftedSolver(cache, mesh);
    return yield* shift < Infinity ? solver.factor(shift, 1) : solver.factor(1, 0);
  });
}

export function laplacianModes(cache: Cache, mesh: Discretisation, count: number): Task<Modes> {
  return cache.remember(["modes", mesh.key, count], function* () {
    return yield* lowestModes(yield* shiftedSolver(cache, mesh), count);
  });
}
