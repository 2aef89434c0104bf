/**
 * The operator of Cayama, Cuesta and de la Hoz (2021) with its alias sum complete, in O(N log N) time
 * and O(N) memory. `MidpointLaplacian` does most of it. The remainder is smooth in the mode number, so
 * it is measured against the exact image of a few modes and interpolated to the others.
 *
 * Rounding grows with the size of u″. On white noise it reaches a tenth of ε·N^(5/2−α)/L^α at the
 * outermost nodes (empirical), which exceeds that of the dense matrix when α is below about ½.
 */
import { cosineTransform } from "../fourier/cosine-transform.ts";
import { addMultiple } from "../krylov/combinations.ts";
import { progress, type Task } from "../task.ts";
import { acceleratedWeights } from "./alias-weights.ts";
import type { LineGrid } from "./grid.ts";
import { krasnyFilter } from "./krasny-filter.ts";
import { acceleratedMatrixOperator } from "./matrix-operator.ts";
import { MidpointLaplacian } from "./midpoint-laplacian.ts";
import { BUILDING, modeImages } from "./mode-images.ts";
import { modeInterpolation, SMALLEST_INTERPOLATED_N } from "./mode-interpolation.ts";
import { addByParity } from "./operator.compiled.ts";
import type { LineOperator } from "./operator.ts";
import { ParityMatrix } from "./parity-matrix.ts";

class FftOperator implements LineOperator {
  readonly spectralRadius: number;
  private readonly midpoint: MidpointLaplacian;
  /** What `midpoint` misses of each sampled mode, at the nodes with x > 0. */
  private readonly remainders: ParityMatrix;
  private readonly coefficients: Float64Array;
  private readonly amounts: Float64Array;
  private readonly parts: Float64Array;

  constructor(midpoint: MidpointLaplacian, remainders: ParityMatrix, spectralRadius: number) {
    this.spectralRadius = spectralRadius;
    this.midpoint = midpoint;
    this.remainders = remainders;
    this.coefficients = new Float64Array(2 * remainders.rows);
    this.amounts = new Float64Array(remainders.columns);
    this.parts = new Float64Array(2 * remainders.rows);
  }

  apply(u: Float64Array, out: Float64Array, isFiltered = false): void {
    const { coefficients, amounts, parts } = this;
    const N = parts.length;
    cosineTransform(N).toCoefficients(u, coefficients);
    if (isFiltered) krasnyFilter(coefficients);
    this.midpoint.apply(coefficients, out);
    modeInterpolation(N).weights.multiply(coefficients, amounts);
    this.remainders.multiply(amounts, parts);
    addByParity(parts, out);
  }
}

/**
 * (−Δ)^(α/2) of the even interpolant, for every α in [0, 2]. α = 0 means the limit α → 0, which is not
 * quite the identity: u loses the mean of its two values at infinity.
 */
export function* fftOperator(grid: LineGrid, alpha: number): Task<LineOperator> {
  const { N, L } = grid;
  if (N < SMALLEST_INTERPOLATED_N) return yield* acceleratedMatrixOperator(grid, alpha);
  const images = yield* modeImages(grid, alpha, acceleratedWeights());
  yield progress(BUILDING, 0);
  const midpoint = new MidpointLaplacian(images);
  yield progress(BUILDING, 0);
  const { modes } = modeInterpolation(N);
  const remainders = new ParityMatrix(N / 2, modes.length);
  const mode = new Float64Array(N);
  const remainder = new Float64Array(N);
  for (const [column, k] of modes.entries()) {
    yield progress(BUILDING, column / modes.length);
    const exact = (yield* images.of(k, column / modes.length)).cos;
    mode[k] = 1;
    midpoint.apply(mode, remainder);
    mode[k] = 0;
    addMultiple(exact, -1, remainder.subarray(0, N / 2));
    remainders.setColumn(column, exact);
  }
  return new FftOperator(midpoint, remainders, (N / L) ** alpha);
}
