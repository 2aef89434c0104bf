import type { Fraction } from "../../numerics/fraction.ts";
import { rootsOfUnity, type RootsOfUnity } from "../../numerics/roots-of-unity.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { maxAbs, mean } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { Cache } from "../../contract/solver.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import type { Trajectory } from "../../numerics/filament/trajectory.ts";
import { cachedTrajectory } from "../filament/cached-trajectory.ts";

/** As in de la Hoz, Kumar and Vega (2021), the number of terms in φ(t) = −Σ exp(2πi k² t)/k², with t in periods. */
const TERMS = 2048;
const TERMS_A_SLICE = 100_000;
const STAGE = "Summing Riemann’s function";

export interface ComplexPath {
  re: Float64Array;
  im: Float64Array;
}

/** Subtracts weight·Σ exp(2πi (k + shift)² t)/(k + shift)², over k from 1, from entry j of the path. */
function subtractTerms(
  { re, im }: ComplexPath,
  j: number,
  { p, q }: Fraction,
  shift: number,
  weight: number,
): void {
  // Each term follows from its first and second ratios; 2048 products lose about 1e-10.
  const angle = (2 * Math.PI * (shift === 0 ? p % q : p)) / q;
  const [secondRe, secondIm] = [Math.cos(2 * angle), Math.sin(2 * angle)];
  let firstRe = Math.cos(angle * (1 + 2 * shift));
  let firstIm = Math.sin(angle * (1 + 2 * shift));
  let termRe = weight * Math.cos(angle * shift ** 2);
  let termIm = weight * Math.sin(angle * shift ** 2);
  let sumRe = 0;
  let sumIm = 0;
  for (let k = 1; k <= TERMS; k++) {
    const nextTermRe = termRe * firstRe - termIm * firstIm;
    termIm = termRe * firstIm + termIm * firstRe;
    termRe = nextTermRe;
    const nextFirstRe = firstRe * secondRe - firstIm * secondIm;
    firstIm = firstRe * secondIm + firstIm * secondRe;
    firstRe = nextFirstRe;
    const size = 1 / ((k + shift) * (k + shift));
    sumRe += size * termRe;
    sumIm += size * termIm;
  }
  re[j] -= sumRe;
  im[j] -= sumIm;
}

/** μ = θ/2π, by which a helical polygon shifts the frequencies of Riemann's function. */
export function shiftOf({ theta }: Polygon): number {
  return theta / (2 * Math.PI);
}

/** φ at any times. With a shift μ it is −½ Σ exp(2πi (k + μ)² t)/(k + μ)², over k ≠ 0 of both signs. */
export function* riemannAt(times: readonly Fraction[], shift = 0): Task<ComplexPath> {
  const path = { re: new Float64Array(times.length), im: new Float64Array(times.length) };
  const shifts = shift === 0 ? [0] : [shift, -shift];
  for (let j = 0; j < times.length; j++) {
    for (const own of shifts) subtractTerms(path, j, times[j], own, 1 / shifts.length);
    if (j % 256 === 255) yield progress(STAGE, j / times.length);
  }
  return path;
}

/** Adds the weight times a root of unity to every `stride`th entry. The index of the root grows by `step`. */
function addWave({ re, im }: ComplexPath, first: number, stride: number, weightRe: number, weightIm: number, step: number, { cos, sin }: RootsOfUnity): void {
  for (let j = first, phase = 0; j < cos.length; j += stride) {
    re[j] += weightRe * cos[phase] - weightIm * sin[phase];
    im[j] += weightRe * sin[phase] + weightIm * cos[phase];
    phase += step;
    if (phase >= cos.length) phase -= cos.length;
  }
}

/**
 * φ at the times j/samples, j = 0…samples, where terms with equal k² mod samples merge. Along every
 * `stride`th time, those with equal k² mod samples/stride merge too, as in one stage of an FFT.
 */
export function* riemannOnGrid(samples: number): Task<ComplexPath> {
  const merged = new Map<number, number>();
  for (let k = TERMS; k >= 1; k--) {
    const frequency = (k * k) % samples;
    merged.set(frequency, (merged.get(frequency) ?? 0) - 1 / (k * k));
  }
  const [frequencies, weights] = [[...merged.keys()], [...merged.values()]];
  let stride = Math.floor(Math.sqrt(samples));
  while (samples % stride !== 0) stride--;
  const count = samples / stride;
  const roots = rootsOfUnity(samples);
  const path = { re: new Float64Array(samples + 1), im: new Float64Array(samples + 1) };
  for (let first = 0, work = 0; first < stride; first++) {
    const [re, im] = [new Float64Array(count), new Float64Array(count)];
    for (let k = 0; k < weights.length; k++) {
      const phase = (frequencies[k] * first) % samples;
      re[frequencies[k] % count] += weights[k] * roots.cos[phase];
      im[frequencies[k] % count] += weights[k] * roots.sin[phase];
    }
    for (let f = 0; f < count; f++) {
      if (re[f] === 0 && im[f] === 0) continue;
      addWave(path, first, stride, re[f], im[f], f * stride, roots);
      if ((work += count) < TERMS_A_SLICE) continue;
      work = 0;
      yield progress(STAGE, (first + f / count) / stride);
    }
  }
  [path.re[samples], path.im[samples]] = [path.re[0], path.im[0]];
  return path;
}

/** The map z ↦ λz + μ, λ real, of the corner's path z = −X₂ + i(X₃ − ct)/a. */
export interface Scaling {
  /** √(1 − pitch²) */
  a: number;
  lambda: number;
  muRe: number;
  muIm: number;
}

export interface RiemannFit extends Scaling {
  trajectory: Trajectory;
  phi: ComplexPath;
  /** λz + μ */
  fitted: ComplexPath;
  /** |φ − λz − μ| at each time, and the largest of them. */
  residual: Float64Array;
  error: number;
}

export function scaled({ a, lambda, muRe, muIm }: Scaling, { y, z }: Trajectory): ComplexPath {
  return { re: y.map((value) => muRe - lambda * value), im: z.map((v) => muIm + (lambda * v) / a) };
}

/** The least-squares fit of the corner's path to φ. De la Hoz, Kumar and Vega (2021), eq. 48. */
export function* fitRiemann(cache: Cache, polygon: Polygon, samples: number): Task<RiemannFit> {
  const trajectory = yield* cachedTrajectory(cache, polygon, samples);
  const [shift, a] = [shiftOf(polygon), polygon.level];
  const phi = yield* cache.remember(["riemann", samples, shift], () =>
    shift === 0
      ? riemannOnGrid(samples)
      : riemannAt(
          Array.from({ length: samples + 1 }, (_, p) => ({ p, q: samples })),
          shift,
        ),
  );
  const [y, z] = [trajectory.y, trajectory.z.map((value) => value / a)];
  const [meanY, meanZ, meanRe, meanIm] = [y, z, phi.re, phi.im].map(mean);
  let [covariance, variance] = [0, 0];
  for (let k = 0; k <= samples; k++) {
    const [dRe, dIm] = [meanY - y[k], z[k] - meanZ];
    covariance += dRe * (phi.re[k] - meanRe) + dIm * (phi.im[k] - meanIm);
    variance += dRe ** 2 + dIm ** 2;
  }
  const lambda = covariance / variance;
  const scaling = { a, lambda, muRe: meanRe + lambda * meanY, muIm: meanIm - lambda * meanZ };
  const fitted = scaled(scaling, trajectory);
  const residual = tabulate(samples + 1, (k) =>
    Math.hypot(phi.re[k] - fitted.re[k], phi.im[k] - fitted.im[k]),
  );
  return { ...scaling, trajectory, phi, fitted, residual, error: maxAbs(residual) };
}
