/** The loops of `assembly.ts`. */
import type { Int, Scratch } from "../compiled/subset.ts";
import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Pattern } from "../sparse/matrix.ts";

/** Writes the element's stiffness matrix, and returns its largest eigenvalue against the mass. */
function segment(length: number, local: Float64Array): number {
  for (let k = 0; k < 4; k++) local[k] = (k === 0 || k === 3 ? 1 : -1) / length;
  return 12 / (length * length);
}

/** The same for a triangle: entry (a, b) is the product of the opposite edges over 4·area. */
function triangle({ points, cells }: Mesh, cell: Int, area: number, local: Float64Array): number {
  for (let a = 0; a < 3; a++) {
    const p = 2 * cells[3 * cell + ((a + 1) % 3)];
    const q = 2 * cells[3 * cell + ((a + 2) % 3)];
    for (let b = 0; b <= a; b++) {
      const r = 2 * cells[3 * cell + ((b + 1) % 3)];
      const s = 2 * cells[3 * cell + ((b + 2) % 3)];
      const product =
        (points[q] - points[p]) * (points[s] - points[r]) +
        (points[q + 1] - points[p + 1]) * (points[s + 1] - points[r + 1]);
      local[3 * a + b] = product / (4 * area);
      local[3 * b + a] = local[3 * a + b];
    }
  }
  // The two nonzero eigenvalues multiply to 3/4, and on their vectors the mass is area/12.
  const trace = local[0] + local[4] + local[8];
  return (6 * (trace + Math.sqrt(Math.max(0, trace * trace - 3)))) / area;
}

/** Adds the cells from `from` up to `to`, and returns the largest eigenvalue among them. `conductivities` may be empty. */
export function addCells(
  mesh: Readonly<Mesh>,
  unknownAt: Readonly<Int32Array>,
  conductivities: Readonly<Float64Array>,
  { starts, columns }: Readonly<Pattern>,
  mass: Float64Array,
  stiffness: Float64Array,
  local: Scratch<Float64Array>,
  from: Int,
  to: Int,
): number {
  const { cells } = mesh;
  const corners = mesh.dimension + 1;
  let highest: number = 0;
  for (let cell = from; cell < to; cell++) {
    const measure = cellMeasure(mesh, cell);
    const top = corners === 2 ? segment(measure, local) : triangle(mesh, cell, measure, local);
    const conductivity: number = conductivities.length > 0 ? conductivities[cell] : 1;
    const coupling = measure / (corners * (corners + 1));
    for (let a = 0; a < corners; a++) {
      const i = unknownAt[cells[corners * cell + a]];
      if (i < 0) continue;
      highest = Math.max(highest, conductivity * top);
      for (let b = 0; b < corners; b++) {
        const j = unknownAt[cells[corners * cell + b]];
        if (j < 0) continue;
        let k = starts[i];
        while (columns[k] !== j) k++;
        mass[k] += a === b ? 2 * coupling : coupling;
        stiffness[k] += conductivity * local[corners * a + b];
      }
    }
  }

  return highest;
}

/**
 * Lists the unknowns that share a cell with each unknown, ascending, from `starts[i]` on in `listed`. That needs
 * room for each unknown, and for `dimension` more at each corner of a cell.
 */
export function listNeighbours(
  { dimension, cells }: Readonly<Mesh>,
  unknownAt: Readonly<Int32Array>,
  starts: Int32Array,
  listed: Int32Array,
  rooms: Scratch<Int32Array>,
  ends: Scratch<Int32Array>,
): void {
  const corners = dimension + 1;
  const size = starts.length - 1;
  for (let i = 0; i <= size; i++) rooms[i] = i > 0 ? 1 : 0;
  for (let k = 0; k < cells.length; k++)
    if (unknownAt[cells[k]] >= 0) rooms[unknownAt[cells[k]] + 1] += dimension;
  for (let i = 0; i < size; i++) {
    rooms[i + 1] += rooms[i];
    ends[i] = rooms[i];
  }
  for (let first = 0; first < cells.length; first += corners) {
    for (let a = 0; a < corners; a++) {
      const i = unknownAt[cells[first + a]];
      for (let b = 0; b < corners && i >= 0; b++) {
        const j = unknownAt[cells[first + b]];
        let at = ends[i];
        while (at > rooms[i] && listed[at - 1] > j) at--;
        if (j < 0 || (at > rooms[i] && listed[at - 1] === j)) continue;
        for (let k = ends[i]; k > at; k--) listed[k] = listed[k - 1];
        listed[at] = j;
        ends[i] += 1;
      }
    }
  }
  for (let i = 0, next = 0; i < size; i++) {
    for (let k = rooms[i]; k < ends[i]; k++) listed[next++] = listed[k];
    starts[i + 1] = next;
  }
}

/** Gives each node its unknown, or −1 if `isHeld` and it is on the boundary. Lists the node and the place of each unknown, and counts them. */
export function numberUnknowns(
  { points, boundary }: Readonly<Mesh>,
  isHeld: boolean,
  unknownAt: Int32Array,
  nodes: Int32Array,
  places: Float64Array,
): Int {
  let size = 0;
  for (let node = 0; node < boundary.length; node++) {
    unknownAt[node] = isHeld && boundary[node] > 0 ? -1 : size;
    if (unknownAt[node] < 0) continue;
    nodes[size] = node;
    places[2 * size] = points[2 * node];
    places[2 * size + 1] = points[2 * node + 1];
    size++;
  }
  return size;
}
