/**
 * (−Δ)^(α/2) as the operational matrix of Cayama, Cuesta and de la Hoz (2021), section 2.5: an FFT
 * gives the coefficients, and a dense matrix takes them to values at the nodes. Real data and parity
 * cut their complex 2N × 2N matrix to a real N/2 × N one. As there, mode N is sent to zero.
 */
import type { Task } from "../task.ts";
import { acceleratedWeights, truncatedWeights } from "./alias-weights.ts";
import type { Extension, LineGrid } from "./grid.ts";
import { krasnyFilter } from "./krasny-filter.ts";
import { modeImages } from "./mode-images.ts";
import type { LineOperator } from "./operator.ts";
import { ParityMatrix } from "./parity-matrix.ts";
import { expand } from "./series.ts";

class MatrixOperator implements LineOperator {
  readonly spectralRadius: number;
  private readonly matrix: ParityMatrix;
  private readonly extension: Extension;
  private readonly coefficients: Float64Array;
  private readonly parts: Float64Array;

  constructor(matrix: ParityMatrix, extension: Extension, spectralRadius: number) {
    this.spectralRadius = spectralRadius;
    this.matrix = matrix;
    this.extension = extension;
    this.coefficients = new Float64Array(matrix.columns);
    this.parts = new Float64Array(matrix.columns);
  }

  apply(u: Float64Array, out: Float64Array, isFiltered = false): void {
    const { coefficients, parts } = this;
    const N = parts.length;
    expand(u, this.extension, coefficients);
    if (isFiltered) krasnyFilter(coefficients);
    this.matrix.multiply(coefficients, parts);
    // Cosines of even k are even in x, and sines of even k are odd.
    const sign = this.extension === "even" ? 1 : -1;
    for (let j = 0; 2 * j < N; j++) {
      out[j] = parts[2 * j] + parts[2 * j + 1];
      out[N - 1 - j] = sign * (parts[2 * j] - parts[2 * j + 1]);
    }
  }
}

function* assemble(
  grid: LineGrid,
  alpha: number,
  weights: Float64Array,
  extension: Extension,
): Task<ParityMatrix> {
  const { N } = grid;
  const images = yield* modeImages(grid, alpha, weights);
  const matrix = new ParityMatrix(N / 2, N);
  for (let k = 1; k < N; k++) {
    const image = yield* images.of(k, k / N);
    matrix.setColumn(k, extension === "even" ? image.cos : image.sin);
  }
  return matrix;
}

/** Their method, for α in [0, 2]: the alias sum is cut at `lLim`. O(lLim·N²) to build. */
export function* matrixOperator(
  grid: LineGrid,
  alpha: number,
  { lLim, extension }: { lLim: number; extension: Extension },
): Task<LineOperator> {
  const { N, L } = grid;
  const matrix = yield* assemble(grid, alpha, truncatedWeights(lLim), extension);
  // An early cut at small α adds an eigenvalue above (N/L)^α. This allowance for it is empirical.
  const allowance = Math.log2(N) / (N ** alpha * (2 * lLim + 1) ** 2);
  return new MatrixOperator(matrix, extension, (1 + allowance) * (N / L) ** alpha);
}

/** The matrix of the even extension with its alias sum complete. */
export function* acceleratedMatrixOperator(grid: LineGrid, alpha: number): Task<LineOperator> {
  const matrix = yield* assemble(grid, alpha, acceleratedWeights(), "even");
  return new MatrixOperator(matrix, "even", (grid.N / grid.L) ** alpha);
}
