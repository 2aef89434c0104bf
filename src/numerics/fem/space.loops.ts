/** The loops of `space.ts` and `projection.ts`. */
import type { Fixed, Scratch } from "../compiled/subset.ts";
import { dot } from "../krylov/combinations.loops.ts";
import { multiply, type SparseMatrix } from "../sparse/matrix.ts";
import { largestSize } from "../statistics.loops.ts";

export function spread(
  nodes: Fixed<Int32Array>,
  u: Readonly<Float64Array>,
  nodal: Float64Array,
): void {
  for (let i = 0; i < nodes.length; i++) nodal[nodes[i]] = u[i];
}

export function pick(
  nodes: Fixed<Int32Array>,
  nodal: Readonly<Float64Array>,
  u: Float64Array,
): void {
  for (let i = 0; i < nodes.length; i++) u[i] = nodal[nodes[i]];
}

/** √(uᵀMu). */
export function normIn(
  { size, starts, columns, values }: Fixed<SparseMatrix>,
  u: Readonly<Float64Array>,
): number {
  const largest = largestSize(u);
  if (!(largest > 0 && largest < Infinity)) return largest;
  // Scaled, so that the squares of a solution that has long decayed do not underflow.
  let sum: number = 0;
  for (let i = 0; i < size; i++) {
    let row: number = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) row += values[k] * u[columns[k]];
    sum += (u[i] / largest) * (row / largest);
  }
  return largest * Math.sqrt(sum);
}

/** Conjugate gradients for Mu = residual, preconditioned by the diagonal. */
export interface Descent {
  u: Float64Array;
  residual: Float64Array;
  direction: Float64Array;
  diagonal: Float64Array;
}

/** Divides the residual by `scale`, and returns its energy. */
export function beginDescent(
  { size, starts, columns, values }: Fixed<SparseMatrix>,
  { residual, direction, diagonal }: Descent,
  scale: number,
): number {
  let energy: number = 0;
  for (let i = 0; i < size; i++) {
    let k = starts[i];
    while (columns[k] !== i) k++;
    diagonal[i] = values[k];
    residual[i] /= scale;
    direction[i] = residual[i] / diagonal[i];
    energy += residual[i] * direction[i];
  }
  return energy;
}

/** One step, from the residual's energy to its next. */
export function descend(
  mass: Fixed<SparseMatrix>,
  { u, residual, direction, diagonal }: Descent,
  image: Scratch<Float64Array>,
  energy: number,
): number {
  const { size } = mass;
  multiply(mass, direction, image);
  const length = energy / dot(direction, image);
  let next: number = 0;
  for (let i = 0; i < size; i++) {
    u[i] += length * direction[i];
    residual[i] -= length * image[i];
    next += (residual[i] * residual[i]) / diagonal[i];
  }
  const kept = next / energy;
  for (let i = 0; i < size; i++) direction[i] = residual[i] / diagonal[i] + kept * direction[i];
  return next;
}
