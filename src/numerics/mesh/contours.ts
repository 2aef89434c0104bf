/** Level curves of a P1 function, by marching triangles. */
import type { Mesh } from "./mesh.ts";

/**
 * x0, y0, x1, y1 of each segment. A node at the level counts as below it, so a curve along mesh
 * edges appears once. A 1D mesh has none.
 */
export function contourSegments(mesh: Mesh, nodal: Float64Array, level: number): Float64Array {
  const { dimension, points, cells } = mesh;
  const ends: number[] = [];
  for (let first = 0; dimension === 2 && first < cells.length; first += 3) {
    const at = ends.length;
    for (let k = 0; k < 3; k++) {
      const a = cells[first + k];
      const b = cells[first + ((k + 1) % 3)];
      if (nodal[a] > level === nodal[b] > level) continue;
      // Both cells at an edge measure from its lower end, so their segments meet exactly.
      const low = nodal[a] > level ? b : a;
      const high = a + b - low;
      const t = (level - nodal[low]) / (nodal[high] - nodal[low]);
      ends.push(
        points[2 * low] + t * (points[2 * high] - points[2 * low]),
        points[2 * low + 1] + t * (points[2 * high + 1] - points[2 * low + 1]),
      );
    }
    if (ends.length === at) continue;
    const extent = Math.abs(ends[at + 2] - ends[at]) + Math.abs(ends[at + 3] - ends[at + 1]);
    if (!(extent > 0)) ends.length = at;
  }
  return Float64Array.from(ends);
}
