import { farField } from "./far-field.ts";
import { mellinBarnes } from "./mellin-barnes.ts";
import { nearField } from "./near-field.ts";

/**
 * The solution G(x, t), t > 0, of ∂ₜ^β u + (−Δ)ˢu = 0 on the whole line (Caputo) that starts at rest
 * from δ, for orders in `GREEN_RANGE`. It is t^−ν·Q(|x|·t^−ν), with ν = β/(2s).
 *
 * For s ≤ 1/2 it is infinite at x = 0: +∞ if β < 1, and −∞ if β > 1; at β = 1 it is smooth. It
 * takes negative values when β > max(1, 2s). The exponentially small tails of s = 1 have no
 * relative accuracy.
 */
export function greenFunction(s: number, beta: number): (x: number, t: number) => number {
  const alpha = 2 * s;
  const near = nearField(alpha, beta);
  const far = farField(alpha, beta);
  const between = mellinBarnes(alpha, beta, near.pole, near.to, far.from);
  const innermost = between(near.to) * Math.exp(-near.to);

  return (x, t) => {
    const distance = Math.abs(x);
    const logWidth = (beta / alpha) * Math.log(t);
    const logX = Math.log(distance) - logWidth;
    if (logX < near.to) return (innermost + near.change(logX)) * Math.exp(-logWidth);
    return (logX < far.from ? between(logX) : far.at(logX)) / distance;
  };
}
