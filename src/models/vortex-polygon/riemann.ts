import type { Fraction } from "../../numerics/fraction.ts";
import { addMultiple, divide, dot } from "../../numerics/krylov/combinations.ts";
import { rootsOfUnity } from "../../numerics/roots-of-unity.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { Cache } from "../../contract/solver.ts";
import type { Polygon } from "../../numerics/filament/polygon.ts";
import type { Trajectory } from "../../numerics/filament/trajectory.ts";
import { cachedTrajectory } from "../filament/cached-trajectory.ts";
import { addAlongStride, distances } from "./riemann.compiled.ts";
import type { ComplexPath } from "./riemann.loops.ts";

/** As in de la Hoz, Kumar and Vega (2021), the number of terms in φ(t) = −Σ exp(2πi k² t)/k², with t in periods. */
const TERMS = 2048;
const TERMS_A_SLICE = 2e6;
const STAGE = "Summing Riemann’s function";

export type { ComplexPath };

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

/**
 * φ at the times j/samples, j = 0…samples, where terms with equal k² mod samples merge.
 */
export function* riemannOnGrid(samples: number): Task<ComplexPath> {
  const merged = new Map<number, number>();
  for (let k = TERMS; k >= 1; k--) {
    const frequency = (k * k) % samples;
    merged.set(frequency, (merged.get(frequency) ?? 0) - 1 / (k * k));
  }
  const [frequencies, weights] = [
    Int32Array.from(merged.keys()),
    Float64Array.from(merged.values()),
  ];
  let stride = Math.floor(Math.sqrt(samples));
  while (samples % stride !== 0) stride--;
  const count = samples / stride;
  const roots = rootsOfUnity(samples);
  const [path, room] = [samples + 1, count].map((length) => ({
    re: new Float64Array(length),
    im: new Float64Array(length),
  }));
  const batch = Math.ceil(TERMS_A_SLICE / count / Math.min(count, weights.length));
  for (let from = 0; from < stride; from += batch) {
    yield progress(STAGE, from / stride);
    addAlongStride(
      frequencies,
      weights,
      roots,
      from,
      Math.min(stride, from + batch),
      stride,
      room,
      path,
    );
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
  const re = new Float64Array(y.length).fill(muRe);
  const im = new Float64Array(y.length).fill(muIm);
  addMultiple(re, -lambda, y);
  addMultiple(im, lambda / a, z);
  return { re, im };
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
  const ones = new Float64Array(samples + 1).fill(1);
  const columns = [trajectory.y, trajectory.z, phi.re, phi.im].map((column) => column.slice());
  const [y, z, re, im] = columns;
  divide(z, a);
  const [meanY, meanZ, meanRe, meanIm] = columns.map((column) => {
    const mean = dot(column, ones) / ones.length;
    addMultiple(column, -mean, ones);
    return mean;
  });
  const lambda = (dot(z, im) - dot(y, re)) / (dot(y, y) + dot(z, z));
  const scaling = { a, lambda, muRe: meanRe + lambda * meanY, muIm: meanIm - lambda * meanZ };
  const fitted = scaled(scaling, trajectory);
  const residual = new Float64Array(samples + 1);
  distances(phi, fitted, residual);
  return { ...scaling, trajectory, phi, fitted, residual, error: maxAbs(residual) };
}
