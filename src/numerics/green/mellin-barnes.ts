/**
 * The Green function's profile Q by its Mellin–Barnes integral, with α = 2s:
 *
 *   x·Q(x) = 1/(2πiα) ∫ sin(πz/2)·Γ(1 − z) / (sin(πz/α)·Γ(1 − βz/α)) · xᶻ dz
 *
 * upwards along Re z = c, between 0 and the first pole. Mainardi, Luchko and Pagnini (2001),
 * section 6. The midpoint rule makes this a Fourier series in ln x, which one FFT tabulates.
 */
import { fft } from "../fourier/fft.ts";
import { interpolateEvenly, STENCIL } from "./even-interpolation.ts";
import { LogProduct } from "./log-product.ts";

/**
 * The line's distance from the pole, as a share of the pole (empirical). A nearer line needs more
 * points; a further one magnifies rounding as x → 0.
 */
const CLEARANCE = 1 / 6;
/** The rule's error, and the terms left out, are e to the minus this. */
const E_FOLDS = 34;
/** Table points to the period of the last term. */
const OVERSAMPLING = 4;

/** The rule's terms at z = c + i(j + 1/2)·step, each real part before its imaginary part. */
function ruleTerms(alpha: number, beta: number, c: number, step: number): number[] {
  const nu = beta / alpha;
  const terms: number[] = [];
  for (let j = 0, peak = -Infinity; ; j++) {
    const y = (j + 0.5) * step;
    const integrand = new LogProduct();
    integrand.timesSine((Math.PI * c) / 2, (Math.PI * y) / 2, 1);
    integrand.timesSine((Math.PI * c) / alpha, (Math.PI * y) / alpha, -1);
    integrand.timesGamma(1 - c, -y, 1);
    integrand.timesGamma(1 - nu * c, -nu * y, -1);
    peak = Math.max(peak, integrand.logModulus);
    if (!(integrand.logModulus > peak - E_FOLDS)) return terms;
    const size = (step / (Math.PI * alpha)) * Math.exp(integrand.logModulus);
    terms.push(size * Math.cos(integrand.phase), size * Math.sin(integrand.phase));
  }
}

/** ln x ↦ x·Q(x), for ln x in [from, to]. `pole` is the integrand's first on the positive axis. */
export function mellinBarnes(
  alpha: number,
  beta: number,
  pole: number,
  from: number,
  to: number,
): (logX: number) => number {
  const c = (1 - CLEARANCE) * pole;
  const period = E_FOLDS / (CLEARANCE * pole);
  const terms = ruleTerms(alpha, beta, c, (2 * Math.PI) / period);

  const count = 2 ** Math.ceil(Math.log2((OVERSAMPLING * terms.length) / 2));
  const padded = new Float64Array(2 * count);
  const sums = new Float64Array(2 * count);
  padded.set(terms);
  fft(padded, sums);

  const spacing = period / count;
  const first = Math.floor(from / spacing) - STENCIL / 2;
  const table = new Float64Array(Math.ceil(to / spacing) + STENCIL / 2 + 1 - first);
  for (let i = 0; i < table.length; i++) {
    const k = -(first + i) & (count - 1);
    const halfStep = (Math.PI * (first + i)) / count;
    table[i] = sums[2 * k] * Math.cos(halfStep) - sums[2 * k + 1] * Math.sin(halfStep);
  }
  return (logX) => Math.exp(c * logX) * interpolateEvenly(table, logX / spacing - first);
}
