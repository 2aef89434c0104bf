/**
 * The kernel between the charges on edges. As |ξ|²ˢ = |ξ|²·|ξ|²ˢ⁻⁴·|ξ|², the stiffness matrix is
 * JᵀGJ, where G holds means over two edges of c·ρ¹⁻ˢ, the transform of |ξ|²ˢ⁻⁴. Here ρ is the
 * squared distance and c = Γ(s − 1)/(4²⁻ˢπΓ(2 − s)). The charges of a hat annihilate 1 and ρ, so we
 * use g(ρ) = c·(ρ¹⁻ˢ − (1 − s)ρ − s), which stays finite at the poles s = 0 and s = 1 of c.
 */
import { gamma } from "../../special/gamma.ts";
import { exactlyAt, FIRST_ENTRY, TABLE_DENSITY, WHOLE, type RadialPart } from "./radial.ts";

const NONE = new Float64Array(0);

export function edgeKernel(s: number): RadialPart {
  if (!(s > 0 && s < 1)) throw new RangeError(`The edge form needs 0 < s < 1, not ${s}.`);
  const strength = -gamma(1 + s) / (4 ** (2 - s) * Math.PI * gamma(2 - s));
  return { part: WHOLE, s, strength, square: 0, coefficients: NONE, table: NONE };
}

/** The same function with a table up to this distance. */
export function tabulated(radial: RadialPart, range: number): RadialPart {
  const table = new Float64Array(Math.ceil(range * TABLE_DENSITY));
  for (let k = FIRST_ENTRY; k < table.length; k++)
    table[k] = exactlyAt(radial, (k * k) / (TABLE_DENSITY * TABLE_DENSITY));
  return { ...radial, table };
}
