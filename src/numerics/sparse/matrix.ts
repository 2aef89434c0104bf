import type { Int } from "../compiled/subset.ts";

/** A matrix in compressed rows, with the columns ascending. Its pattern is symmetric, and as a rule its values are. */
export interface SparseMatrix {
  size: Int;
  /** Row i has the entries from `starts[i]` up to `starts[i + 1]`. */
  starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

export type Pattern = Omit<SparseMatrix, "values">;

/** The connected pieces of a mesh. */
export interface Pieces {
  ofUnknown: Int32Array;
  /** The integral of each unknown's hat, and the measure of each piece. */
  weights: Float64Array;
  measures: Float64Array;
}

/** The Laplacian L = M⁻¹A on the unknowns. The two matrices share `starts` and `columns`. */
export interface Pencil {
  mass: SparseMatrix;
  stiffness: SparseMatrix;
  /** x and y of each unknown in turn, which guide the order of elimination. */
  points: Float64Array;
  /** Below and above every eigenvalue of L, but for those that `pieces` makes 0. */
  bounds: readonly [number, number];
  /** With a Neumann condition L sends a constant on any piece to 0. Its solvers then keep to functions of mean 0. */
  pieces?: Pieces;
}

export function multiply(
  { size, starts, columns, values }: SparseMatrix,
  x: Readonly<Float64Array>,
  out: Float64Array,
): void {
  for (let i = 0; i < size; i++) {
    let sum: number = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) sum += values[k] * x[columns[k]];
    out[i] = sum;
  }
}

export function identity(size: number): SparseMatrix {
  const starts = Int32Array.from({ length: size + 1 }, (_, i) => i);
  return {
    size,
    starts,
    columns: starts.subarray(0, size),
    values: new Float64Array(size).fill(1),
  };
}
