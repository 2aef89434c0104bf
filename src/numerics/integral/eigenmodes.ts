/**
 * The lowest eigenpairs of the integral operator, by block Davidson. It starts from modes of the
 * ordinary Laplacian, which differ from them mostly in a layer at the boundary.
 */
import { divide, dot } from "../krylov/combinations.ts";
import { NotConverged } from "../krylov/conjugate-gradients.ts";
import { type Modes, settledModes } from "../krylov/eigenmodes.ts";
import { combination } from "../krylov/energy-space.ts";
import { progress, type Task } from "../task.ts";
import { GalerkinSpace } from "./galerkin-space.ts";
import type { IntegralSystem } from "./system.ts";

const STAGE = "Finding the modes";
const MOST_SWEEPS = 150;
/** The spare modes are refined only until they are sure of their place in the order. */
const SPARE_TOLERANCE = 1e-3;

/** How many modes of the Laplacian to start from. The two operators order their modes differently. */
export function startingCount(count: number): number {
  return count + Math.max(4, Math.ceil(count / 3));
}

/** `tolerance` is for each eigenvalue's error, relative to s·λ, the scale of the gaps. */
export function* integralModes(
  system: IntegralSystem,
  start: readonly Float64Array[],
  count: number,
  tolerance: number,
): Task<Modes> {
  const { s, pencil } = system;
  // For small s the whole spectrum is near 1, and only a shift by nearly as much spreads it.
  const shift = (pencil.bounds[0] / 4) ** s;
  const preconditioner = yield* system.preconditioning((lambda) => 1 / (lambda ** s - shift));
  const space = new GalerkinSpace(system);
  for (const vector of start) {
    space.append(vector.slice());
    yield progress(STAGE, 0);
  }
  const block = space.vectors.length;
  for (let sweep = 0, fraction = 0; sweep < MOST_SWEEPS; sweep++) {
    let pairs = space.ritzPairs();
    if (pairs.length > 3 * block + 10) {
      space.shrinkTo(pairs.slice(0, Math.ceil(1.5 * block)));
      pairs = space.ritzPairs();
    }
    let worst = 0;
    for (const [k, { eigenvalue, coordinates }] of pairs.slice(0, block).entries()) {
      const residual = space.residual(
        coordinates,
        coordinates.map((value) => eigenvalue * value),
      );
      const correction = new Float64Array(residual.length);
      preconditioner.solve(residual, correction);
      const excess = dot(residual, correction) / s / (k < count ? tolerance : SPARE_TOLERANCE);
      worst = Math.max(worst, excess);
      if (excess > 1) space.append(correction);
      yield progress(STAGE, fraction);
    }
    if (worst <= 1) {
      const modes = pairs.slice(0, count).map(({ eigenvalue, coordinates }) => {
        const vector = combination(space.vectors, coordinates);
        divide(vector, 1 / Math.sqrt(eigenvalue));
        return { eigenvalue, vector };
      });
      return yield* settledModes(modes, count, tolerance * s);
    }
    if (space.vectors.length === pairs.length) break;
    fraction = Math.max(fraction, 1 + Math.log(worst) / Math.log(tolerance));
  }
  throw new NotConverged(`The search for the lowest ${count} modes`);
}
