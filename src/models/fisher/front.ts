import type { LineGrid } from "../../numerics/whole-line/grid.ts";
import type { Series } from "../../numerics/whole-line/series.ts";

export interface Front {
  /** From the centre of the grid. */
  x: number;
  /** The change of u across the cell that holds it. */
  jump: number;
}

/** The first node at which u lies on the other side of 1/2, or the number of nodes. */
function firstAcross(u: Float64Array): number {
  const startsHigh = u[0] >= 0.5;
  let j = 1;
  while (j < u.length && u[j] >= 0.5 === startsHigh) j++;
  return j;
}

/** The rightmost point where u = 1/2, by the Illinois variant of false position on its series. There may be none. */
export function findFront({ x }: LineGrid, u: Float64Array, series: Series): Front | undefined {
  const j = firstAcross(u);
  if (j === u.length) return undefined;
  const tolerance = 1e-12 * (x[j - 1] - x[j]);
  // The root lies between the latest point and the other one.
  let [latest, atLatest, other, atOther] = [x[j], u[j] - 0.5, x[j - 1], u[j - 1] - 0.5];
  for (let tries = 0; tries < 60 && atLatest !== 0; tries++) {
    const change = (atLatest * (other - latest)) / (atLatest - atOther);
    const value = series.at(latest + change) - 0.5;
    if (value > 0 === atLatest > 0) atOther /= 2;
    else [other, atOther] = [latest, atLatest];
    [latest, atLatest] = [latest + change, value];
    if (!(Math.abs(change) > tolerance)) break;
  }
  return { x: latest, jump: Math.abs(u[j] - u[j - 1]) };
}

export interface Crossing extends Front {
  /** The size of u's slope there. */
  slope: number;
}

/** Every point where u = 1/2, from right to left, by the broken line through the nodes. */
export function crossingsOf({ x }: LineGrid, u: Float64Array): Crossing[] {
  const crossings: Crossing[] = [];
  for (let j = 1; j < u.length; j++) {
    if (u[j] >= 0.5 === u[j - 1] >= 0.5) continue;
    const [change, cell] = [u[j - 1] - u[j], x[j - 1] - x[j]];
    const jump = Math.abs(change);
    crossings.push({ x: x[j] + (cell * (0.5 - u[j])) / change, jump, slope: jump / cell });
  }
  return crossings;
}
