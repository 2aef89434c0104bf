/** Continuous piecewise linear functions that vanish on the boundary of a mesh. */
import type { Mesh } from "../mesh/mesh.ts";
import type { Pencil } from "../sparse/matrix.ts";
import type { Task } from "../task.ts";
import { assemble } from "./assembly.ts";
import { lowestEigenvalueBound } from "./lower-bound.ts";

/** In 1D, y is 0. */
export type PlaneFunction = (x: number, y: number) => number;

export interface ElementSpace {
  mesh: Mesh;
  pencil: Pencil;
  /** The node of each unknown, ascending. */
  nodes: Int32Array;
}

export function* spaceOf(mesh: Mesh): Task<ElementSpace> {
  const { boundary } = mesh;
  const unknownAt = new Int32Array(boundary.length);
  let size = 0;
  for (let node = 0; node < boundary.length; node++) unknownAt[node] = boundary[node] ? -1 : size++;
  const nodes = new Int32Array(size);
  const points = new Float64Array(2 * size);
  for (let node = 0; node < boundary.length; node++) {
    const i = unknownAt[node];
    if (i < 0) continue;
    nodes[i] = node;
    points[2 * i] = mesh.points[2 * node];
    points[2 * i + 1] = mesh.points[2 * node + 1];
  }
  const { mass, stiffness, highest } = yield* assemble(mesh, unknownAt, size);
  const bounds = [lowestEigenvalueBound(mesh), highest] as const;
  return { mesh, nodes, pencil: { mass, stiffness, points, bounds } };
}

/** The values at all nodes, with zeros on the boundary. */
export function toNodal(
  { mesh, nodes }: ElementSpace,
  u: Float64Array,
  nodal: Float64Array = new Float64Array(mesh.boundary.length),
): Float64Array {
  for (let i = 0; i < nodes.length; i++) nodal[nodes[i]] = u[i];
  return nodal;
}

/** The values of f at the unknowns. */
export function interpolate({ pencil: { points } }: ElementSpace, f: PlaneFunction): Float64Array {
  const u = new Float64Array(points.length / 2);
  for (let i = 0; i < u.length; i++) u[i] = f(points[2 * i], points[2 * i + 1]);
  return u;
}

/** The L² norm √(uᵀMu). */
export function massNorm(space: ElementSpace, u: Float64Array): number {
  const { size, starts, columns, values } = space.pencil.mass;
  let largest = 0;
  for (let i = 0; i < size; i++) largest = Math.max(largest, Math.abs(u[i]));
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  // Scaled, so that the squares of a solution that has long decayed do not underflow.
  let sum = 0;
  for (let i = 0; i < size; i++) {
    let row = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) row += values[k] * u[columns[k]];
    sum += (u[i] / largest) * (row / largest);
  }
  return largest * Math.sqrt(sum);
}
