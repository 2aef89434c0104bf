/** The typed reaction g, with what the scheme and the energy need to know of it. */
import type { Field } from "../../formula/arithmetic.ts";
import { gaussRule } from "../../numerics/fem/rules.ts";
import { mix } from "../../numerics/krylov/combinations.ts";
import { largestQuotient, stepUp } from "../../numerics/quotients.compiled.ts";
import { linspace } from "../../numerics/sampling.ts";
import type { Space } from "../../numerics/space.ts";
import type { TypedField } from "../../simulation/fields.ts";

export interface Reaction {
  typed: TypedField;
  /** g at each point of the space, into `out`. */
  apply(t: number, u: Float64Array, out: Float64Array): void;
  /** The largest −g′ at those points, where g has the given values. */
  dampingAt(t: number, u: Float64Array, values: Float64Array): number;
  /** The same for |g′|. */
  steepnessAt(t: number, u: Float64Array, values: Float64Array): number;
  /** The stable zeros, ascending. */
  phases: number[];
  /** The largest −g′ and the largest |g′| between the outer phases, or without any on [−1, 1]. */
  damping: number;
  steepness: number;
  /** W, with W′ = −g, and 0 in the deepest well. NaN if g has no value at 0. */
  potential: Field;
  /** The coefficients of W from the constant term up, if it is a polynomial in u alone. */
  potentialTerms?: Float64Array;
  /** The stable zeros of g(u) − slope·u. */
  phasesLess(slope: number): number[];
  dependsOnTime: boolean;
}

/** Phases are looked for up to this size. */
const REACH = 100;
const SAMPLES = linspace(-Math.asinh(REACH), Math.asinh(REACH), 1500).map(Math.sinh);

function stableZeros(g: (u: number) => number): number[] {
  const zeros: number[] = [];
  for (let i = 1; i < SAMPLES.length; i++) {
    let [low, high] = [SAMPLES[i - 1], SAMPLES[i]];
    if (!(g(low) > 0 && g(high) <= 0)) continue;
    for (let n = 0; n < 60; n++) {
      const middle = (low + high) / 2;
      if (g(middle) > 0) low = middle;
      else high = middle;
    }
    zeros.push(Number(high.toFixed(13)) + 0);
  }
  // A periodic reaction has wells without end, of which a run meets the innermost.
  const beyond = (sign: number): number =>
    Math.min(...zeros.map((u) => sign * u).filter((size) => size > 0));
  return zeros.filter((u) => u >= -beyond(-1) && u <= beyond(1));
}

/** ∫₀ᵘ g, by the shortest Gauss rule that agrees with a long one. */
function primitiveOf(g: Field, [x, y]: readonly number[], reach: number): Field {
  const integralBy = (count: number): Field => {
    const rule = gaussRule(count);
    return (px, py, t, u) => {
      let sum = 0;
      for (let q = 0; q < rule.length; q += 3) sum += rule[q + 2] * g(px, py, t, rule[q] * u);
      return u * sum;
    };
  };
  const long = integralBy(24);
  const agrees = (short: Field): boolean =>
    [-1.3, -0.6, 0.4, 1.2].every((share) => {
      const value = long(x, y, 0.7, share * reach);
      return !(Math.abs(short(x, y, 0.7, share * reach) - value) > 1e-12 * (1 + Math.abs(value)));
    });
  return [2, 3, 6, 12].map(integralBy).find(agrees) ?? long;
}

/** Phases and slopes are those at the middle point and t = 0, if the reaction depends on them. */
export function reactionOf(typed: TypedField, points: Space["points"]): Reaction {
  const { at, onArrays, uses } = typed;
  const { length } = points.x;
  const place = [points.x[length >> 1], points.y[length >> 1]];
  const [x, y] = place;
  const [steps, nudged, beside] = [0, 1, 2].map(() => new Float64Array(length));
  const g = (u: number): number => at(x, y, 0, u);
  const phases = stableZeros(g);
  const [least, most] =
    phases.length > 0 ? [Math.min(0, ...phases), Math.max(0, ...phases)] : [-1, 1];
  const step = 1e-5 * Math.max(most - least, 1e-3);
  const slopes = Array.from(
    linspace(least, most, 100),
    (u) => (g(u + step) - g(u - step)) / (2 * step),
  )
    .filter(Number.isFinite)
    .map((slope) => Number(slope.toPrecision(7)));
  const primitive = primitiveOf(at, place, Math.max(1, -least, most));
  const depths = phases.map((u) => primitive(x, y, 0, u)).filter(Number.isFinite);
  const depth = depths.length > 0 ? Math.max(...depths) : 0;

  const terms = typed.polynomial();

  function largestSlope(
    t: number,
    u: Float64Array,
    values: Float64Array,
    isSigned: boolean,
  ): number {
    stepUp(u, steps);
    mix(nudged, 1, u, 1, steps);
    onArrays({ ...points, t, u: nudged }, beside);
    return largestQuotient(steps, values, beside, isSigned);
  }

  return {
    typed,
    apply: (t, u, out) => onArrays({ ...points, t, u }, out),
    dampingAt: (t, u, values) => largestSlope(t, u, values, true),
    steepnessAt: (t, u, values) => largestSlope(t, u, values, false),
    phases,
    damping: Math.max(0, ...slopes.map((slope) => -slope)),
    steepness: Math.max(0, ...slopes.map(Math.abs)),
    potential: Number.isFinite(g(0))
      ? (px, py, t, u) => depth - primitive(px, py, t, u)
      : () => NaN,
    potentialTerms: terms && Float64Array.of(depth, ...terms.map((term, k) => -term / (k + 1))),
    phasesLess: (slope) => stableZeros((u) => g(u) - slope * u),
    dependsOnTime: uses.has("t"),
  };
}
