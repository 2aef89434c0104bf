/** How well a minimum of least squares is known, if the errors are independent. */
import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { dot } from "../krylov/combinations.ts";
import type { Minimum } from "./least-squares.ts";

export interface Uncertainty {
  /** From the covariance σ²(JᵀJ)⁻¹. Infinite for an unknown that has no effect. */
  standardErrors: number[];
  /** Half the width of each 95% interval. */
  margins: number[];
  correlations: number[][];
  /** Of the Jacobian with columns of length 1, leaving out any that are 0. */
  conditionNumber: number;
  /** The share of each unknown in the combination that the data determine least. */
  weakest: number[];
}

export function uncertaintyOf({
  residuals,
  columns,
}: Pick<Minimum, "residuals" | "columns">): Uncertainty {
  if (columns.length === 0)
    return { standardErrors: [], margins: [], correlations: [], conditionNumber: 1, weakest: [] };
  const lengths = columns.map((column) => Math.sqrt(dot(column, column)));
  const gram = columns.map((a, i) =>
    columns.map((b, j) => (i === j ? 1 : dot(a, b) / (lengths[i] * lengths[j]) || 0)),
  );
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(gram), {
    assumeSymmetric: true,
  });
  const sizes = realEigenvalues.map((value) => Math.max(value, 1e-16));
  const vectors = eigenvectorMatrix.to2DArray();
  const inverse = vectors.map((a) =>
    vectors.map((b) => sizes.reduce((sum, size, k) => sum + (a[k] * b[k]) / size, 0)),
  );
  const freedom = residuals.length - columns.length;
  const variance = dot(residuals, residuals) / freedom;
  const standardErrors = lengths.map((length, k) =>
    length > 0 ? Math.sqrt(variance * inverse[k][k]) / length : Infinity,
  );
  const least = Math.min(...sizes);
  return {
    standardErrors,
    margins: standardErrors.map((error) => error * studentQuantile(0.975, freedom)),
    correlations: inverse.map((row, i) =>
      row.map((value, j) => value / Math.sqrt(inverse[i][i] * inverse[j][j])),
    ),
    conditionNumber: Math.sqrt(Math.max(...sizes) / least),
    weakest: vectors.map((row) => Math.abs(row[sizes.indexOf(least)])),
  };
}

/** The correlation of each residual with the next. */
export function lagCorrelation(residuals: Float64Array): number {
  return dot(residuals.subarray(1), residuals) / dot(residuals, residuals) || 0;
}

/** Akaike's criterion with the correction for few points. The size of the errors counts as one more unknown. */
export function akaike(residuals: Float64Array, unknowns: number): number | null {
  const [n, k] = [residuals.length, unknowns + 1];
  if (n <= k + 1) return null;
  return n * Math.log(Math.max(dot(residuals, residuals), 1e-300) / n) + (2 * k * n) / (n - k - 1);
}
