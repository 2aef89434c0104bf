import type { Factor } from "../sparse/shifted-solver.ts";
import { progress, type Task } from "../task.ts";
import { addMultiple, dot, mix } from "./combinations.ts";

const MOST_STEPS = 200;

export class NotConverged extends Error {
  constructor(what: string) {
    super(`${what} did not converge. Take another mesh step, or less grading.`);
    this.name = "NotConverged";
  }
}

/**
 * Preconditioned conjugate gradients for Bx = residual, from x = 0, with x and Bx as the result.
 * It overwrites `residual`. `goalFor` turns the first residual's norm, which is about the energy
 * norm of the error, into the norm to stop at. A caller that solves often may lend two arrays to work in.
 */
export function* conjugateGradients(
  apply: (x: Float64Array, out: Float64Array) => void,
  preconditioner: Factor,
  residual: Float64Array,
  goalFor: (first: number) => number,
  [direction, work]: readonly Float64Array[] = [0, 1].map(() => new Float64Array(residual.length)),
): Task<{ x: Float64Array; image: Float64Array; steps: number }> {
  const [x, image] = [0, 1].map(() => new Float64Array(residual.length));
  preconditioner.solve(residual, direction);
  let square = dot(residual, direction);
  const first = Math.sqrt(square);
  const goal = goalFor(first);
  let steps = 0;
  for (; !(Math.sqrt(square) <= goal); steps++) {
    apply(direction, work);
    const length = square / dot(direction, work);
    if (steps === MOST_STEPS || !(length > 0)) throw new NotConverged("The linear solver");
    addMultiple(x, length, direction);
    addMultiple(image, length, work);
    addMultiple(residual, -length, work);
    preconditioner.solve(residual, work);
    const next = dot(residual, work);
    mix(direction, 1, work, next / square, direction);
    square = next;
    const gone = Math.log(Math.sqrt(square) / first) / Math.log(goal / first);
    yield progress("Solving", gone > 0 ? Math.min(1, gone) : 0);
  }
  return { x, image, steps };
}
