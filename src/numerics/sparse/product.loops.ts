import type { Fixed } from "../compiled/subset.ts";
import { multiply, type SparseMatrix } from "./matrix.ts";

/** `multiply`, for a matrix that nobody ever changes, such as a mass matrix. */
export function multiplyFixed(
  matrix: Fixed<SparseMatrix>,
  x: Readonly<Float64Array>,
  out: Float64Array,
): void {
  multiply(matrix, x, out);
}
