/** The loops of `dissection.ts`. */
import { toInt, type Fixed, type Int, type Scratch } from "../compiled/subset.ts";
import type { Pattern } from "./matrix.ts";

/** Empirical: parts this small gain nothing from another cut. */
const LEAF = 8;
/** Neither side of a cut is smaller than this share, which bounds the depth. */
const LEAST_SHARE = 0.2;
/** A sort takes three passes, each by so many bits of its keys. */
const DIGIT = 10;

/** A part is a range of places, which holds the same unknowns in each direction's list. */
export interface Dissection {
  /** The unknowns in the order of each of four directions, one list after another. */
  lists: Int32Array;
  /** Each unknown's place in each of the four lists, or −1 once it is in a separator. */
  places: Int32Array;
  /** The first place and the end of each part that waits to be cut. */
  waiting: Int32Array;
}

/** Each has an entry for each unknown, and `reach` four: the last place of its neighbours in each list. */
export interface Workspace {
  reach: Int32Array;
  closing: Int32Array;
  sides: Int32Array;
  spare: Int32Array;
}

/** One pass of a radix sort, from `given` to `sorted`. */
function sortByDigit(
  keys: Int32Array,
  shift: Int,
  given: Int32Array,
  sorted: Int32Array,
  counts: Int32Array,
): void {
  const mask = (1 << DIGIT) - 1;
  for (let digit = 0; digit <= mask + 1; digit++) counts[digit] = 0;
  for (let i = 0; i < keys.length; i++) counts[((keys[i] >> shift) & mask) + 1] += 1;
  for (let digit = 0; digit < mask; digit++) counts[digit + 1] += counts[digit];
  for (let at = 0; at < keys.length; at++) {
    const digit = (keys[given[at]] >> shift) & mask;
    sorted[counts[digit]] = given[at];
    counts[digit] += 1;
  }
}

/** Fills list d with the unknowns along the direction (cos, sin). `reach` needs 1025 entries or more. */
export function sortAlong(
  points: Readonly<Float64Array>,
  cos: number,
  sin: number,
  d: Int,
  { lists, places }: Dissection,
  { reach: counts, closing: keys, sides, spare }: Scratch<Workspace>,
): void {
  const size = keys.length;
  let low: number = Infinity;
  let high: number = -Infinity;
  for (let i = 0; i < size; i++) {
    const along = cos * points[2 * i] + sin * points[2 * i + 1];
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  const largest: Int = (1 << (3 * DIGIT)) - 1;
  const scale: number = high > low ? largest / (high - low) : 0;
  for (let i = 0; i < size; i++) {
    keys[i] = toInt((cos * points[2 * i] + sin * points[2 * i + 1] - low) * scale);
    spare[i] = i;
  }
  sortByDigit(keys, 0, spare, sides, counts);
  sortByDigit(keys, DIGIT, sides, spare, counts);
  sortByDigit(keys, 2 * DIGIT, spare, sides, counts);
  for (let at = 0; at < size; at++) {
    lists[d * size + at] = sides[at];
    places[4 * sides[at] + d] = at;
  }
}

function larger(a: Int, b: Int): Int {
  return a > b ? a : b;
}

function measureReach(
  { starts, columns }: Pattern,
  { lists, places }: Dissection,
  reach: Int32Array,
  from: Int,
  to: Int,
): void {
  for (let at = from; at < to; at++) {
    const i = lists[at];
    let r0 = 0;
    let r1 = 0;
    let r2 = 0;
    let r3 = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const j = 4 * columns[k];
      r0 = larger(r0, places[j]);
      r1 = larger(r1, places[j + 1]);
      r2 = larger(r2, places[j + 2]);
      r3 = larger(r3, places[j + 3]);
    }
    reach[4 * i] = r0;
    reach[4 * i + 1] = r1;
    reach[4 * i + 2] = r2;
    reach[4 * i + 3] = r3;
  }
}

/**
 * Labels each unknown 0 (left), 1 (right) or 2 (separator), by the cheapest cut. Puts the two sides among
 * the waiting parts from entry `top` on, the right one first.
 */
function cut(
  { lists, waiting }: Dissection,
  { reach, closing, sides }: Workspace,
  from: Int,
  to: Int,
  top: Int,
): void {
  const size = sides.length;
  const margin = toInt(Math.ceil(LEAST_SHARE * (to - from)));
  let best: number = Infinity;
  let direction = 0;
  let place = from + margin;
  let room = 0;
  for (let d = 0; d < 4; d++) {
    for (let at = from; at < to; at++) closing[at] = 0;
    let inner = 0;
    for (let next = from + 1; next <= to - margin; next++) {
      closing[reach[4 * lists[d * size + next - 1] + d]] += 1;
      inner += closing[next - 1];
      // A left side of whole panels keeps any panel from joining two independent parts.
      const left = inner & ~3;
      if (left === 0 || next < from + margin) continue;
      const separator: number = next - from - left;
      const price = (separator + 0.5) / left / (to - next);
      if (price >= best) continue;
      best = price;
      direction = d;
      place = next;
      room = left;
    }
  }
  waiting[top] = from + room;
  waiting[top + 1] = from + room + to - place;
  waiting[top + 2] = from;
  waiting[top + 3] = from + room;
  for (let at = from; at < to; at++) {
    const i = lists[direction * size + at];
    sides[i] = at >= place ? 1 : reach[4 * i + direction] < place && room-- > 0 ? 0 : 2;
  }
}

/** Sorts the part by side in one direction's list, and keeps the order within each side. */
function regroup(
  { lists, places, waiting }: Dissection,
  { sides, spare }: Workspace,
  d: Int,
  from: Int,
  to: Int,
  top: Int,
): void {
  const first = d * sides.length;
  let left = from;
  let right = waiting[top];
  let separator = waiting[top + 1];
  for (let at = from; at < to; at++) spare[at] = lists[first + at];
  for (let at = from; at < to; at++) {
    const i = spare[at];
    const side = sides[i];
    const place = side === 0 ? left++ : side === 1 ? right++ : separator++;
    lists[first + place] = i;
    places[4 * i + d] = side === 2 ? -1 : place;
  }
}

/** Cuts the last of the `count` waiting parts, and so on, until about `most` unknowns are sorted. Returns how many then wait. */
export function cutParts(
  graph: Fixed<Pattern>,
  dissection: Dissection,
  workspace: Scratch<Workspace>,
  count: Int,
  most: Int,
): Int {
  let top = 2 * count;
  for (let work = 0; top > 0 && work < most;) {
    top -= 2;
    const from = dissection.waiting[top];
    const to = dissection.waiting[top + 1];
    if (to - from <= LEAF) continue;
    work += to - from;
    measureReach(graph, dissection, workspace.reach, from, to);
    cut(dissection, workspace, from, to, top);
    for (let d = 0; d < 4; d++) regroup(dissection, workspace, d, from, to, top);
    top += 4;
  }
  return top >> 1;
}
