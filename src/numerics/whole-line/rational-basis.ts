/**
 * Rational Chebyshev functions that decay: u = sin s·Σ cⱼ cos js, where x = L·cot s. Shindin and
 * Parumasur (2010), eq. 6. The first coefficient is held as √2·c₀, which makes the basis orthogonal
 * with equal norms, and the second derivative a symmetric matrix.
 */
import type { Band } from "../exponential/band.ts";
import { cosineTransform, type CosineTransform } from "../fourier/cosine-transform.ts";
import { weigh } from "../krylov/combinations.ts";
import { tabulate } from "../sampling.ts";
import { sinePowers, type LineGrid } from "./grid.ts";
import { seriesOf, type Series } from "./series.ts";

export class RationalBasis {
  /** sin s at the nodes, and its inverse. */
  readonly sines: Float64Array;
  readonly cosecants: Float64Array;
  private readonly grid: LineGrid;
  private readonly transform: CosineTransform;

  constructor(grid: LineGrid) {
    this.grid = grid;
    this.sines = sinePowers(grid.N, 1);
    this.cosecants = sinePowers(grid.N, -1);
    this.transform = cosineTransform(grid.N);
  }

  /** From the values of u at the nodes. `out` may be the input. */
  toCoefficients(u: Float64Array, out: Float64Array): void {
    out.set(u);
    weigh(out, this.cosecants);
    this.transform.toCoefficients(out, out);
    out[0] *= Math.SQRT2;
  }

  interpolant(u: Float64Array): Series {
    const { grid, cosecants } = this;
    const series = seriesOf(
      grid,
      u.map((value, n) => value * cosecants[n]),
    );
    return { at: (x) => (series.at(x) * grid.L) / Math.hypot(grid.L, x) };
  }

  /** d²/dx² on the coefficients. The formula in their section 3.2 lacks the factor 1/L². */
  laplacian(): Band {
    const { N, L } = this.grid;
    const unit = -1 / (16 * L * L);
    const coupling = (gap: number, entry: (j: number) => number): Float64Array =>
      tabulate(N, (j) => (j + gap < N ? unit * entry(j) * (j === 0 ? Math.SQRT2 : 1) : 0));
    return {
      // Mode 2 also meets itself, as mode |2 − 4|.
      diagonal: tabulate(N, (j) => unit * (6 * j * j + (j === 2 ? 1 : 2))),
      near: coupling(2, (j) => -4 * (j + 1) ** 2),
      far: coupling(4, (j) => (j + 1) * (j + 3)),
      radius: (N / L) ** 2,
    };
  }

  /** Weights at the nodes that give the interpolant's exact mean over |x| ≤ reach. */
  meanWeights(reach: number): Float64Array {
    const { N, L } = this.grid;
    const edge = Math.atan2(L, reach);
    const moments = new Float64Array(N);
    // ∫ cos js/sin s over the window is 0 for odd j, and telescopes for even j.
    for (let j = 0, moment = 2 * Math.asinh(reach / L); j < N; j += 2) {
      moments[j] = j === 0 ? moment : 2 * moment;
      moment -= (4 * Math.cos((j + 1) * edge)) / (j + 1);
    }
    this.transform.toValues(moments, moments);
    return moments.map((weight, n) => (weight * L * this.cosecants[n]) / (2 * reach * N));
  }
}
