/**
 * D = (−Δ)^(α/2) of one mode at the nodes, by Theorem 2.2 and eq. 34 of Cayama, Cuesta and de la Hoz
 * (2021), with A and β as in `gamma-ratios.ts`:
 *
 *     D exp(iks) = i^(k mod 2)·g(s)·Σ_l t(k,l)·exp(2ils),   g(s) = (sin s)^(α−1) / (8L^α)
 *     t(k,l) = A(|l|)·((1−α)k² − 4kl)·β(k−2l)
 *     t(k,0) = −(3−α)·A(1)·k²·β(k)
 */
import { fft } from "../fourier/fft.ts";
import { tabulate } from "../sampling.ts";
import { progress, type Task } from "../task.ts";
import { gammaRatios, type GammaRatios } from "./gamma-ratios.ts";
import { sinePowers, type LineGrid } from "./grid.ts";
import { addAliases, addCentralTerms, takeImages, twist } from "./operator.compiled.ts";

/** D cos ks and D sin ks at the N/2 nodes with x > 0. Parity gives the rest. */
export interface ModeImage {
  cos: Float64Array;
  sin: Float64Array;
}

const TERMS_PER_PAUSE = 1 << 19;

export const BUILDING = "Building the operator";

export class ModeImages {
  readonly alpha: number;
  readonly ratios: GammaRatios;
  /** g(s) at the nodes. */
  readonly g: Float64Array;
  private readonly N: number;
  private readonly weights: Float64Array;
  /** exp(−iπl/N) for l = −N/2…N/2−1, because the nodes start half a step from s = 0. */
  private readonly twistRe: Float64Array;
  private readonly twistIm: Float64Array;
  /** The alias sums of l = −N/2…N/2−1. */
  private readonly folded: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly values: Float64Array;
  private readonly image: ModeImage;
  private termsSincePause = 0;

  constructor({ N, L }: LineGrid, alpha: number, weights: Float64Array, ratios: GammaRatios) {
    this.N = N;
    this.alpha = alpha;
    this.weights = weights;
    this.ratios = ratios;
    const scale = 1 / (8 * L ** alpha);
    this.g = sinePowers(N, alpha - 1).map((power) => scale * power);
    this.twistRe = tabulate(N, (r) => Math.sin((Math.PI * Math.min(r, N - r)) / N));
    this.twistIm = tabulate(N, (r) => Math.sin((Math.PI * (N / 2 - r)) / N));
    this.folded = new Float64Array(N);
    this.spectrum = new Float64Array(2 * N);
    this.values = new Float64Array(2 * N);
    this.image = { cos: new Float64Array(N / 2), sin: new Float64Array(N / 2) };
  }

  /** t(k,0). */
  constantTerm(k: number): number {
    const { A, beta } = this.ratios;
    return -(3 - this.alpha) * A[1] * k * k * beta[k & 1][k >> 1];
  }

  /** Mode k, 0 ≤ k < N, valid until the next call. Pauses report `fraction` as the progress. */
  *of(k: number, fraction = 0): Task<ModeImage> {
    const { alpha, weights, folded, ratios } = this;
    const [A, beta] = [ratios.A, ratios.beta[k & 1]];
    folded.fill(0);
    // The smallest terms come first, so that they are not rounded away.
    for (let m = this.weights.length - 1; m >= 0; m--) {
      if (m > 0)
        addAliases(A, beta, k, m, weights[m] * (1 - alpha) * k * k, weights[m] * 4 * k, folded);
      else addCentralTerms(A, beta, k, (1 - alpha) * k * k, folded);
      this.termsSincePause += (m > 0 ? 2 : 16) * this.N;
      if (this.termsSincePause >= TERMS_PER_PAUSE) {
        this.termsSincePause = 0;
        yield progress(BUILDING, fraction);
      }
    }
    folded[this.N >> 1] += this.constantTerm(k);
    return this.sumAtNodes(k);
  }

  /** A forward FFT gives the conjugate of the sum, since its coefficients are real. */
  private sumAtNodes(k: number): ModeImage {
    const { g, folded, twistRe, twistIm, spectrum, values, image } = this;
    twist(folded, twistRe, twistIm, spectrum);
    fft(spectrum, values);
    takeImages(values, g, k % 2 === 1, image.cos, image.sin);
    return image;
  }
}

/** `weights` says how the aliases are summed: see `alias-weights.ts`. */
export function* modeImages(
  grid: LineGrid,
  alpha: number,
  weights: Float64Array,
): Task<ModeImages> {
  if (!(alpha >= 0 && alpha <= 2)) throw new RangeError(`α must be from 0 to 2, not ${alpha}.`);
  const ratios = yield* gammaRatios(alpha, weights.length * grid.N + 1);
  return new ModeImages(grid, alpha, weights, ratios);
}
