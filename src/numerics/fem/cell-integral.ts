import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Rule } from "./rules.ts";

/** A function of the point and of a finite element function's value there. */
export type Integrand = (x: number, y: number, u: number) => number;

export function overCell(
  mesh: Mesh,
  cell: number,
  nodal: Float64Array,
  f: Integrand,
  rule: Rule,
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
    sum += rule[q + 2] * f(x, y, w * nodal[a] + u * nodal[b] + v * nodal[c]);
  }
  return sum * cellMeasure(mesh, cell);
}
