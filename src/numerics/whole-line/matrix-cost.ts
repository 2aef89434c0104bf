/** What `matrixOperator` takes to build, at its peak, and to apply once. The rates are measured. */
export function matrixCost(
  N: number,
  lLim: number,
): { seconds: number; megabytes: number; secondsToApply: number } {
  const entries = (N * N) / 2;
  const tabulated = 3 * (lLim + 1) * N;
  return {
    seconds: N * N * (6e-9 * lLim + 4e-8),
    megabytes: (8 * (entries + tabulated)) / 1e6,
    secondsToApply: 1.2e-9 * entries + 2e-8 * N,
  };
}
