import { tabulate } from "../sampling.ts";
import { fft } from "./fft.ts";
import { simdCosine } from "./simd-fft.ts";

/**
 * Between the values u_j at s_j = π(2j+1)/(2N) and the coefficients of u = Σ a_k cos ks, for j and
 * k from 0 to N−1, by one complex FFT of length N/2. After Makhoul (1980): the even-numbered values
 * followed by the odd-numbered ones reversed have the cosine transform as their twisted spectrum.
 * Neither direction allocates, and `out` may be the input.
 */
export interface CosineTransform {
  toCoefficients(u: Float64Array, out: Float64Array): void;
  toValues(a: Float64Array, out: Float64Array): void;
}

class PlainTransform implements CosineTransform {
  private readonly N: number;
  private readonly cos: Float64Array;
  private readonly packed: Float64Array;
  private readonly spectrum: Float64Array;

  constructor(cos: Float64Array) {
    const N = cos.length - 1;
    this.N = N;
    this.cos = cos;
    this.packed = new Float64Array(N);
    this.spectrum = new Float64Array(N);
  }

  toCoefficients(u: Float64Array, out: Float64Array): void {
    const { N, cos, packed, spectrum } = this;
    const M = N >> 1;
    for (let n = 0; n < M; n++) {
      packed[n] = u[2 * n];
      packed[N - 1 - n] = u[2 * n + 1];
    }
    fft(packed, spectrum);
    const scale = 1 / N;
    out[0] = scale * (spectrum[0] + spectrum[1]);
    out[M] = scale * Math.SQRT2 * (spectrum[0] - spectrum[1]);
    for (let k = 1; 2 * k <= M; k++) {
      const m = M - k;
      const evenRe = scale * (spectrum[2 * k] + spectrum[2 * m]);
      const evenIm = scale * (spectrum[2 * k + 1] - spectrum[2 * m + 1]);
      const oddRe = scale * (spectrum[2 * k + 1] + spectrum[2 * m + 1]);
      const oddIm = scale * (spectrum[2 * m] - spectrum[2 * k]);
      const turnedRe = cos[4 * k] * oddRe + cos[N - 4 * k] * oddIm;
      const turnedIm = cos[4 * k] * oddIm - cos[N - 4 * k] * oddRe;
      const lowRe = evenRe + turnedRe;
      const lowIm = evenIm + turnedIm;
      const highRe = evenRe - turnedRe;
      const highIm = turnedIm - evenIm;
      out[k] = cos[k] * lowRe + cos[N - k] * lowIm;
      out[N - k] = cos[N - k] * lowRe - cos[k] * lowIm;
      out[m] = cos[m] * highRe + cos[N - m] * highIm;
      out[N - m] = cos[N - m] * highRe - cos[m] * highIm;
    }
  }

  toValues(a: Float64Array, out: Float64Array): void {
    const { N, cos, packed, spectrum } = this;
    const M = N >> 1;
    spectrum[0] = a[0] + Math.SQRT1_2 * a[M];
    spectrum[1] = a[0] - Math.SQRT1_2 * a[M];
    for (let k = 1; 2 * k <= M; k++) {
      const m = M - k;
      const lowRe = cos[k] * a[k] + cos[N - k] * a[N - k];
      const lowIm = cos[N - k] * a[k] - cos[k] * a[N - k];
      const highRe = cos[m] * a[m] + cos[N - m] * a[N - m];
      const highIm = cos[N - m] * a[m] - cos[m] * a[N - m];
      const evenRe = lowRe + highRe;
      const evenIm = lowIm - highIm;
      const oddRe = lowRe - highRe;
      const oddIm = lowIm + highIm;
      const turnedRe = -cos[N - 4 * k] * oddRe - cos[4 * k] * oddIm;
      const turnedIm = cos[4 * k] * oddRe - cos[N - 4 * k] * oddIm;
      // Frequencies k and m trade places, so that a forward FFT does the inverse one.
      spectrum[2 * m] = 0.5 * (evenRe + turnedRe);
      spectrum[2 * m + 1] = 0.5 * (evenIm + turnedIm);
      spectrum[2 * k] = 0.5 * (evenRe - turnedRe);
      spectrum[2 * k + 1] = 0.5 * (turnedIm - evenIm);
    }
    fft(spectrum, packed);
    for (let n = 0; n < M; n++) {
      out[2 * n] = packed[n];
      out[2 * n + 1] = packed[N - 1 - n];
    }
  }
}

const transforms = new Map<number, CosineTransform>();

/** The shared transform of length N, a power of two from 4. */
export function cosineTransform(N: number): CosineTransform {
  let transform = transforms.get(N);
  if (!transform) {
    // cos(πk/2N) for k = 0…N, which read backwards is the sine.
    const cos = tabulate(N + 1, (k) => Math.sin((Math.PI * (N - k)) / (2 * N)));
    transforms.set(N, (transform = simdCosine(cos) ?? new PlainTransform(cos)));
  }
  return transform;
}
