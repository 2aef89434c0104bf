/** The L² distance between a finite element function and any other, over the meshed domain. */
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { overCell, type Integrand } from "./cell-integral.ts";
import { gaussRule, RADON_RULE } from "./rules.ts";
import { interpolate, toNodal, type PlaneFunction, type ElementSpace } from "./space.ts";

const BATCH = 4096;

/** Uses `points` Gauss points on a segment, and a rule of degree 5 on a triangle. */
export function* l2Distance(
  space: ElementSpace,
  u: Float64Array,
  f: PlaneFunction,
  points = 4,
): Task<number> {
  const { mesh } = space;
  const nodal = toNodal(space, u);
  const rule = mesh.dimension === 1 ? gaussRule(points) : RADON_RULE;
  const count = mesh.cells.length / (mesh.dimension + 1);
  // In units of the larger of the two, so that the squares neither overflow nor vanish.
  const unit = Math.max(maxAbs(u), maxAbs(interpolate(space, f))) || 1;
  const square: Integrand = (x, y, value) => ((value - f(x, y)) / unit) ** 2;
  let sum = 0;
  for (let cell = 0; cell < count; cell++) {
    sum += overCell(mesh, cell, nodal, square, rule);
    if (cell % BATCH === BATCH - 1) yield progress("Measuring the error", cell / count);
  }
  return unit * Math.sqrt(sum);
}
