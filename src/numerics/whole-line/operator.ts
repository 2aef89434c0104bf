/** (−Δ)^(α/2), whose symbol is |ξ|^α, acting on values at the nodes of a `LineGrid`. */
export interface LineOperator {
  /** At least its largest eigenvalue. */
  readonly spectralRadius: number;
  /** Allocates nothing and leaves `u` as it is. `out` is another array of the same length. */
  apply(u: Float64Array, out: Float64Array): void;
}
