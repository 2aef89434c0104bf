/** What a method gives. */
export interface ByMethod {
  /** On the unknowns. */
  u: Float64Array;
  warnings: string[];
  /** A sinc rule's nodes, and its relative error with any number of them. */
  quadrature?: { nodes: number; errorOf: (nodes: number) => number };
  steps?: number;
}
