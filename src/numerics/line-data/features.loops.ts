/** The passes of `features.ts`, `survey.ts` and `tail.ts` over many samples. */
import type { Int } from "../compiled/subset.ts";
import { isWorthFollowing } from "../ranges.ts";

/**
 * For each block of so many gaps: its ends, drawn in by a share of its width, and the range of its samples, widened
 * by `margin` and a twentieth of itself.
 */
export function describeBlocks(
  x: Readonly<Float64Array>,
  values: Readonly<Float64Array>,
  gaps: Int,
  inset: number,
  margin: number,
  ends: Float64Array,
  allowed: Float64Array,
): void {
  for (let k = 0, first = 0; k < ends.length; k += 2, first += gaps) {
    let low = values[first];
    let high = low;
    for (let i = first + 1; i <= first + gaps; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    const slack = margin + (high - low) / 20;
    allowed[k] = low - slack;
    allowed[k + 1] = high + slack;
    const width = x[first + gaps] - x[first];
    ends[k] = x[first] + inset * width;
    ends[k + 1] = x[first + gaps] - inset * width;
  }
}

/** Lists each i at which a value differs from the one before by more than `height`, as far as there is room, and counts them. */
export function findSteps(values: Readonly<Float64Array>, height: number, found: Int32Array): Int {
  let count = 0;
  for (let i = 1; i < values.length && count < found.length; i++)
    if (Math.abs(values[i] - values[i - 1]) > height) found[count++] = i;
  return count;
}

/** Lists the peaks and dips that stand out by more than `height`, and counts them. */
export function findTurns(values: Readonly<Float64Array>, height: number, found: Int32Array): Int {
  let count = 0;
  for (let i = 1, best = 0, direction = 0; i < values.length; i++) {
    const change = values[i] - values[best];
    if (direction * change > 0) best = i;
    else if (Math.abs(change) > height) {
      if (direction !== 0) found[count++] = best;
      best = i;
      direction = change > 0 ? 1 : -1;
    }
  }
  return count;
}

/** The first index, or with a `step` of −1 the last, whose value is further than `distance` from `level`. −1 if there is none. */
export function findDeparture(
  values: Readonly<Float64Array>,
  level: number,
  distance: number,
  step: Int,
): Int {
  for (let i = step > 0 ? 0 : values.length - 1; i >= 0 && i < values.length; i += step)
    if (Math.abs(values[i] - level) > distance) return i;
  return -1;
}

/** Steps of 0.002 in asinh x out to about 1000, and of 0.02 beyond. */
export function fillDistances(out: Float64Array): void {
  for (let i = 0; i < out.length; i++)
    out[i] = Math.sinh(i <= 3800 ? 0.002 * i : 7.6 + 0.02 * (i - 3800));
}

/** The middle of each block, and its left and right half. */
export function halveBlocks(
  x: Readonly<Float64Array>,
  gaps: Int,
  inset: number,
  middles: Float64Array,
  left: Float64Array,
  right: Float64Array,
): void {
  for (let k = 0; k < middles.length; k++) {
    const from = x[k * gaps];
    const to = x[(k + 1) * gaps];
    const middle = (from + to) / 2;
    middles[k] = middle;
    left[2 * k] = from + inset * (middle - from);
    left[2 * k + 1] = middle - inset * (middle - from);
    right[2 * k] = middle + inset * (to - middle);
    right[2 * k + 1] = to - inset * (to - middle);
  }
}

function excessAt(ranges: Float64Array, allowed: Float64Array, k: Int): number {
  const own = ranges.length > 2 ? k : 0;
  return Math.max(allowed[k] - ranges[own], ranges[own + 1] - allowed[k + 1]);
}

/** Lists the blocks in which `outlierIn` would find a point or go beyond its first halving, and counts them. */
export function findSuspects(
  allowed: Readonly<Float64Array>,
  whole: Readonly<Float64Array>,
  left: Readonly<Float64Array>,
  right: Readonly<Float64Array>,
  middles: Readonly<Float64Array>,
  found: Int32Array,
): Int {
  let count = 0;
  for (let block = 0, k = 0; block < middles.length; block++, k += 2) {
    const excess = excessAt(whole, allowed, k);
    const isWithin = middles[block] >= allowed[k] && middles[block] <= allowed[k + 1];
    if (
      excess > 0 &&
      (!isWithin ||
        isWorthFollowing(excessAt(left, allowed, k), excess) ||
        isWorthFollowing(excessAt(right, allowed, k), excess))
    )
      found[count++] = block;
  }
  return count;
}
