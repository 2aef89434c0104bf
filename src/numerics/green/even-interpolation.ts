export const STENCIL = 16;

/**
 * The value at a fractional index, by the barycentric formula on the `STENCIL` nearest entries.
 * Half of them must lie on each side.
 */
export function interpolateEvenly(table: Float64Array, index: number): number {
  if (Number.isInteger(index)) return table[index];
  const first = Math.ceil(index) - STENCIL / 2;
  let numerator = 0;
  let denominator = 0;
  for (let k = 0, binomial = 1; k < STENCIL; k++) {
    const weight = binomial / (index - (first + k));
    numerator += weight * table[first + k];
    denominator += weight;
    binomial *= (k + 1 - STENCIL) / (k + 1);
  }
  return numerator / denominator;
}
