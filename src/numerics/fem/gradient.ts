import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { nodeWeights } from "./lumped-mass.ts";

/** At each node, the mean of the gradients on the cells around it, weighted by their sizes. */
export function nodalGradient(mesh: Mesh, values: Float64Array): Float64Array[] {
  const { dimension, points, cells } = mesh;
  const corners = dimension + 1;
  const sums = Array.from({ length: dimension }, () => new Float64Array(values.length));
  for (let k = 0; k < cells.length; k += corners) {
    const nodes = cells.subarray(k, k + corners);
    const [[ax, ay, au], [bx, by, bu] = [0, 1, 0]] = Array.from(nodes.subarray(1), (node) => [
      points[2 * node] - points[2 * nodes[0]],
      points[2 * node + 1] - points[2 * nodes[0] + 1],
      values[node] - values[nodes[0]],
    ]);
    const weight = cellMeasure(mesh, k / corners) / (corners * (ax * by - ay * bx));
    const slopes = [au * by - bu * ay, ax * bu - bx * au];
    for (const node of nodes) sums.forEach((sum, axis) => (sum[node] += weight * slopes[axis]));
  }
  const weights = nodeWeights(mesh);
  return sums.map((sum) => sum.map((value, node) => value / weights[node]));
}
