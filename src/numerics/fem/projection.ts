/**
 * The L² projection M⁻¹·load, by conjugate gradients. Against its diagonal, M has a condition
 * number of at most 4 on any mesh, so about 28 steps are enough.
 */
import { multiplyBy } from "../krylov/combinations.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { beginDescent, descend } from "./space.compiled.ts";
import type { ElementSpace } from "./space.ts";

const TOLERANCE = 1e-13;
const MAX_STEPS = 60;

/** A load that is not finite gives NaN everywhere. */
export function* project(
  { pencil: { mass } }: ElementSpace,
  load: Float64Array,
): Task<Float64Array> {
  const [u, direction, diagonal, image] = [0, 1, 2, 3].map(() => new Float64Array(mass.size));
  const scale = maxAbs(load);
  if (scale === 0) return u;
  if (!Number.isFinite(scale)) return u.fill(NaN);

  // Scaled, so that squares neither overflow nor underflow.
  const descent = { u, residual: load.slice(), direction, diagonal };
  const initial = beginDescent(mass, descent, scale);
  for (
    let step = 0, energy = initial;
    step < MAX_STEPS && energy > TOLERANCE ** 2 * initial;
    step++
  ) {
    energy = descend(mass, descent, image, energy);
    yield progress("Projecting the data", Math.min(1, step / 28));
  }
  multiplyBy(u, scale);
  return u;
}
