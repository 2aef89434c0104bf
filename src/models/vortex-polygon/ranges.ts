import type { Fraction } from "../../numerics/fraction.ts";
import type { Task } from "../../numerics/task.ts";
import type { Interval } from "../../contract/figures.ts";
import type { Cache } from "../../contract/solver.ts";
import { exactFilament, type Filament } from "../../numerics/filament/filament.ts";
import type { Span } from "./outline.ts";
import { keyOf, type Polygon } from "../../numerics/filament/polygon.ts";

/** Times at which the curve or its tangent strays furthest, for the bounds of a whole period. */
const EXTREME_TIMES: Fraction[] = [
  [0, 1],
  [1, 2],
  [1, 3],
  [2, 3],
  [1, 4],
  [3, 4],
  [2, 5],
  [1, 8],
  [7, 8],
  [13, 34],
  [1, 1],
].map(([p, q]) => ({ p, q }));

/** The range of each coordinate of `pointsOf` over the first period, kept under `name`. */
export function rangesOverPeriod(
  cache: Cache,
  name: string,
  polygon: Polygon,
  span: Span,
  pointsOf: (filament: Filament, span: Span) => Float64Array,
): Task<Interval[]> {
  return cache.remember([name, ...keyOf(polygon), span.count], function* () {
    const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
    for (const time of EXTREME_TIMES) {
      const points = pointsOf(yield* exactFilament(polygon, time), span);
      for (let i = 0; i < points.length; i++) {
        low[i % 3] = Math.min(low[i % 3], points[i]);
        high[i % 3] = Math.max(high[i % 3], points[i]);
      }
    }
    return low.map((value, axis): Interval => [value, high[axis]]);
  });
}
