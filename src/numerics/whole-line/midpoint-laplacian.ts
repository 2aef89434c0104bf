/**
 * Most of D = (−Δ)^(α/2) on a cosine series, by FFT. Eqs. 13, 24 and 28 of Cayama, Cuesta and de la
 * Hoz (2021) combine to
 *
 *     Du(s) = −(2^(α+1)/π)·g(s)·Σ_l A(|l|)·exp(2ils)·∫₀^π (sin η)^α·w(η)·exp(−2ilη) dη,
 *     w = sin η·u″ + 2 cos η·u′ = ½ Σ_m (m²−1)·(a_{m+1} − a_{m−1})·sin mη,
 *
 * with g and A as in `mode-images.ts`. Here the sum is cut to |l| < N and the integral is the midpoint
 * rule on 2N points, which makes the whole a cyclic convolution. The term l = 0 is a pole times a zero
 * at α = 1, so it is taken from its closed form. What the cut and the rule miss of cos ks is analytic
 * in k for |k| < 2N, and `fft-operator.ts` puts it back.
 */
import { cosineTransform } from "../fourier/cosine-transform.ts";
import { fft } from "../fourier/fft.ts";
import { weigh } from "../krylov/combinations.ts";
import { tabulate } from "../sampling.ts";
import { sinePowers } from "./grid.ts";
import type { ModeImages } from "./mode-images.ts";
import { differentiate, toNodes } from "./operator.compiled.ts";

export class MidpointLaplacian {
  private readonly N: number;
  private readonly g: Float64Array;
  /** The term l = 0 of each even mode. */
  private readonly constantTerms: Float64Array;
  /** (sin η)^α on the fine grid, times the (−1)^j that turns cos (2N−m)η into sin mη there. */
  private readonly weights: Float64Array;
  private readonly multiplier: Float64Array;
  private readonly fine: Float64Array;
  private readonly spectrum: Float64Array;

  constructor(images: ModeImages) {
    const { alpha, g } = images;
    const { A } = images.ratios;
    const N = g.length;
    this.N = N;
    this.g = g;
    this.constantTerms = tabulate(N / 2, (n) => images.constantTerm(2 * n));
    this.weights = sinePowers(2 * N, alpha).map((power, j) => (j & 1 ? -power : power));
    // The fine points lie π/4N either side of each node. With each such pair packed as one complex
    // number, the two shifts and the aliases r and r − N merge into one real factor.
    const scale = -(2 ** (alpha - 0.5)) / N;
    this.multiplier = tabulate(2 * N, (part) => {
      const r = part >> 1;
      const angle = (Math.PI * (2 * r + N)) / (4 * N);
      return r === 0 ? 0 : scale * (A[r] * Math.cos(angle) + A[N - r] * Math.sin(angle));
    });
    this.fine = new Float64Array(2 * N);
    this.spectrum = new Float64Array(2 * N);
  }

  /** From the N coefficients of a cosine series to values at the N nodes. */
  apply(a: Float64Array, out: Float64Array): void {
    const { N, g, constantTerms, weights, multiplier, fine, spectrum } = this;
    const constant = differentiate(a, constantTerms, fine);
    cosineTransform(2 * N).toValues(fine, fine);
    weigh(fine, weights);
    fft(fine, spectrum);
    weigh(spectrum, multiplier);
    fft(spectrum, fine);
    toNodes(fine, constant, g, out);
  }
}
