/**
 * −u″ = −(sin²s/L²)·(sin²s·u_s)_s by central differences in s, of second order. Its off-diagonal
 * entries are negative, so it keeps a solution positive and makes no noise ahead of a front, where a
 * reaction would amplify that of a spectral method.
 */
import { tabulate } from "../sampling.ts";
import { sinePowers, type LineGrid } from "./grid.ts";
import type { LineOperator } from "./operator.ts";

class ThreePointOperator implements LineOperator {
  readonly spectralRadius: number;
  /** sin²s/(Lh)² at the nodes. */
  private readonly atNodes: Float64Array;
  /** sin²s midway between nodes j and j + 1. */
  private readonly between: Float64Array;

  constructor({ N, L }: LineGrid) {
    const h = Math.PI / N;
    this.spectralRadius = (2 / (L * h)) ** 2;
    this.atNodes = sinePowers(N, 2).map((square) => square / (L * h) ** 2);
    this.between = tabulate(N - 1, (j) => Math.sin(Math.min(j + 1, N - 1 - j) * h) ** 2);
  }

  apply(u: Float64Array, out: Float64Array): void {
    const { atNodes, between } = this;
    const last = between.length;
    let fluxBefore = 0;
    for (let j = 0; j < last; j++) {
      const fluxAfter = between[j] * (u[j + 1] - u[j]);
      out[j] = atNodes[j] * (fluxBefore - fluxAfter);
      fluxBefore = fluxAfter;
    }
    out[last] = atNodes[last] * fluxBefore;
  }
}

/** The case α = 2. */
export function threePointOperator(grid: LineGrid): LineOperator {
  return new ThreePointOperator(grid);
}
