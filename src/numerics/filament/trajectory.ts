import type { Fraction } from "../fraction.ts";
import { rootsOfUnity, type RootsOfUnity } from "../roots-of-unity.ts";
import { tabulate } from "../sampling.ts";
import { progress, type Task } from "../task.ts";
import {
  aligned,
  cornersAt,
  missingTurn,
  slideAt,
  torsionRule,
  walkSide,
  type CornerPhases,
} from "./helical-walk.ts";
import type { Polygon } from "./polygon.ts";
import type { Vector } from "./vector.ts";
import { MIDDLE_Y, MIDDLE_Z, PLACEMENT_LENGTH, Y, Z } from "./walk.loops.ts";
import { walk } from "./walk.ts";

const STEPS_A_SLICE = 1 << 16;
const STAGE = "Following the corner";

/**
 * Where the point s = 0 is at a list of times: y = X₂ and z = X₃ − ct, since X₁ is always 0. A helical
 * polygon's is turned about the axis into that plane, so −y is its distance from the axis.
 */
export interface Trajectory {
  y: Float64Array;
  z: Float64Array;
}

/** X(0, t) of a helical polygon, from its `corners` at that time and the turn β. */
function helicalOrigin(
  polygon: Polygon,
  time: Fraction,
  corners: CornerPhases,
  beta: number,
): Vector {
  const { l, pitch, theta, period } = polygon;
  const { sides, share } = slideAt(polygon, time);
  const side = walkSide(polygon, corners, theta, period * (time.p / time.q), 1 - share);
  const X = aligned(side, side.marked, beta - (sides + 1) * l, side.start);
  return [X[0], X[1], X[2] - (sides + 1) * pitch * l];
}

function* helicalCornerAt(
  polygon: Polygon,
  times: readonly Fraction[],
  roots?: RootsOfUnity,
): Task<Trajectory> {
  const [y, z] = [new Float64Array(times.length), new Float64Array(times.length)];
  for (let k = 0, work = 0; k < times.length; k++) {
    const corners = cornersAt(times[k], roots);
    const [X1, X2, X3] = helicalOrigin(polygon, times[k], corners, 0);
    y[k] = -Math.hypot(X1, X2);
    z[k] = X3 - polygon.speed * polygon.period * (times[k].p / times[k].q);
    if ((work += corners.n) < STEPS_A_SLICE) continue;
    work = 0;
    yield progress(STAGE, k / times.length);
  }
  return { y, z };
}

/** X(0, t) of a helical polygon as triples, at the times k/samples of the period that begins at `start`. */
export function* helicalPath(polygon: Polygon, samples: number, start: number): Task<Float64Array> {
  const [path, roots, rule] = [
    new Float64Array(3 * samples + 3),
    rootsOfUnity(samples),
    torsionRule(polygon),
  ];
  for (let k = 0; k <= samples; k++) {
    const time = { p: start * samples + k, q: samples };
    const corners = cornersAt(time, roots);
    const beta = yield* missingTurn(polygon, corners, polygon.period * (time.p / time.q), rule);
    path.set(helicalOrigin(polygon, time, corners, beta), 3 * k);
    if (k % 32 === 31) yield progress(STAGE, k / samples);
  }
  return path;
}

/** The corner at any times. `roots` may be given when every denominator divides its order. */
export function* cornerAt(
  polygon: Polygon,
  times: readonly Fraction[],
  roots?: RootsOfUnity,
): Task<Trajectory> {
  if (polygon.pitch > 0) return yield* helicalCornerAt(polygon, times, roots);
  const placements = yield* walk(polygon, times, STAGE, { roots });
  const [y, z] = [Y, Z].map((entry) =>
    tabulate(times.length, (k) => placements[PLACEMENT_LENGTH * k + entry]),
  );
  return { y, z };
}

/** The corner at the times k/samples of a period, k = 0…samples. */
export function* cornerTrajectory(polygon: Polygon, samples: number): Task<Trajectory> {
  const roots = rootsOfUnity(samples);
  const timesUpTo = (last: number): Fraction[] =>
    Array.from({ length: last + 1 }, (_, p) => ({ p, q: samples }));
  if (polygon.pitch > 0) return yield* helicalCornerAt(polygon, timesUpTo(samples), roots);

  const [y, z] = [new Float64Array(samples + 1), new Float64Array(samples + 1)];
  // A planar path is closed, and reversing time leaves y as it is and negates z.
  function put(k: number, across: number, along: number): void {
    y[samples - k] = y[k] = across;
    z[samples - k] = -along;
    z[k] = along;
  }
  // If half a period is a whole number of samples, each walk also gives the corner that much later.
  const isEven = samples % 2 === 0;
  const placements = yield* walk(polygon, timesUpTo(samples >> (isEven ? 2 : 1)), STAGE, { roots });
  for (let k = 0, at = 0; at < placements.length; k++, at += PLACEMENT_LENGTH) {
    if (isEven) put(k + samples / 2, placements[at + MIDDLE_Y], placements[at + MIDDLE_Z]);
    put(k, placements[at + Y], placements[at + Z]);
  }
  return { y, z };
}
