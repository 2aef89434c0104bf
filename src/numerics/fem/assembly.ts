/** The consistent mass matrix and the stiffness matrix of P1 elements. */
import type { Mesh } from "../mesh/mesh.ts";
import type { Pattern, SparseMatrix } from "../sparse/matrix.ts";
import { progress, type Task } from "../task.ts";
import { addCells, listNeighbours } from "./assembly.compiled.ts";

const STAGE = "Assembling the matrices";
const BATCH = 65_536;

/**
 * `unknownAt` is the row of each node, or −1. `highest` is the largest eigenvalue of any element
 * with an unknown, which bounds those of M⁻¹A. `conductivities` has a factor for each cell's stiffness.
 */
export function* assemble(
  mesh: Mesh,
  unknownAt: Int32Array,
  size: number,
  conductivities: Float64Array = new Float64Array(0),
): Task<{ mass: SparseMatrix; stiffness: SparseMatrix; highest: number }> {
  const pattern = patternOf(mesh, unknownAt, size);
  const [mass, stiffness] = [0, 1].map(() => new Float64Array(pattern.columns.length));
  const count = mesh.cells.length / (mesh.dimension + 1);
  const local = new Float64Array(9);
  let highest = 0;
  for (let from = 0; from < count; from += BATCH) {
    yield progress(STAGE, from / count);
    const to = Math.min(count, from + BATCH);
    highest = Math.max(
      highest,
      addCells(mesh, unknownAt, conductivities, pattern, mass, stiffness, local, from, to),
    );
  }
  return {
    mass: { ...pattern, values: mass },
    stiffness: { ...pattern, values: stiffness },
    highest,
  };
}

function patternOf(mesh: Mesh, unknownAt: Int32Array, size: number): Pattern {
  const [starts, rooms, ends] = [0, 1, 2].map(() => new Int32Array(size + 1));
  const listed = new Int32Array(size + mesh.dimension * mesh.cells.length);
  listNeighbours(mesh, unknownAt, starts, listed, rooms, ends);
  return { size, starts, columns: listed.slice(0, starts[size]) };
}
