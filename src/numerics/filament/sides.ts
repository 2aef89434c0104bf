/** A polygon in space, as its sides. It is light: the page checks corners with it. */
import { distance, inner, plus, times, unit, type Vector } from "./vector.ts";

export interface Side {
  start: Vector;
  /** The number of that corner in the list, from 1. */
  corner: number;
  /** The arc length at its start. */
  s: number;
  length: number;
  T: Vector;
}

/** The sides from each corner to the next, and if it `isClosed` back to the first. Corners that coincide count as one. */
export function sidesOf(corners: readonly (readonly number[])[], isClosed: boolean): Side[] {
  const points = [...corners, ...(isClosed ? [corners[0]] : [])] as Vector[];
  const size = Math.max(...points.map((point) => distance(point, points[0])));
  const sides: Side[] = [];
  for (let k = 0, s = 0; k + 1 < points.length; k++) {
    const length = distance(points[k], points[k + 1]);
    if (length <= 1e-12 * size) continue;
    const T = unit(plus(points[k + 1], points[k], -1));
    sides.push({ start: points[k], corner: k + 1, s, length, T });
    s += length;
  }
  return sides;
}

export function lengthOf(sides: readonly Side[]): number {
  return sides.reduce((sum, { length }) => sum + length, 0);
}

/** The angle by which the polygon turns at the start of side k. */
export function turnAt(sides: readonly Side[], k: number): number {
  const [before, T] = [(sides.at(k - 1) as Side).T, sides[k].T];
  const along = inner(before, T);
  return Math.atan2(distance(T, times(along, before)), along);
}
