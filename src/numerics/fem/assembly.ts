/** The consistent mass matrix and the stiffness matrix of P1 elements, on the interior nodes. */
import { cellMeasure } from "../mesh/cell-measure.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { SparseMatrix } from "../sparse/matrix.ts";
import { progress, type Task } from "../task.ts";

const STAGE = "Assembling the matrices";
const BATCH = 16_384;

/**
 * `unknownAt` is the row of each node, or −1. `highest` is the largest eigenvalue of any element
 * with an unknown, which bounds those of M⁻¹A.
 */
export function* assemble(
  mesh: Mesh,
  unknownAt: Int32Array,
  size: number,
): Task<{ mass: SparseMatrix; stiffness: SparseMatrix; highest: number }> {
  const { starts, columns } = yield* patternOf(mesh, unknownAt, size);
  const mass = new Float64Array(columns.length);
  const stiffness = new Float64Array(columns.length);
  const { cells } = mesh;
  const corners = mesh.dimension + 1;
  const local = new Float64Array(corners * corners);
  let highest = 0;

  function addCell(cell: number): void {
    const measure = cellMeasure(mesh, cell);
    const top = corners === 2 ? segment(measure, local) : triangle(mesh, cell, measure, local);
    const coupling = measure / (corners * (corners + 1));
    for (let a = 0; a < corners; a++) {
      const i = unknownAt[cells[corners * cell + a]];
      if (i < 0) continue;
      highest = Math.max(highest, top);
      for (let b = 0; b < corners; b++) {
        const j = unknownAt[cells[corners * cell + b]];
        if (j < 0) continue;
        let k = starts[i];
        while (columns[k] !== j) k++;
        mass[k] += a === b ? 2 * coupling : coupling;
        stiffness[k] += local[corners * a + b];
      }
    }
  }

  const count = cells.length / corners;
  for (let cell = 0; cell < count; cell++) {
    addCell(cell);
    if (cell % BATCH === BATCH - 1) yield progress(STAGE, 0.5 + cell / (2 * count));
  }
  return {
    mass: { size, starts, columns, values: mass },
    stiffness: { size, starts, columns, values: stiffness },
    highest,
  };
}

/** Writes the element's stiffness matrix, and returns its largest eigenvalue against the mass. */
function segment(length: number, local: Float64Array): number {
  local[0] = local[3] = 1 / length;
  local[1] = local[2] = -1 / length;
  return 12 / length ** 2;
}

/** The same for a triangle: entry (a, b) is the product of the opposite edges over 4·area. */
function triangle(
  { points, cells }: Mesh,
  cell: number,
  area: number,
  local: Float64Array,
): number {
  for (let a = 0; a < 3; a++) {
    const p = 2 * cells[3 * cell + ((a + 1) % 3)];
    const q = 2 * cells[3 * cell + ((a + 2) % 3)];
    for (let b = 0; b <= a; b++) {
      const r = 2 * cells[3 * cell + ((b + 1) % 3)];
      const s = 2 * cells[3 * cell + ((b + 2) % 3)];
      const product =
        (points[q] - points[p]) * (points[s] - points[r]) +
        (points[q + 1] - points[p + 1]) * (points[s + 1] - points[r + 1]);
      local[3 * a + b] = local[3 * b + a] = product / (4 * area);
    }
  }
  // The two nonzero eigenvalues multiply to 3/4, and on their vectors the mass is area/12.
  const trace = local[0] + local[4] + local[8];
  return (6 * (trace + Math.sqrt(Math.max(0, trace * trace - 3)))) / area;
}

/** Each row has the unknowns that share a cell with its own. */
function* patternOf(
  { dimension, cells }: Mesh,
  unknownAt: Int32Array,
  size: number,
): Task<{ starts: Int32Array; columns: Int32Array }> {
  // Each neighbour of an interior node follows it in exactly one cell, so no entry comes twice.
  const corners = dimension + 1;
  const follower = (k: number): number =>
    unknownAt[cells[k % corners === dimension ? k - dimension : k + 1]];
  const starts = new Int32Array(size + 1).fill(1, 1);
  for (let k = 0; k < cells.length; k++) {
    const i = unknownAt[cells[k]];
    if (i >= 0 && follower(k) >= 0) starts[i + 1]++;
    if (k % (8 * BATCH) === 0) yield progress(STAGE, (0.2 * k) / cells.length);
  }
  for (let i = 0; i < size; i++) starts[i + 1] += starts[i];
  const columns = new Int32Array(starts[size]);
  const ends = starts.slice(0, size);
  for (let i = 0; i < size; i++) columns[ends[i]++] = i;
  for (let k = 0; k < cells.length; k++) {
    if (k % (8 * BATCH) === 0) yield progress(STAGE, 0.2 + (0.3 * k) / cells.length);
    const i = unknownAt[cells[k]];
    const j = follower(k);
    if (i < 0 || j < 0) continue;
    let at = ends[i]++;
    for (; at > starts[i] && columns[at - 1] > j; at--) columns[at] = columns[at - 1];
    columns[at] = j;
  }
  return { starts, columns };
}
