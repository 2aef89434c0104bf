/** The narrow features of a function on the line, which its regular samples may have missed. */
import { INSET, outlierIn, type OnArrays, type Range } from "../ranges.ts";
import { extremesOf } from "../statistics.ts";
import {
  describeBlocks,
  findSteps,
  findSuspects,
  findTurns,
  halveBlocks,
} from "./features.compiled.ts";

/** A function's values at ascending points. */
export interface Samples {
  x: Float64Array;
  values: Float64Array;
}

/** So many gaps between samples are searched as one. */
const BLOCK = 8;
/** A feature counts if it stands out by this share of the function's range, and by a twentieth of its block's. */
const LEAST_HEIGHT = 1e-6;
const MOST_FEATURES = 12;
const MOST_JUMPS = 64;
/** The points around a feature lie at distances that shrink by this factor, so that any width is resolved. */
const GRADING = 2 ** (-1 / 8);

/** Where f is farthest from `level`, found by steps that shrink from `reach`. */
function summit(f: (x: number) => number, start: number, level: number, reach: number): number {
  let [best, height] = [start, Math.abs(f(start) - level)];
  for (let step = reach; step > 1e-9 * reach; step *= 0.8) {
    for (const x of [best - step, best + step]) {
      const there = Math.abs(f(x) - level);
      if (there > height) [best, height] = [x, there];
    }
  }
  return best;
}

/** A function on the line, with its enclosure. */
export interface EnclosedOnLine {
  at(x: number): number;
  over(x: Range): Range;
  onArrays: OnArrays;
}

/** The blocks that may hide a feature, by the first step of the search on all of them at once, and the range that each allows. */
function suspectBlocks(
  { at, over }: OnArrays,
  { x, values }: Samples,
): { blocks: Int32Array; allowed: Float64Array } {
  const [least, most] = extremesOf(values);
  const margin = LEAST_HEIGHT * (most - least) + 1e-12 * Math.max(-least, most);
  const count = Math.floor((x.length - 1) / BLOCK);
  const [ends, allowed, left, right, middles] = [2, 2, 2, 2, 1].map(
    (each) => new Float64Array(each * count),
  );
  describeBlocks(x, values, BLOCK, INSET, margin, ends, allowed);
  halveBlocks(x, BLOCK, INSET, middles, left, right);
  const blocks = new Int32Array(count);
  return {
    blocks: blocks.subarray(
      0,
      findSuspects(allowed, over(ends), over(left), over(right), at(middles), blocks),
    ),
    allowed,
  };
}

/** Points that resolve the bumps and dips between the samples. */
export function pointsAroundHidden(f: EnclosedOnLine, samples: Samples): number[] {
  const { x } = samples;
  const { blocks, allowed } = suspectBlocks(f.onArrays, samples);
  const points: number[] = [];
  // From the middle outwards, so that the nearest features are kept if there are many.
  blocks.sort((a, b) => Math.abs(a * BLOCK - x.length / 2) - Math.abs(b * BLOCK - x.length / 2));
  for (let k = 0, found = 0; k < blocks.length && found < MOST_FEATURES; k++) {
    const [first, last] = [blocks[k] * BLOCK, (blocks[k] + 1) * BLOCK];
    const [low, high] = allowed.subarray(2 * blocks[k]);
    const [hidden] = outlierIn(f, [x[first], x[last]], [low, high]) ?? [];
    if (hidden === undefined) continue;
    found++;
    const reach = x[last] - x[first];
    const peak = summit(f.at, hidden, (low + high) / 2, reach / BLOCK / 2);
    points.push(peak);
    for (let distance = reach; distance > 1e-9 * reach; distance *= GRADING)
      points.push(peak - distance, peak + distance);
  }
  return points;
}

/** A point on each side of every jump between two samples, found by bisection. */
export function pointsAtJumps(f: (x: number) => number, { x, values }: Samples): number[] {
  const [least, most] = extremesOf(values);
  const height = (most - least) / 20;
  const points: number[] = [];
  const steps = new Int32Array(MOST_JUMPS);
  for (const i of steps.subarray(0, findSteps(values, height, steps))) {
    let [low, high, left, right] = [x[i - 1], x[i], values[i - 1], values[i]];
    for (let halvings = 0; halvings < 40 && Math.abs(right - left) > height; halvings++) {
      const [middle, value] = [(low + high) / 2, f((low + high) / 2)];
      if (Math.abs(value - left) > Math.abs(right - value)) [high, right] = [middle, value];
      else [low, left] = [middle, value];
    }
    if (Math.abs(right - left) > height) points.push(low, high);
  }
  return points;
}

/** The places of the peaks and dips: at most 32 of the large ones and 32 of all, spread evenly. */
export function extremaOf(samples: Samples, range: number): number[] {
  return [
    ...new Set(
      [range / 100, 10 * LEAST_HEIGHT * range].flatMap((height) => standingOut(samples, height)),
    ),
  ];
}

function standingOut({ x, values }: Samples, height: number): number[] {
  const turns = new Int32Array(x.length);
  const places = Array.from(turns.subarray(0, findTurns(values, height, turns)), (i) => x[i]);
  return places.filter((_, i) => i % Math.ceil(places.length / 32) === 0);
}

/** Where the function is steepest, and over what width it would cross its range at that slope. */
export function steepestOf({ x, values }: Samples, range: number): { x: number; width: number } {
  let steepest = { x: 0, width: Infinity };
  for (let i = 1; i < x.length; i++) {
    const rise = Math.abs(values[i] - values[i - 1]);
    const width = (range * (x[i] - x[i - 1])) / rise;
    if (rise > 1e-9 * range && width < steepest.width) steepest = { x: x[i], width };
  }
  return steepest;
}

/** The shortest decimal within this distance of a value. */
export function roundedWithin(value: number, distance: number, leastDigits = 1): number {
  if (Math.abs(value) <= distance) return 0;
  for (let digits = leastDigits; digits < 16; digits++)
    if (Math.abs(Number(value.toPrecision(digits)) - value) <= distance)
      return Number(value.toPrecision(digits));
  return value;
}
