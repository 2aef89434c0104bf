/**
 * Zolotarev's points of a spectrum: the x_i that make Π |√λ − √x_i| / (√λ + √x_i) least on it. The
 * square of that product bounds, up to a constant, the relative error of matching the value and
 * slope of any Stieltjes function there.
 */
import type { Bounds } from "./spectrum.ts";

/**
 * Jacobi's dn at `fraction` of the quarter period, by Landen's transformation. It stops early, as
 * going nearer to complement = 1 would lose more to rounding than it gains.
 */
function dn(fraction: number, complement: number): number {
  if (complement > 1 - 1e-5) return 1 - (1 - complement) * Math.sin((Math.PI * fraction) / 2) ** 2;
  const next = (2 * Math.sqrt(complement)) / (1 + complement);
  // With r = √complement, (dn/r + r/dn)/2 is dn at twice the fraction for `next`, over `next`.
  const folded = fraction <= 0.5 ? 2 * fraction : 2 - 2 * fraction;
  const mean = Math.max(1, dn(folded, next) / next);
  const ratio = mean + Math.sqrt(mean * mean - 1);
  return Math.sqrt(complement) * (fraction <= 0.5 ? ratio : 1 / ratio);
}

/** In ascending order. */
export function zolotarevPoints([low, high]: Bounds, count: number): number[] {
  const complement = Math.sqrt(low / high);
  return Array.from({ length: count }, (_, i) => high * dn(1 - (i + 0.5) / count, complement) ** 2);
}

/** With n points the square of the product is at most 4·exp(−n·rate). */
export function zolotarevRate([low, high]: Bounds): number {
  return (2 * Math.PI ** 2) / Math.log((16 * high) / low);
}
