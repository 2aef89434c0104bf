import type { Cache } from "../../contract/solver.ts";
import { keyOf, type Polygon } from "../../numerics/filament/polygon.ts";
import {
  cornerTrajectory,
  helicalPath,
  type Trajectory,
} from "../../numerics/filament/trajectory.ts";
import type { Task } from "../../numerics/task.ts";

export function cachedTrajectory(
  cache: Cache,
  polygon: Polygon,
  samples: number,
): Task<Trajectory> {
  return cache.remember(["corner trajectory", ...keyOf(polygon), samples], () =>
    cornerTrajectory(polygon, samples),
  );
}

/** X(0, t) as triples, at the times k/samples of the period that begins at `start`. */
export function* cornerPath(
  cache: Cache,
  polygon: Polygon,
  samples: number,
  start: number,
): Task<Float64Array> {
  if (polygon.pitch > 0)
    return yield* cache.remember(["corner path", ...keyOf(polygon), samples, start], () =>
      helicalPath(polygon, samples, start),
    );
  const { y, z } = yield* cachedTrajectory(cache, polygon, samples);
  const path = new Float64Array(3 * samples + 3);
  for (let k = 0; k <= samples; k++) {
    path[3 * k + 1] = y[k];
    path[3 * k + 2] = z[k] + polygon.speed * polygon.period * (start + k / samples);
  }
  return path;
}
