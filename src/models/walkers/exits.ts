/** Follows every walker of a crowd until it has left the domain. */
import { streamOf } from "../../numerics/random/stream.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { exitOf, type Enclosure } from "../../numerics/walks/exit.ts";
import type { Walk } from "../../numerics/walks/walk.ts";
import { DRAWN, trailCount, type Sight } from "./cloud.ts";
import { finenessOf, STOPS } from "./cost.ts";
import type { WalkersParams } from "./parameters.ts";

export interface Exits {
  /** When and where each walker has left. */
  t: Float64Array;
  x: Float64Array;
  y: Float64Array;
  /** Of those that are drawn: t, x and y of each of their places in turn, up to the final time. */
  paths: Float64Array[];
}

export function* exitsOf(
  walk: Walk,
  enclosure: Enclosure,
  { count, seed, T }: WalkersParams,
): Task<Exits> {
  const exit = exitOf(walk, enclosure);
  const [t, x, y] = [0, 1, 2].map(() => new Float64Array(count));
  const [paths, point, fineness] = [[] as Float64Array[], new Float64Array(2), finenessOf(count)];
  const detail = enclosure.clearance(enclosure.start[0], enclosure.start[1]) / 10;
  let yieldedAt = performance.now();
  for (let i = 0; i < count; i++) {
    // A walker that is drawn takes a step at about every frame, so that it is seen to move.
    const path =
      i < DRAWN
        ? {
            places: [],
            until: T,
            longestStep: T ** walk.beta / STOPS,
            detail: i < trailCount(walk.dimension) ? detail : undefined,
          }
        : undefined;
    t[i] = exit(streamOf(seed, i), fineness, point, path);
    x[i] = point[0];
    y[i] = point[1];
    if (path) paths.push(Float64Array.from(path.places));
    if (performance.now() - yieldedAt < 5) continue;
    yield progress("Following the walkers out", i / count);
    yieldedAt = performance.now();
  }
  return { t, x, y, paths };
}

/** A path's places up to a time. */
function pathUntil(path: Float64Array, time: number): Float64Array {
  let [low, high] = [1, path.length / 3];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (path[3 * middle] <= time) low = middle + 1;
    else high = middle;
  }
  return path.subarray(0, 3 * low);
}

export function sightOf(
  { t, x, y, paths }: Exits,
  dimension: number,
  time: number,
): Required<Sight> {
  const sight = { walking: [] as number[], landed: [] as number[], trails: [] as number[][] };
  paths.forEach((path, i) => {
    const [sofar, hasLeft] = [pathUntil(path, time), t[i] <= time];
    const place = hasLeft
      ? [t[i], x[i], y[i]]
      : [time, sofar[sofar.length - 2], sofar[sofar.length - 1]];
    (hasLeft ? sight.landed : sight.walking).push(place[0], place[1], place[2]);
    if (i < trailCount(dimension))
      sight.trails.push([...(dimension === 1 ? inSteps(sofar) : sofar), ...place]);
  });
  return sight;
}

/** Against time a walker rests until its next step, and then moves at once. */
function inSteps(path: Float64Array): number[] {
  const places = [path[0], path[1], path[2]];
  for (let k = 3; k < path.length; k += 3)
    places.push(path[k], path[k - 2], path[k - 1], path[k], path[k + 1], path[k + 2]);
  return places;
}
