/** What a typed function looks like over the whole line, found by sampling it from 10⁻³ to 10¹⁵. */
import { addMultiple } from "../krylov/combinations.ts";
import { tabulate } from "../sampling.ts";
import { extremesOf, maxAbs } from "../statistics.ts";
import { fillDistances, findDeparture } from "./features.compiled.ts";
import {
  extremaOf,
  pointsAroundHidden,
  pointsAtJumps,
  roundedWithin,
  type EnclosedOnLine,
  type Samples,
} from "./features.ts";
import { tailOf, type Tail } from "./tail.ts";

export type LineFunction = (x: number) => number;

export interface Survey {
  /** The function, with its removable gaps filled, and held at its limit where it overflows. */
  at: LineFunction;
  left: Tail;
  right: Tail;
  least: number;
  most: number;
  /** Where it first leaves its left limit and last differs from its right, by a tenth of its range. */
  from: number;
  to: number;
  /** The point about which it was sampled: 0, unless all its features lie far from there. */
  origin: number;
  samples: Samples;
  /** Those of the samples' points that were added around narrow features and jumps. */
  added: number[];
  /** The places of its peaks and dips. */
  extrema: number[];
}

/** Why a function is no use on the whole line, in words that follow its name. */
export class UnfitFunction extends Error {}

export class NotFinite extends UnfitFunction {
  readonly x: number;

  constructor(x: number) {
    super(`is not finite at x = ${Number(x.toPrecision(6))}`);
    this.x = x;
  }
}

/** How many distances from the origin are sampled on each side. The last is about 10¹⁵. */
const COUNT = 5182;
/** Where people put poles. */
const ROUND_POINTS = tabulate(801, (i) => (i - 400) / 20);

/** The limit at an isolated point where f is undefined, as sin(x)/x is at 0. */
function acrossGap(f: LineFunction, x: number): number {
  const step = 1e-6 * Math.max(1, Math.abs(x));
  const [near, far] = [step, 10 * step].map((h) => [f(x - h), f(x + h)]);
  const isBounded = near.every(
    (value, i) => Math.abs(value - far[i]) <= 1e-3 * (1 + Math.abs(far[i])),
  );
  if (!isBounded) throw new NotFinite(x);
  return (near[0] + near[1]) / 2;
}

/** With an enclosure, a function has its narrow features found too. */
type Given = Pick<EnclosedOnLine, "at"> | EnclosedOnLine;

/** The values along one side. `reach` is where overflow begins, as in eˣ/(1 + eˣ), once f has settled. */
function alongSide(
  given: Given,
  distances: Float64Array,
  origin: number,
  sign: number,
): { x: Float64Array; values: Float64Array; reach: number } {
  const f = given.at;
  const side = sign > 0 ? "+∞" : "−∞";
  const x = new Float64Array(COUNT).fill(origin);
  addMultiple(x, sign, distances);
  const values = "onArrays" in given ? given.onArrays.at(x) : x.map((place) => f(place));
  const isTame = maxAbs(values) <= 1e100;
  for (let i = 0; i < COUNT && !isTame; i++) {
    if (Math.abs(values[i]) > 1e100 && Math.abs(values[i - 1]) > 1e30) {
      throw new UnfitFunction(`grows without bound as x → ${side}`);
    }
    if (Number.isFinite(values[i])) continue;
    const hasSettled =
      distances[i] > 5 &&
      Math.abs(values[i - 1] - values[i - 40]) < 1e-12 &&
      Math.abs(values[i - 1] - values[i - 20]) < 1e-12;
    if (hasSettled && Number.isNaN(values[i])) {
      return { x, values: values.fill(values[i - 1], i), reach: distances[i - 1] };
    }
    values[i] = acrossGap(f, x[i]);
  }

  const far = values.subarray(-230);
  const [first, last] = [far[0], far[far.length - 1]];
  const size = maxAbs(values);
  const spread = Math.max(...far) - Math.min(...far);
  const growsOutward =
    Math.max(...far.map(Math.abs)) > 1.05 * Math.max(...values.subarray(-460, -230).map(Math.abs));
  if (spread > 1e-3 * size && growsOutward)
    throw new UnfitFunction(`grows without bound as x → ${side}`);
  if (spread - Math.abs(last - first) > 1e-3 * size)
    throw new UnfitFunction(`has no limit as x → ${side}`);
  return { x, values, reach: Infinity };
}

function surveyAbout(given: Given, origin: number): Survey {
  const [f, distances] = [given.at, new Float64Array(COUNT)];
  fillDistances(distances);
  const [right, left] = [1, -1].map((sign) => alongSide(given, distances, origin, sign));
  const at: LineFunction = (x) => {
    const value = f(Math.max(origin - left.reach, Math.min(origin + right.reach, x)));
    return Number.isFinite(value) ? value : acrossGap(f, x);
  };
  if (!("onArrays" in given && maxAbs(given.onArrays.at(ROUND_POINTS)) < Infinity))
    ROUND_POINTS.forEach(at);

  const joined = (part: keyof Samples): Float64Array => {
    const both = new Float64Array(2 * COUNT);
    both.set(left[part].toReversed());
    both.set(right[part], COUNT);
    return both;
  };
  const regular = { x: joined("x"), values: joined("values") };
  const including = (points: number[]): Samples => {
    const x = Float64Array.from([...regular.x, ...points]).sort();
    return { x, values: x.map(at) };
  };
  const hidden = "over" in given ? pointsAroundHidden({ ...given, at }, regular) : [];
  const added = [...hidden, ...pointsAtJumps(at, hidden.length > 0 ? including(hidden) : regular)];
  const { x, values } = added.length > 0 ? including(added) : regular;
  const [least, most] = extremesOf(values);
  const [leftTail, rightTail] = [left, right].map((side) =>
    tailOf(distances, side.values, most - least),
  );
  const [from = 0, to = 0] = [
    x[findDeparture(values, leftTail.limit, (most - least) / 10, 1)],
    x[findDeparture(values, rightTail.limit, (most - least) / 10, -1)],
  ];
  return {
    at,
    left: leftTail,
    right: rightTail,
    least,
    most,
    from: Math.min(from, to),
    to: Math.max(from, to),
    origin,
    samples: { x, values },
    added,
    extrema: extremaOf({ x, values }, most - least),
  };
}

/**
 * Throws UnfitFunction unless f is finite everywhere and has a limit on both sides.
 * Samples thin out with distance, so a function that is narrow
 * beside its distance from 0 is sampled again about its middle.
 */
export function survey(f: Given): Survey {
  let found = surveyAbout(f, 0);
  for (let tries = 0; tries < 8; tries++) {
    const [middle, width] = [(found.from + found.to) / 2, Math.max(1, found.to - found.from)];
    if (Math.abs(middle - found.origin) < 10 * width || Math.abs(middle) > 1e9) break;
    found = surveyAbout(f, roundedWithin(middle, width / 4));
  }
  return found;
}
