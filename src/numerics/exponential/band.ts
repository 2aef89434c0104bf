import type { PsiMix } from "./psi.ts";

/**
 * A symmetric matrix that couples entry j with j ± 2 and j ± 4 only, and so is pentadiagonal on the
 * even entries and on the odd. Its eigenvalues lie from −`radius` to 0.
 */
export interface Band {
  diagonal: Float64Array;
  /** The entries (j, j + 2) and (j, j + 4). Those that fall outside the matrix are 0. */
  near: Float64Array;
  far: Float64Array;
  radius: number;
}

/** Up to this radius of Z a Taylor series is used, whose terms cancel by a factor exp(radius). */
export const TAYLOR_RADIUS = 16;

export type Four<Item> = readonly [Item, Item, Item, Item];

/** Writes Σ fᵢ(Z)·vectors[i] for four fixed functions of a matrix Z. `out` may be one of the vectors. */
export type MatrixSum = (vectors: Four<Float64Array>, out: Float64Array) => void;

/** Prepares such sums for Z = scale·band. */
export type SumMaker = (band: Band, scale: number) => (functions: Four<PsiMix>) => MatrixSum;
