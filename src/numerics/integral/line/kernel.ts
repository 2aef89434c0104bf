import { gamma } from "../../special/gamma.ts";

/** C in (−Δ)ˢu(x) = C∫(u(x) − u(y))·|x − y|^(−1−2s) dy. It is exactly 0 at s = 1. */
export function kernelConstant(s: number): number {
  return (gamma(1 + 2 * s) * Math.sin(Math.PI * Math.min(s, 1 - s))) / Math.PI;
}

/** (rᵉ − 1)/e for r > 0, continued to ln r at e = 0. */
export function powerLogarithm(r: number, e: number): number {
  return e === 0 ? Math.log(r) : Math.expm1(e * Math.log(r)) / e;
}

/**
 * The fourth antiderivative P of the kernel −C|r|^(−1−2s). If φᵢ″ = Σ dᵢₐδ(x − xₐ), then
 * K[i, j] = Σ dᵢₐ·dⱼᵦ·P(xₐ − xᵦ). It is |r|^(3−2s)/(2Γ(4 − 2s)·cos πs) less a multiple of r²,
 * which that sum does not see and which removes the pole at s = 1/2.
 */
export function kernelAntiderivative(s: number): (r: number) => number {
  const e = 1 - 2 * s;
  const factor = (e === 0 ? 2 / Math.PI : e / Math.sin((Math.PI * e) / 2)) / (2 * gamma(3 + e));
  return (r) => (r === 0 ? 0 : factor * r * r * powerLogarithm(Math.abs(r), e));
}
