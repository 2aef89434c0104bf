/**
 * The kernel between the charges on edges. As |ξ|²ˢ = |ξ|²·|ξ|²ˢ⁻⁴·|ξ|², the stiffness matrix is
 * JᵀGJ, where G holds means over two edges of c·ρ¹⁻ˢ, the transform of |ξ|²ˢ⁻⁴. Here ρ is the
 * squared distance and c = Γ(s − 1)/(4²⁻ˢπΓ(2 − s)). The charges of a hat annihilate 1 and ρ, so we
 * use g(ρ) = c·(ρ¹⁻ˢ − (1 − s)ρ − s), which stays finite at the poles s = 0 and s = 1 of c.
 */
import { gamma } from "../../special/gamma.ts";

export interface Radial {
  /** The value at the squared distance ρ. */
  at(rho: number): number;
}

export class EdgeKernel implements Radial {
  readonly s: number;
  /** c·s·(1 − s). */
  readonly strength: number;

  constructor(s: number) {
    if (!(s > 0 && s < 1)) throw new RangeError(`The edge form needs 0 < s < 1, not ${s}.`);
    this.s = s;
    this.strength = -gamma(1 + s) / (4 ** (2 - s) * Math.PI * gamma(2 - s));
  }

  at(rho: number): number {
    const { s, strength } = this;
    const log = Math.log(rho);
    return s < 0.5
      ? (strength / (1 - s)) * ((rho * Math.expm1(-s * log)) / s + rho - 1)
      : (strength / s) * (Math.expm1((1 - s) * log) / (1 - s) + 1 - rho);
  }
}

/** Table entries in a unit of distance. Empirical, for errors of about 1e-7. */
const TABLE_DENSITY = 256;
/** Below this entry the kernel bends too sharply for a straight line. */
const FIRST_ENTRY = 48;

/** A radial function, interpolated linearly in the distance up to `range` and exact elsewhere. */
export class RadialTable implements Radial {
  private readonly exact: Radial;
  private readonly values: Float64Array;

  constructor(exact: Radial, range: number) {
    this.exact = exact;
    this.values = new Float64Array(Math.ceil(range * TABLE_DENSITY));
    for (let k = FIRST_ENTRY; k < this.values.length; k++) {
      this.values[k] = exact.at((k * k) / (TABLE_DENSITY * TABLE_DENSITY));
    }
  }

  at(rho: number): number {
    const { values } = this;
    const position = TABLE_DENSITY * Math.sqrt(rho);
    // The plus tells the compiler that both branches give numbers, so that neither is boxed.
    if (position < FIRST_ENTRY || position >= values.length - 1) return +this.exact.at(rho);
    const k = position | 0;
    return values[k] + (position - k) * (values[k + 1] - values[k]);
  }
}
