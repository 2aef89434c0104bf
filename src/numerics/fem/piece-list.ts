/** Lists of pieces of cells: for each, the cell and the reference coordinates of three corners. */
import type { Mesh } from "../mesh/mesh.ts";

export const STRIDE = 7;

/**
 * The triangles of `calm` that share an edge with one of `doubtful`, all of one level of
 * subdivision. Without a list, `calm` is every other cell of the mesh.
 */
export function neighboursOf({ cells }: Mesh, doubtful: number[], calm?: number[]): number[] {
  // A point is named by the P1 interpolant of scrambled node numbers, which is exact at these
  // dyadic coordinates and the same from both sides of an edge. A clash only adds a neighbour.
  function midpoint(list: number[], at: number, edge: number): number {
    const first = 3 * list[at];
    const next = (edge + 1) % 3;
    const u = (list[at + 1 + 2 * edge] + list[at + 1 + 2 * next]) / 2;
    const v = (list[at + 2 + 2 * edge] + list[at + 2 + 2 * next]) / 2;
    return (
      (1 - u - v) * scramble(cells[first]) +
      u * scramble(cells[first + 1]) +
      v * scramble(cells[first + 2])
    );
  }

  const edges = new Set<number>();
  const touched = new Uint8Array(cells.length);
  for (let at = 0; at < doubtful.length; at += STRIDE) {
    for (let k = 0; k < 3; k++) {
      edges.add(midpoint(doubtful, at, k));
      touched[cells[3 * doubtful[at] + k]] = 1;
    }
  }
  const candidates = calm ?? cellsAmong(cells, touched, doubtful);
  const neighbours: number[] = [];
  for (let at = 0; at < candidates.length; at += STRIDE) {
    let shares = false;
    for (let k = 0; k < 3 && !shares; k++) shares = edges.has(midpoint(candidates, at, k));
    if (shares) neighbours.push(...candidates.slice(at, at + STRIDE));
  }
  return neighbours;
}

/** The cells with two or more touched nodes, other than those excluded. */
function cellsAmong(cells: Uint32Array, touched: Uint8Array, excluded: number[]): number[] {
  const skipped = new Set(excluded.filter((_, k) => k % STRIDE === 0));
  const list: number[] = [];
  for (let k = 0; k < cells.length; k += 3) {
    const count = touched[cells[k]] + touched[cells[k + 1]] + touched[cells[k + 2]];
    if (count >= 2 && !skipped.has(k / 3)) list.push(k / 3, 0, 0, 1, 0, 0, 1);
  }
  return list;
}

function scramble(node: number): number {
  const mixed = Math.imul(node + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}
