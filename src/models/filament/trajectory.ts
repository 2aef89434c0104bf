import type { Fraction } from "../../numerics/fraction.ts";
import { rootsOfUnity, type RootsOfUnity } from "../../numerics/roots-of-unity.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { Cache } from "../../contract/solver.ts";
import { STEPS_A_SLICE } from "./filament.ts";
import type { Polygon } from "./polygon.ts";
import { Walk } from "./walk.ts";

/** Where the point s = 0 is at a list of times: y = X₂ and z = X₃ − ct. X₁ is always 0. */
export interface Trajectory {
  y: Float64Array;
  z: Float64Array;
}

/** The corner at any times. `roots` may be given when every denominator divides its order. */
export function* cornerAt(
  polygon: Polygon,
  times: readonly Fraction[],
  roots?: RootsOfUnity,
): Task<Trajectory> {
  const [y, z] = [new Float64Array(times.length), new Float64Array(times.length)];
  let work = 0;
  for (let k = 0; k < times.length; k++) {
    const walk = new Walk(polygon, times[k]);
    while (walk.done < 1) {
      walk.advance(STEPS_A_SLICE, roots);
      work += Math.min(walk.n, STEPS_A_SLICE);
      if (work >= STEPS_A_SLICE) {
        work = 0;
        yield progress("Following the corner", k / times.length);
      }
    }
    ({ y: y[k], z: z[k] } = walk.placement());
  }
  return { y, z };
}

/** The corner at the times k/samples of a period, k = 0…samples. */
export function* cornerTrajectory(polygon: Polygon, samples: number): Task<Trajectory> {
  const times = Array.from({ length: (samples >> 1) + 1 }, (_, p) => ({ p, q: samples }));
  const half = yield* cornerAt(polygon, times, rootsOfUnity(samples));
  const [y, z] = [new Float64Array(samples + 1), new Float64Array(samples + 1)];
  // Reversing time leaves y as it is and negates z.
  for (let k = 0; k < times.length; k++) {
    y[samples - k] = y[k] = half.y[k];
    z[samples - k] = -half.z[k];
    z[k] = half.z[k];
  }
  return { y, z };
}

export function cachedTrajectory(
  cache: Cache,
  polygon: Polygon,
  samples: number,
): Task<Trajectory> {
  return cache.remember(["corner trajectory", polygon.geometry, polygon.l, samples], () =>
    cornerTrajectory(polygon, samples),
  );
}
