/** The length or area of a cell. */
import type { Int } from "../compiled/subset.ts";
import type { Mesh } from "./mesh.ts";

export function triangleArea(
  points: Float64Array,
  corners: Int32Array | Uint32Array,
  triangle: Int,
): number {
  const a = 2 * corners[3 * triangle];
  const b = 2 * corners[3 * triangle + 1];
  const c = 2 * corners[3 * triangle + 2];
  const cross =
    (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
    (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
  return cross / 2;
}

export function cellMeasure({ dimension, points, cells }: Mesh, cell: Int): number {
  if (dimension === 2) return triangleArea(points, cells, cell);
  return points[2 * cells[2 * cell + 1]] - points[2 * cells[2 * cell]];
}

export function cellWidth(dimension: Int, measure: number): number {
  return dimension === 1 ? measure : Math.sqrt(2 * measure);
}
