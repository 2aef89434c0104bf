/** What is kept of each stop of a run. */
import {
  distance,
  meanOf,
  norm,
  plus,
  times,
  vectorAt,
  type Vector,
} from "../../numerics/filament/vector.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Crossing, Integrals, Law, State, Strand } from "./law.ts";

/** A curve is bent where its curvature is above this share of the largest. */
export const BENT = 0.04;
/** The torsion sets its range of colours only where the curvature is above this share, since it is unbounded near an inflection. */
const WELL_BENT = 0.25;
const MAP_COLUMNS = 256;

export interface Row extends Integrals {
  N: number;
  dt: number;
  steps: number;
  bend: number;
  crossing?: Crossing;
  /** What the camera follows, and how far the part that it must show reaches from there along each axis. */
  centre: Vector;
  reach: Vector;
  largestCurvature: number;
  largestTorsion: number;
  /** The point s = 0, and then each probe's. */
  marked: Vector[];
  /** The centre of each ring and its length over 2π. */
  rings: { centre: Vector; radius: number }[];
  /** Along one period, in a run that is drawn. */
  curvatures?: Float32Array;
}

/** The camera shows a lone bend without its straight tails, and any other curve whole. */
function focusOf(
  strands: Strand[],
  isBend: boolean,
  largest: number,
): Pick<Row, "centre" | "reach"> {
  const sum: Vector = [0, 0, 0];
  let weights = 0;
  for (const { X, curvature } of strands)
    for (let j = 1; j < curvature.length; j++) {
      const weight = isBend ? curvature[j] ** 2 : 1;
      for (let i = 0; i < 3; i++) sum[i] += weight * X[3 * j + i];
      weights += weight;
    }
  const [centre, reach]: Vector[] = [times(1 / weights, sum), [0, 0, 0]];
  for (const { X, curvature } of strands)
    for (let j = 0; j < curvature.length; j++) {
      if (isBend && curvature[j] < BENT * largest) continue;
      for (let i = 0; i < 3; i++) reach[i] = Math.max(reach[i], Math.abs(X[3 * j + i] - centre[i]));
    }
  return { centre, reach };
}

function ringOf({ X }: Strand): Row["rings"][number] {
  let length = 0;
  for (let j = 1; 3 * j < X.length; j++) length += distance(vectorAt(X, j - 1), vectorAt(X, j));
  return { centre: meanOf(X, X.length / 3 - 1), radius: length / (2 * Math.PI) };
}

export function rowOf(law: Law, state: State, probes: readonly number[][], draws: boolean): Row {
  const { u, shortestStep: dt, steps, bend, crossing } = state;
  const shape = law.shapeOf(u);
  const strands = shape.drawn(bend);
  const largestCurvature = Math.max(...strands.map(({ curvature }) => maxAbs(curvature)));
  let largestTorsion = 0;
  for (const { torsion, curvature } of strands)
    for (let j = 0; j < torsion.length; j++)
      if (curvature[j] > WELL_BENT * largestCurvature)
        largestTorsion = Math.max(largestTorsion, Math.abs(torsion[j]));
  const isRings = law.kind === "rings";
  return {
    ...shape.integrals(),
    ...{ N: law.pointsIn(u), dt, steps, bend, crossing, largestCurvature },
    ...focusOf(strands, law.form === "bend", largestCurvature),
    largestTorsion,
    marked: [[0], ...probes].map(([s]) => shape.pointAt(s).X),
    rings: isRings ? strands.map(ringOf) : [],
    curvatures:
      draws && !isRings ? Float32Array.from(shape.listed(MAP_COLUMNS)[0].curvature) : undefined,
  };
}

/** How far each conserved quantity is from its first value, as a share of that or of a circle's of the same length. */
export function driftsOf(
  row: Row,
  first: Row,
): Record<"energyDrift" | "impulseDrift" | "angularImpulseDrift", number> {
  const radius = first.length / (2 * Math.PI * Math.max(1, first.rings.length));
  const share = (name: "impulse" | "angularImpulse", power: number): number =>
    norm(plus(row[name], first[name], -1)) / Math.max(norm(first[name]), Math.PI * radius ** power);
  const leastEnergy = first.rings.length > 0 ? 1e-3 : 1e-6 / first.length;
  return {
    energyDrift: Math.abs(row.energy - first.energy) / Math.max(first.energy, leastEnergy),
    impulseDrift: share("impulse", 2),
    angularImpulseDrift: share("angularImpulse", 3),
  };
}
