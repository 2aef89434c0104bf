/** Ranges of values, and the search for a narrow feature that samples have missed. */

export type Range = readonly [number, number];

export type Box = Readonly<Record<"x" | "y" | "t" | "u", Range>>;

/** A range that holds all of a function's values over a box. It may be wider than they are. */
export type Enclosure = (box: Box) => Range;

export const ZERO: Range = [0, 0];

/** A function of one or two coordinates, with its enclosure over a rectangle. On a line, y is 0. */
export interface Enclosed {
  at(x: number, y: number): number;
  over(x: Range, y: Range): Range;
  /** Whether the enclosure is sure to hold every value, and is not only sampled. */
  isSure?: boolean;
}

/** A function on the line at many places at once. Ranges are given by their two ends in turn, and a single one stands for all. */
export interface OnArrays {
  at(x: Float64Array): Float64Array;
  over(ranges: Float64Array): Float64Array;
}

/** A triangle as x and y of each corner in turn, or a segment as its two ends. */
export type Simplex = readonly number[];

/** Enough to follow a feature down to 10⁻¹³ of a segment or 10⁻⁶ of a triangle, with some wrong turns. */
const MOST_VISITS = 240;
/** Keeps a jump that runs along an edge out of the box. */
export const INSET = 1e-9;

function extentOf(a: number, b: number, c: number): Range {
  const low = Math.min(a, b, c);
  const high = Math.max(a, b, c);
  return [low + INSET * (high - low), high - INSET * (high - low)];
}

function partsOf(simplex: Simplex): Simplex[] {
  if (simplex.length === 2) {
    const middle = (simplex[0] + simplex[1]) / 2;
    return [simplex.with(1, middle), simplex.with(0, middle)];
  }
  const [ax, ay, bx, by, cx, cy] = simplex;
  const [px, py, qx, qy, rx, ry] = [ax + bx, ay + by, bx + cx, by + cy, cx + ax, cy + ay].map(
    (sum) => sum / 2,
  );
  return [
    [ax, ay, px, py, rx, ry],
    [bx, by, qx, qy, px, py],
    [cx, cy, rx, ry, qx, qy],
    [px, py, qx, qy, rx, ry],
  ];
}

function excessOf({ over }: Enclosed, s: Simplex, allowed: Range): number {
  const range =
    s.length === 2
      ? over(extentOf(s[0], s[1], s[1]), ZERO)
      : over(extentOf(s[0], s[2], s[4]), extentOf(s[1], s[3], s[5]));
  return Math.max(allowed[0] - range[0], range[1] - allowed[1]);
}

/**
 * An enclosure that is merely too wide halves with its part, whereas a true feature keeps its height. So a part
 * whose excess over the allowed range has about halved is dropped.
 */
export function isWorthFollowing(excess: number, before: number): boolean {
  return excess > 0 && !(excess > 0.1 * before && excess < 0.7 * before);
}

/** A point of the simplex at which f leaves the allowed range, if the search finds one. It follows the parts whose enclosure leaves that range. */
export function outlierIn(
  f: Enclosed,
  simplex: Simplex,
  allowed: Range,
): [number, number] | undefined {
  const first = excessOf(f, simplex, allowed);
  if (!(first > 0)) return undefined;
  const open = [{ part: simplex, excess: first }];
  for (let visits = 0, next = open.pop(); next && visits < MOST_VISITS; next = open.pop()) {
    const { part: s, excess: before } = next;
    const [x, y] =
      s.length === 2
        ? [(s[0] + s[1]) / 2, 0]
        : [(s[0] + s[2] + s[4]) / 3, (s[1] + s[3] + s[5]) / 3];
    const value = f.at(x, y);
    if (value < allowed[0] || value > allowed[1]) return [x, y];
    const parts = partsOf(s).map((part) => ({ part, excess: excessOf(f, part, allowed) }));
    visits += parts.length;
    const kept = parts.filter(({ excess }) => isWorthFollowing(excess, before));
    open.push(...kept.sort((a, b) => a.excess - b.excess || 0));
  }
  return undefined;
}
