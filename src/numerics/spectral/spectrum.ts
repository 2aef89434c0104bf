/** Below and above every eigenvalue. */
export type Bounds = readonly [number, number];

/**
 * The largest |error(λ)| at `samples` geometrically spaced points of the spectrum, ends included.
 * An error that is not a number counts as infinite.
 */
export function largestOver(
  [low, high]: Bounds,
  samples: number,
  error: (lambda: number) => number,
): number {
  const spacing = Math.log(high / low) / (samples - 1);
  let largest = 0;
  for (let i = 0; i < samples; i++) {
    largest = Math.max(largest, Math.abs(error(low * Math.exp(i * spacing))));
  }
  return Number.isNaN(largest) ? Infinity : largest;
}

/** Divisions that one error estimate may spend, which take about a millisecond. */
const BUDGET = 400_000;

/** Enough samples for the error of a trapezoid rule, which ripples in ln λ with its step k. */
export function samplesFor([low, high]: Bounds, k: number, nodes: number): number {
  const resolving = (12 * Math.log(high / low)) / k;
  return Math.ceil(Math.max(100, Math.min(resolving, BUDGET / nodes, 1000)));
}
