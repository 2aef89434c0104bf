/** The L² distance between a finite element function and any other, over the meshed domain. */
import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { maxAbs } from "../statistics.ts";
import { progress, type Task } from "../task.ts";
import { gaussRule, RADON_RULE, type Rule } from "./rules.ts";
import { interpolate, toNodal, type PlaneFunction, type Space } from "./space.ts";

const BATCH = 4096;

/** Uses `points` Gauss points on a segment, and a rule of degree 5 on a triangle. */
export function* l2Distance(
  space: Space,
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
  let sum = 0;
  for (let cell = 0; cell < count; cell++) {
    sum += cellMeasure(mesh, cell) * meanSquare(mesh, cell, nodal, f, rule, unit);
    if (cell % BATCH === BATCH - 1) yield progress("Measuring the error", cell / count);
  }
  return unit * Math.sqrt(sum);
}

function meanSquare(
  mesh: Mesh,
  cell: number,
  nodal: Float64Array,
  f: PlaneFunction,
  rule: Rule,
  unit: number,
): number {
  const { dimension, points, cells } = mesh;
  const first = (dimension + 1) * cell;
  const a = cells[first];
  const b = cells[first + 1];
  const c = cells[first + dimension];
  let sum = 0;
  for (let q = 0; q < rule.length; q += 3) {
    const u = rule[q];
    const v = rule[q + 1];
    const w = 1 - u - v;
    const x = w * points[2 * a] + u * points[2 * b] + v * points[2 * c];
    const y = w * points[2 * a + 1] + u * points[2 * b + 1] + v * points[2 * c + 1];
    sum += rule[q + 2] * ((w * nodal[a] + u * nodal[b] + v * nodal[c] - f(x, y)) / unit) ** 2;
  }
  return sum;
}
