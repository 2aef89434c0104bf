import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";

export interface LevelSet {
  /** The measures of the parts where the function is positive and negative. */
  above: number;
  below: number;
  /** The length of the line between them, or in 1D the number of points. */
  length: number;
}

/** Where a piecewise linear function changes sign. A cell on which it vanishes is in neither part. */
export function zeroLevelSet(mesh: Mesh, values: Float64Array): LevelSet {
  const { dimension, points, cells } = mesh;
  const corners = dimension + 1;
  let above = 0;
  let below = 0;
  let length = 0;
  let lastSign = 0;
  for (let cell = 0, k = 0; k < cells.length; cell++, k += corners) {
    let high = cells[k];
    let low = cells[k + dimension];
    for (let j = k; j < k + corners; j++) {
      if (values[cells[j]] > values[high]) high = cells[j];
      if (values[cells[j]] < values[low]) low = cells[j];
    }
    const measure = cellMeasure(mesh, cell);
    let share = values[high] > 0 ? 1 : 0;
    if (dimension === 1) {
      const sign = Math.sign(values[cells[k + 1]]);
      if (sign * lastSign < 0) length++;
      lastSign = sign || lastSign;
      if (values[high] > 0 && values[low] < 0) share = values[high] / (values[high] - values[low]);
    } else if (values[high] > 0 && values[low] < 0) {
      const middle = cells[k] + cells[k + 1] + cells[k + 2] - high - low;
      const alone = values[middle] > 0 ? low : high;
      const other = high + low - alone;
      const p = values[alone] / (values[alone] - values[other]);
      const q = values[alone] / (values[alone] - values[middle]);
      share = alone === high ? p * q : 1 - p * q;
      const dx = p * points[2 * other] - q * points[2 * middle] + (q - p) * points[2 * alone];
      const dy =
        p * points[2 * other + 1] - q * points[2 * middle + 1] + (q - p) * points[2 * alone + 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
    above += share * measure;
    if (values[low] < 0) below += (1 - share) * measure;
  }
  return { above, below, length: dimension === 1 ? length : length + alongEdges(mesh, values) };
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
