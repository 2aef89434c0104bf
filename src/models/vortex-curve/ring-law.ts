/** Several rings under the smoothed Biot–Savart law. Ring k has the labels s from 2πk to 2π(k + 1), by the angle at the start. */
import {
  biotSavartScheme,
  elementsOf,
  pairSumsOf,
  partsOf,
  type Filaments,
} from "../../numerics/filament/biot-savart.ts";
import { impulsesOf } from "../../numerics/filament/impulse.ts";
import {
  derivativeOfTriples,
  resampledTriples,
  tripleAt,
} from "../../numerics/filament/periodic.ts";
import { cross, distance, inner, norm, unit, vectorAt } from "../../numerics/filament/vector.ts";
import { linspace } from "../../numerics/sampling.ts";
import type { Diagnosis } from "../../simulation/simulation.ts";
import { MOST_RING_POINTS, ringPoints, ringSpacingFor } from "./cost.ts";
import { disturb, type Law, type Shape, type State, type Strand } from "./law.ts";
import { named, type CurveParams } from "./parameters.ts";

const TURN = 2 * Math.PI;
const DRAWN = 256;
/** Empirical: the longest step, as a share of the time 2πδ²/Γ in which the shortest waves turn by a radian. */
const LONGEST_STEP = 1.5;

function firstPoints(params: CurveParams): Float64Array {
  const { ringCount, ringRatio, ringOffset, ringSpacing, ringTilt } = params;
  const N = ringPoints(params);
  const u = new Float64Array(3 * N * ringCount);
  for (let k = 0; k < ringCount; k++) {
    const [radius, tilt] = [ringRatio ** k, (k * ringTilt * Math.PI) / 180];
    for (let j = 0; j < N; j++) {
      const [x, y] = [radius * Math.cos((TURN * j) / N), radius * Math.sin((TURN * j) / N)];
      u.set(
        [k * ringOffset + x * Math.cos(tilt), y, k * ringSpacing - x * Math.sin(tilt)],
        3 * (k * N + j),
      );
    }
  }
  return u;
}

/** Ring k at `count` points, and at the first again. */
function strandOf(ring: Float64Array, k: number, count: number): Strand {
  const points = resampledTriples(ring, Math.max(count, ring.length / 3));
  const n = points.length / 3;
  const first = derivativeOfTriples(points, TURN);
  const second = derivativeOfTriples(first, TURN);
  const third = derivativeOfTriples(second, TURN);
  const [X, T] = [new Float64Array(3 * n + 3), new Float64Array(3 * n + 3)];
  const [curvature, torsion] = [new Float64Array(n + 1), new Float64Array(n + 1)];
  for (let j = 0; j <= n; j++) {
    const velocity = vectorAt(first, j % n);
    const binormal = cross(velocity, vectorAt(second, j % n));
    X.set(vectorAt(points, j % n), 3 * j);
    T.set(unit(velocity), 3 * j);
    curvature[j] = norm(binormal) / norm(velocity) ** 3;
    torsion[j] = inner(binormal, vectorAt(third, j % n)) / inner(binormal, binormal);
  }
  return { s: linspace(TURN * k, TURN * (k + 1), n + 1), X, T, curvature, torsion };
}

function shapeOf(filaments: Filaments, u: Float64Array): Shape {
  const rings = partsOf(filaments, u);
  const listed = (count: number): Strand[] => rings.map((ring, k) => strandOf(ring, k, count));
  return {
    drawn: () => listed(DRAWN),
    listed,
    pointAt(s) {
      const k = Math.min(rings.length - 1, Math.floor(s / TURN));
      const at = (triples: Float64Array): ReturnType<typeof tripleAt> =>
        tripleAt(triples, s / TURN - k);
      return { X: at(rings[k]), T: unit(at(derivativeOfTriples(rings[k], TURN))) };
    },
    integrals() {
      const steps = elementsOf({ ...filaments, circulations: rings.map(() => 1) }, u);
      let length = 0;
      for (let j = 0; 3 * j < u.length; j++) length += norm(vectorAt(steps, j));
      const impulses = impulsesOf(u, elementsOf(filaments, u), 1, [0, 0, 0]);
      return { length, momentum: NaN, gap: NaN, ...impulses, ...pairSumsOf(filaments, u) };
    },
  };
}

export function ringLaw(params: CurveParams): Law {
  const { ringCount, ringCirculation, coreRadius: core } = params;
  const circulations = Array.from({ length: ringCount }, (_, k) => ringCirculation ** k);
  const filaments = { circulations, core };
  const pointsIn = (u: Float64Array): number => u.length / (3 * ringCount);
  const isAdaptive = params.dt === "auto";
  const longestStep = (LONGEST_STEP * TURN * core ** 2) / Math.max(...circulations.map(Math.abs));

  function widestSpacing(u: Float64Array): number {
    const N = pointsIn(u);
    let widest = 0;
    for (let j = 0; j < N * ringCount; j++)
      widest = Math.max(
        widest,
        distance(vectorAt(u, j), vectorAt(u, j % N === 0 ? j + N - 1 : j - 1)),
      );
    return widest;
  }

  function diagnose({ u }: State): Diagnosis | undefined {
    const excess = widestSpacing(u) / core;
    if (excess <= 1) return undefined;
    const remedies = [
      `Raise ${named("coreRadius")}`,
      params.N === "auto" ? `lower ${named("T")}` : `raise ${named("N")}`,
      ...(isAdaptive ? [] : [`shorten ${named("dt")}`]),
    ];
    return {
      kind: excess <= 1.5 ? "doubt" : "fault",
      cause: `the ${pointsIn(u)} points of a ring lie further apart than its core is thick`,
      remedy: `${remedies.join(", or ")}.`,
      isSound: excess <= 4,
    };
  }

  return {
    kind: "rings",
    form: "closed",
    span: [0, TURN * ringCount],
    scheme: biotSavartScheme(filaments),
    isAdaptive,
    theory: { speed: ringCount === 1 ? (Math.log(8 / core) - 1) / (2 * TURN) : undefined },
    warnings: [],
    first(nudge) {
      const u = firstPoints(params);
      disturb(u, nudge);
      const dt = params.dt === "auto" ? Math.min(params.T, longestStep) : params.dt;
      return {
        t: 0,
        u,
        dt,
        steps: 0,
        unchecked: 0,
        shortestStep: dt,
        bend: 0,
      };
    },
    pointsIn,
    stepsUnattended: () => Infinity,
    attend(state) {
      const N = pointsIn(state.u);
      if (isAdaptive) state.dt = Math.min(state.dt, longestStep);
      if (
        params.N !== "auto" ||
        N >= MOST_RING_POINTS ||
        !(widestSpacing(state.u) > ringSpacingFor(params))
      )
        return;
      const finer = new Float64Array(2 * state.u.length);
      partsOf(filaments, state.u).forEach((ring, k) =>
        finer.set(resampledTriples(ring, 2 * N), 6 * N * k),
      );
      state.u = finer;
    },
    diagnose,
    shapeOf: (u) => shapeOf(filaments, u),
  };
}
