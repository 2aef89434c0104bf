import type { Mesh } from "../mesh/mesh.ts";
import { measureSigns } from "./level-set.compiled.ts";

export interface LevelSet {
  /** The measures of the parts where the function is positive and negative. */
  above: number;
  below: number;
  /** The length of the line between them, or in 1D the number of points. */
  length: number;
}

/** Where a piecewise linear function changes sign. A cell on which it vanishes is in neither part. */
export function zeroLevelSet(mesh: Mesh, values: Float64Array): LevelSet {
  const found = new Float64Array(3);
  measureSigns(mesh, values, found);
  const [above, below, length] = found;
  return {
    above,
    below,
    length: mesh.dimension === 1 ? length : length + alongEdges(mesh, values),
  };
}

/** The part of the line that runs along edges of the mesh, as that of sign(x) may. */
function alongEdges({ points, cells, boundary }: Mesh, values: Float64Array): number {
  const sides = new Map<number, number>();
  let length = 0;
  for (let k = 0; k < cells.length; k++) {
    const a = cells[k];
    if (values[a] !== 0) continue;
    const first = k - (k % 3);
    const b = cells[first + ((k + 1) % 3)];
    if (values[b] !== 0) continue;
    const sign = Math.sign(values[cells[first + ((k + 2) % 3)]]);
    const edge = Math.min(a, b) * boundary.length + Math.max(a, b);
    if (sign * (sides.get(edge) ?? 0) < 0)
      length += Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
    sides.set(edge, sign);
  }
  return length;
}
