/**
 * Zolotarev's points of an interval: the x_i that make Π |λ − x_i| / (λ + x_i) least on it, and so
 * the best places to interpolate a Stieltjes function.
 */
import type { Bounds } from "./spectrum.ts";

/** Jacobi's dn at `fraction` of the quarter period, by Landen's transformation. */
function dn(fraction: number, complement: number): number {
  if (complement > 1 - 1e-7) return 1 - (1 - complement) * Math.sin((Math.PI * fraction) / 2) ** 2;
  const next = (2 * Math.sqrt(complement)) / (1 + complement);
  // With r = √complement, (dn/r + r/dn)/2 is dn at twice the fraction for `next`, over `next`.
  const folded = fraction <= 0.5 ? 2 * fraction : 2 - 2 * fraction;
  const mean = Math.max(1, dn(folded, next) / next);
  const ratio = mean + Math.sqrt(mean * mean - 1);
  return Math.sqrt(complement) * (fraction <= 0.5 ? ratio : 1 / ratio);
}

export function zolotarevPoints([low, high]: Bounds, count: number): number[] {
  return Array.from({ length: count }, (_, i) => high * dn((i + 0.5) / count, low / high));
}

/** About how many points bring the square of that product down to `tolerance`. */
export function zolotarevCount([low, high]: Bounds, tolerance: number): number {
  return (Math.log(4 / tolerance) * Math.log((4 * high) / low)) / (2 * Math.PI ** 2);
}
