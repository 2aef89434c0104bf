import type { Stiffness } from "../stiffness.ts";
import { toeplitzProduct } from "./toeplitz-product.ts";
import { hatRow, slopeRow } from "./uniform-rows.ts";

/**
 * The stiffness of (−Δ)ˢ, 0 < s ≤ 1, for `size` hats on equal elements of length h, applied by FFT.
 *
 * The transform's rounding is relative to the top of the symbol, which is size²ˢ times its low end.
 * Above s = 1/2 the product therefore goes through the slopes, whose symbol spans only size²⁻²ˢ.
 * Either way the smoothest mode keeps a relative accuracy of about size·ε.
 */
export function toeplitzForm(size: number, h: number, s: number): Stiffness {
  const scale = h ** (1 - 2 * s);
  const scaled = (entry: number): number => scale * entry;
  return s <= 0.5
    ? toeplitzProduct(hatRow(size, s).map(scaled))
    : new DifferenceForm(slopeRow(size + 1, s).map(scaled));
}

/** DᵀTD, where D takes differences across the elements and T is Toeplitz. */
class DifferenceForm implements Stiffness {
  readonly toeplitz: Stiffness;
  readonly differences: Float64Array;
  readonly fluxes: Float64Array;

  constructor(row: Float64Array) {
    this.toeplitz = toeplitzProduct(row);
    this.differences = new Float64Array(row.length);
    this.fluxes = new Float64Array(row.length);
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { differences, fluxes } = this;
    const size = x.length;
    differences[0] = x[0];
    for (let i = 1; i < size; i++) differences[i] = x[i] - x[i - 1];
    differences[size] = -x[size - 1];
    this.toeplitz.apply(differences, fluxes);
    for (let i = 0; i < size; i++) out[i] = fluxes[i] - fluxes[i + 1];
  }
}
