import { largestSize, largestTimes } from "./statistics.compiled.ts";

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The largest absolute value; NaN if any value is NaN. */
export function maxAbs(values: ArrayLike<number>): number {
  return largestSize(values instanceof Float64Array ? values : Float64Array.from(values));
}

/** The least and the largest value; NaN if any value is NaN. */
export function extremesOf(values: Float64Array): [number, number] {
  return [-largestTimes(values, -1), largestTimes(values, 1)];
}

/** The least-squares line through the points (x, y). */
export function fitLine(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): { slope: number; intercept: number } {
  const [meanX, meanY] = [mean(x), mean(y)];
  let [covariance, variance] = [0, 0];
  for (let i = 0; i < x.length; i++) {
    covariance += (x[i] - meanX) * (y[i] - meanY);
    variance += (x[i] - meanX) ** 2;
  }
  const slope = covariance / variance;
  return { slope, intercept: meanY - slope * meanX };
}
