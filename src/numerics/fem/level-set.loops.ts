/** The loop of `level-set.ts`. */
import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** Writes `above`, `below` and the part of `length` that crosses the insides of cells. */
export function measureSigns(
  mesh: Readonly<Mesh>,
  values: Readonly<Float64Array>,
  out: Float64Array,
): void {
  const { dimension, points, cells } = mesh;
  const corners = dimension + 1;
  let above: number = 0;
  let below: number = 0;
  let length: number = 0;
  let lastSign = 0;
  for (let cell = 0, k = 0; k < cells.length; cell++, k += corners) {
    const measure = cellMeasure(mesh, cell);
    const a = values[cells[k]];
    const b = values[cells[k + 1]];
    const c = values[cells[k + dimension]];
    // Most cells lie wholly on the side of the one before.
    if (lastSign > 0 && a > 0 && b > 0 && c > 0) {
      above += measure;
      continue;
    }
    if (lastSign < 0 && a < 0 && b < 0 && c < 0) {
      below += measure;
      continue;
    }
    const sign = b > 0 ? 1 : b < 0 ? -1 : 0;
    if (dimension === 1 && sign * lastSign < 0) length++;
    if (sign !== 0) lastSign = sign;
    let high = cells[k];
    let low = cells[k + dimension];
    for (let j = k; j < k + corners; j++) {
      if (values[cells[j]] > values[high]) high = cells[j];
      if (values[cells[j]] < values[low]) low = cells[j];
    }
    let share: number = values[high] > 0 ? 1 : 0;
    if (dimension === 1) {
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
  out[0] = above;
  out[1] = below;
  out[2] = length;
}
