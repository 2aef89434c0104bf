import type { Factor } from "../sparse/shifted-solver.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { addMultiple, divide, dot } from "./combinations.ts";
import { NotConverged } from "./conjugate-gradients.ts";

const MOST_DIRECTIONS = 100;

/**
 * Solves Bx = load for a positive definite B whose product is so dear that it has to pause. These
 * are the steps of preconditioned conjugate gradients, but each direction is made conjugate to all
 * before it, so that rounding wastes no product. `tolerance` is about the relative error in energy.
 */
export function* conjugateDirections(
  apply: (x: Float64Array, out: Float64Array) => Task<void>,
  preconditioner: Factor,
  load: Float64Array,
  tolerance: number,
): Task<{ x: Float64Array; steps: number }> {
  const x = new Float64Array(load.length);
  // In this unit, squares neither overflow nor vanish.
  const unit = maxAbs(load);
  if (!(unit > 1e-290 && unit < Infinity)) return { x: x.fill(unit < 1 ? 0 : NaN), steps: 0 };
  const residual = load.map((value) => value / unit);
  const taken: { direction: Float64Array; image: Float64Array; energy: number }[] = [];
  for (let first = 0, done = 0; ;) {
    const [direction, image] = [0, 1].map(() => new Float64Array(x.length));
    preconditioner.solve(residual, direction);
    const norm = Math.sqrt(dot(residual, direction));
    first ||= norm;
    if (norm <= tolerance * first) break;
    done = Math.max(done, Math.log(norm / first) / Math.log(tolerance));
    for (const old of taken)
      addMultiple(direction, -dot(direction, old.image) / old.energy, old.direction);
    const product = apply(direction, image);
    while (!product.next().done) yield progress("Solving", done);
    const energy = dot(direction, image);
    if (taken.length === MOST_DIRECTIONS || !(energy > 0))
      throw new NotConverged("The linear solver");
    const length = dot(residual, direction) / energy;
    addMultiple(x, length, direction);
    addMultiple(residual, -length, image);
    taken.push({ direction, image, energy });
  }
  divide(x, 1 / unit);
  return { x, steps: taken.length };
}
