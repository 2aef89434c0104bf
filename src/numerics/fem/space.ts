/** Continuous piecewise linear functions on a mesh. With a Dirichlet condition they vanish on its boundary. */
import { lowestModes } from "../krylov/eigenmodes.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { analyse } from "../sparse/analyse.ts";
import { NotPositiveDefinite } from "../sparse/cholesky.ts";
import type { Pencil } from "../sparse/matrix.ts";
import { piecesOf } from "../sparse/means.ts";
import { extremesOf } from "../statistics.ts";
import type { Task } from "../task.ts";
import { numberUnknowns } from "./assembly.compiled.ts";
import { assemble } from "./assembly.ts";
import { lowestEigenvalueBound } from "./lower-bound.ts";
import { addRobinTerm, cellConductivities, type Medium } from "./medium.ts";
import { normIn, pick, spread } from "./space.compiled.ts";

/** In 1D, y is 0. */
export type PlaneFunction = (x: number, y: number) => number;

export interface ElementSpace {
  mesh: Mesh;
  pencil: Pencil;
  /** The node of each unknown, ascending. */
  nodes: Int32Array;
  /** As in its `Medium`, with the conductivity of each cell. */
  robin: number;
  conductivities?: Float64Array;
}

/** Rounding hides an eigenvalue below this share of the largest. */
const WIDEST_SPECTRUM = 1e-13;

export class WeakRobin extends Error {}

/** Its lower bound is 0, so it serves to integrate and measure, and not to solve. */
export function* assembledSpace(mesh: Mesh, medium: Medium): Task<ElementSpace> {
  const { robin, conductivity } = medium;
  const [unknownAt, listed] = [0, 1].map(() => new Int32Array(mesh.boundary.length));
  const places = new Float64Array(mesh.points.length);
  const size = numberUnknowns(mesh, robin === Infinity, unknownAt, listed, places);
  const [nodes, points] = [listed.slice(0, size), places.slice(0, 2 * size)];
  const conductivities = conductivity && cellConductivities(mesh, conductivity);
  const { mass, stiffness, highest } = yield* assemble(mesh, unknownAt, size, conductivities);
  const rise = robin > 0 && robin < Infinity ? addRobinTerm(mesh, medium, stiffness) : 0;
  const bounds = [0, highest + rise] as const;
  return { mesh, nodes, robin, conductivities, pencil: { mass, stiffness, points, bounds } };
}

/** No simple bound holds for a Neumann or a Robin condition, so the lowest eigenvalue above 0 is computed. */
function* lowestComputed(pencil: Pencil): Task<number> {
  const zeros = pencil.pieces?.measures.length ?? 0;
  try {
    const { eigenvalues } = yield* lowestModes(yield* analyse(pencil), zeros + 1);
    if (zeros > 0 || eigenvalues[0] > WIDEST_SPECTRUM * pencil.bounds[1])
      return 0.9 * eigenvalues[zeros];
  } catch (error) {
    if (zeros > 0 || !(error instanceof NotPositiveDefinite)) throw error;
  }
  throw new WeakRobin();
}

/** Throws `WeakRobin` for a κ that rounding cannot tell from 0. */
export function* spaceOf(mesh: Mesh, medium: Medium = { robin: Infinity }): Task<ElementSpace> {
  const space = yield* assembledSpace(mesh, medium);
  const { robin, conductivities } = space;
  const pencil =
    robin === 0 ? { ...space.pencil, pieces: piecesOf(space.pencil.mass) } : space.pencil;
  const low =
    robin === Infinity
      ? lowestEigenvalueBound(mesh) * (conductivities ? extremesOf(conductivities)[0] : 1)
      : yield* lowestComputed(pencil);
  return { ...space, pencil: { ...pencil, bounds: [low, pencil.bounds[1]] } };
}

/** The unknown at each node, or −1. */
export function unknownsAt({ mesh, nodes }: ElementSpace): Int32Array {
  const unknownAt = new Int32Array(mesh.boundary.length).fill(-1);
  nodes.forEach((node, i) => (unknownAt[node] = i));
  return unknownAt;
}

/** The values at all nodes, with zeros at those that are no unknowns. */
export function toNodal(
  { mesh, nodes }: ElementSpace,
  u: Float64Array,
  nodal: Float64Array = new Float64Array(mesh.boundary.length),
): Float64Array {
  spread(nodes, u, nodal);
  return nodal;
}

/** The entries of the unknowns, from values at all nodes. */
export function onUnknowns({ nodes }: ElementSpace, nodal: Float64Array): Float64Array {
  const u = new Float64Array(nodes.length);
  pick(nodes, nodal, u);
  return u;
}

/** The values of f at the unknowns. */
export function interpolate({ pencil: { points } }: ElementSpace, f: PlaneFunction): Float64Array {
  const u = new Float64Array(points.length / 2);
  for (let i = 0; i < u.length; i++) u[i] = f(points[2 * i], points[2 * i + 1]);
  return u;
}

/** The L² norm √(uᵀMu). */
export function massNorm(space: ElementSpace, u: Float64Array): number {
  return normIn(space.pencil.mass, u);
}
