import { findDeparture } from "./features.compiled.ts";

/** How a function approaches its limit at one end of the line. */
export interface Tail {
  limit: number;
  /** The distance from the limit falls like |x|^−power: Infinity if faster, NaN if unclear. */
  power: number;
  /** It falls like exp(−rate·|x|): Infinity if faster, NaN if slower or unclear. */
  rate: number;
}

/** One figure from two successive estimates of it: Infinity if they rise, NaN if they fall. */
function settled(earlier: number, later: number): number {
  if (Math.abs(later - earlier) <= 0.02 * earlier) return Number(later.toPrecision(3));
  return later > earlier ? Infinity : NaN;
}

/** The tail of a function of this range, from its values at distances that ascend to 10¹⁵. */
export function tailOf(distances: Float64Array, values: Float64Array, range: number): Tail {
  const last = values.length - 1;
  const isDecaying = Math.abs(values[last]) < 0.9 * Math.abs(values[last - 200]);
  const limit = isDecaying || Math.abs(values[last]) < 1e-14 * range ? 0 : values[last];
  const gap = (i: number): number => Math.abs(values[i] - limit);

  /** The slope of −ln(gap) against `measure` of the distance, between two samples. */
  const slope = (i: number, j: number, measure: (x: number) => number): number =>
    gap(j) === 0
      ? Infinity
      : Math.log(gap(i) / gap(j)) / (measure(distances[j]) - measure(distances[i]));
  const lastAbove = (share: number): number => findDeparture(values, limit, share * range, -1);
  const atLeast = (distance: number): number =>
    findDeparture(distances, 0, distance * (1 - Number.EPSILON), 1);

  const start = 100 * Math.max(1, distances[lastAbove(0.1)] ?? 1);
  const [a, b, c] = [start, 4 * start, 16 * start].map(atLeast);
  const isGone = gap(c) === 0 || gap(c) < 1e-60 * range;
  const power =
    c < 0 ? NaN : isGone ? Infinity : settled(slope(a, b, Math.log), slope(b, c, Math.log));
  if (power !== Infinity) return { limit, power, rate: NaN };

  const [i, j, k] = [1e-5, 1e-8, 1e-11].map(lastAbove);
  const rate = i === j || j === k ? Infinity : settled(slope(i, j, Number), slope(j, k, Number));
  return { limit, power, rate };
}
