/** The law of a free walker's distance from its start, found from the moments M(q) = E|X|^q at q = iω. */
import { fft } from "../fourier/fft.ts";
import { LogProduct } from "../green/log-product.ts";
import { skewAngle } from "../random/stable.ts";
import { mittagLefflerOf } from "../special/mittag-leffler.ts";
import type { Walk } from "./walk.ts";

/** The distance in the plane, or the first coordinate where that is positive, or where it is negative. */
export type Reach = "radius" | "right" | "left";

/** The chance that a walker has that reach, and is within this distance. */
export type DistanceLaw = (distance: number) => number;

/** The grid in ln ξ on which a tempered walk's characteristic function is sampled. */
const [NODES, SPACING] = [4096, 0.06];
const STEP = (2 * Math.PI) / (NODES * SPACING);
/** Moments below this are left out. If so many are not enough, the law is too narrow for the method. */
const [NEGLIGIBLE, MOST_MOMENTS] = [1e-10, 40_000];

/**
 * Gil-Pelaez's inversion by the midpoint rule. `terms` holds M(iω)·e^(−iω·centre) at ω = (k + ½)·step, as real
 * and imaginary parts, and the law must lie within π/step of `centre` on a logarithmic scale.
 */
function inverted(terms: number[], step: number, mass: number, centre: number): DistanceLaw {
  return (distance) => {
    const angle = step * (Math.log(distance) - centre);
    if (!(Math.abs(angle) < Math.PI)) return angle > 0 ? mass : 0;
    const [turnRe, turnIm] = [Math.cos(angle), -Math.sin(angle)];
    let [re, im, sum] = [Math.cos(angle / 2), -Math.sin(angle / 2), 0];
    for (let k = 0; k < terms.length; k += 2) {
      sum += (terms[k] * im + terms[k + 1] * re) / (k + 1);
      const next = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = next;
    }
    return Math.max(0, Math.min(mass, mass / 2 - (2 * sum) / Math.PI));
  };
}

/** The share of M(iω) that the geometry gives. On the line, `positive` is the chance of being on that side. */
function geometricFactor(reach: Reach, positive: number, omega: number): LogProduct {
  const factor = new LogProduct();
  if (reach === "radius") {
    factor.phase = omega * Math.LN2;
    factor.timesGamma(1, omega / 2, 1);
    factor.timesGamma(1, -omega / 2, -1);
  } else {
    factor.timesSine(0, Math.PI * positive * omega, 1);
    factor.timesSine(0, Math.PI * omega, -1);
    factor.timesGamma(1, -omega, -1);
  }
  return factor;
}

/** Without tempering the moments are products of gamma functions, and time only changes the scale. */
function selfSimilar(walk: Walk, reach: Reach): ((t: number) => DistanceLaw) | undefined {
  const { beta, skew } = walk;
  const alpha = 2 * walk.s;
  const B = skewAngle(alpha, reach === "left" ? -skew : skew);
  const mass = reach === "radius" ? 1 : 0.5 + B / (Math.PI * alpha);
  if (mass < NEGLIGIBLE) return () => () => 0;
  const step = 0.12 * Math.min(1, alpha);
  const terms: number[] = [];
  for (let k = 0, size = 1; size > NEGLIGIBLE; k++) {
    if (k === MOST_MOMENTS) return undefined;
    const omega = (k + 0.5) * step;
    const moment = geometricFactor(reach, mass, omega);
    moment.timesGamma(1, -omega / alpha, 1);
    moment.timesGamma(1, omega / alpha, 1);
    moment.timesGamma(1, (beta * omega) / alpha, -1);
    size = Math.exp(moment.logModulus);
    terms.push(size * Math.cos(moment.phase), size * Math.sin(moment.phase));
  }
  return (t) => inverted(terms, step, mass, (beta * Math.log(t) - Math.log(Math.cos(B))) / alpha);
}

/** With tempering, the moments are the Fourier transform of −dφ/d ln ξ, for the characteristic function φ. */
function ofTempered({ s, beta, tempering }: Walk, reach: Reach): (t: number) => DistanceLaw {
  const decay = mittagLefflerOf(beta, 1);
  const factors = Array.from({ length: NODES / 2 }, (_, k) =>
    geometricFactor(reach, 0.5, (k + 0.5) * STEP),
  );
  const logRate = Math.log(tempering);
  function symbol(logXi: number): number {
    const logRatio = 2 * (logXi - logRate);
    if (logRatio > 600) return Math.exp(2 * s * logXi) - Math.exp(2 * s * logRate);
    return Math.exp(2 * s * logRate) * Math.expm1(s * Math.log1p(Math.exp(logRatio)));
  }
  const [falls, transform] = [0, 1].map(() => new Float64Array(2 * NODES));
  const mass = reach === "radius" ? 1 : 0.5;
  return (t) => {
    const time = t ** beta;
    let first = -Math.log(time) / (2 * s);
    while (time * symbol(first) < 1) first++;
    while (time * symbol(first) > 1e-7) first--;
    let before = 1;
    for (let j = 0; j < NODES; j++) {
      const after = before < 1e-13 ? 0 : decay(time * symbol(first + (j + 0.5) * SPACING));
      falls[2 * j] = (before - after) * Math.cos((Math.PI * j) / NODES);
      falls[2 * j + 1] = (after - before) * Math.sin((Math.PI * j) / NODES);
      before = after;
    }
    fft(falls, transform);
    // The distances that the grid sees lie between e^−first and e^(−first − NODES·SPACING).
    const offset = 5 - (NODES * SPACING) / 2;
    const terms = factors.flatMap(({ logModulus, phase }, k) => {
      const half = ((k + 0.5) * STEP * SPACING) / 2;
      const size = (Math.exp(logModulus) * half) / Math.sin(half);
      const angle = phase - (k + 0.5) * STEP * offset;
      const [re, im] = [size * Math.cos(angle), size * Math.sin(angle)];
      const [a, b] = [transform[2 * k], transform[2 * k + 1]];
      return [a * re - b * im, a * im + b * re];
    });
    const seen = inverted(terms, STEP, mass * (1 - before), offset - first);
    return (distance) => (distance > 0 ? mass * before + seen(distance) : 0);
  };
}

/** The law at each time t > 0. Undefined for a skewed walk with s so near 1/2 that it is all but a drift. */
export function distanceLawOf(walk: Walk, reach: Reach): ((t: number) => DistanceLaw) | undefined {
  return walk.tempering > 0 ? ofTempered(walk, reach) : selfSimilar(walk, reach);
}
