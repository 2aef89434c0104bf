/**
 * The L² projection M⁻¹·load, by conjugate gradients. Against its diagonal, M has a condition
 * number of at most 4 on any mesh, so about 28 steps are enough.
 */
import { multiply } from "../sparse/matrix.ts";
import { progress, type Task } from "../task.ts";
import type { ElementSpace } from "./space.ts";

const TOLERANCE = 1e-13;
const MAX_STEPS = 60;

/** A load that is not finite gives NaN everywhere. */
export function* project(
  { pencil: { mass } }: ElementSpace,
  load: Float64Array,
): Task<Float64Array> {
  const { size, starts, columns, values } = mass;
  const u = new Float64Array(size);
  const diagonal = new Float64Array(size);
  let scale = 0;
  for (let i = 0; i < size; i++) {
    diagonal[i] = values[columns.indexOf(i, starts[i])];
    scale = Math.max(scale, Math.abs(load[i]));
  }
  if (scale === 0) return u;
  if (!Number.isFinite(scale)) return u.fill(NaN);

  // Scaled, so that squares neither overflow nor underflow.
  const residual = load.map((value) => value / scale);
  const direction = residual.map((value, i) => value / diagonal[i]);
  const image = new Float64Array(size);
  const initial = dot(residual, direction);

  function iterate(energy: number): number {
    multiply(mass, direction, image);
    const length = energy / dot(direction, image);
    let next = 0;
    for (let i = 0; i < size; i++) {
      u[i] += length * direction[i];
      residual[i] -= length * image[i];
      next += (residual[i] * residual[i]) / diagonal[i];
    }
    const kept = next / energy;
    for (let i = 0; i < size; i++) direction[i] = residual[i] / diagonal[i] + kept * direction[i];
    return next;
  }

  for (
    let step = 0, energy = initial;
    step < MAX_STEPS && energy > TOLERANCE ** 2 * initial;
    step++
  ) {
    energy = iterate(energy);
    yield progress("Projecting the data", Math.min(1, step / 28));
  }
  return u.map((value) => value * scale);
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
