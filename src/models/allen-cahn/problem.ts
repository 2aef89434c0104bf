import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import { interpolate } from "../../numerics/fem/space.ts";
import type { Task } from "../../numerics/task.ts";
import { fieldOf, painted } from "../../simulation/fields.ts";
import {
  discretise,
  planeFunction,
  withLumpedMass,
  type Discretisation,
} from "../bounded/discretisation.ts";
import type { DomainOperator } from "../bounded/domain-operator.ts";
import { operatorOf } from "../bounded/operator.ts";
import { massOf, MOST_STEPS, parameters, stepsOf, type AllenCahnParams } from "./parameters.ts";
import { dampingAt, react, reactionOf, type Reaction } from "./reaction.ts";

/** The parameters, read and settled. Only `steps` depends on T. */
export interface Problem {
  params: AllenCahnParams;
  /** Names everything that the evolution depends on. */
  key: string;
  /** With the chosen mass matrix. */
  mesh: Discretisation;
  operator: DomainOperator;
  reaction: Reaction;
  /** The datum at the unknowns. */
  v: Float64Array;
  dt: number;
  steps: number;
}

/** How far a quick reaction, and a datum far from the phases, may shorten an automatic step. */
const MOST_HASTE = { reaction: 50, datum: 5 };

export function* problemOf(params: AllenCahnParams, cache: Cache): Task<Problem> {
  const plain = yield* discretise(cache, params);
  const mesh = massOf(params) === "lumped" ? yield* withLumpedMass(cache, plain) : plain;
  const { space } = mesh;
  const { points } = space.pencil;
  const initial = painted(fieldOf(parameters, params, "u0"), params.strokes);
  const v = interpolate(space, planeFunction(initial, "u0", space));
  const typed = fieldOf(parameters, params, "reaction");
  const middle = 2 * (v.length >> 1);
  const reaction = reactionOf(typed, [points[middle], points[middle + 1]]);

  const values = new Float64Array(v.length);
  react(reaction, points, 0, v, values);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) {
    const [x, y, u] = [points[2 * bad], points[2 * bad + 1], v[bad]].map((value) =>
      Number(value.toPrecision(6)),
    );
    throw new Refusal(
      `"reaction" is not finite at x = ${x}${space.mesh.dimension === 2 ? `, y = ${y}` : ""}, where the initial state is u = ${u}.`,
      "reaction",
    );
  }

  const haste = Math.max(
    1,
    Math.min(MOST_HASTE.reaction, reaction.steepness / 2),
    Math.min(MOST_HASTE.datum, Math.floor(dampingAt(reaction, points, 0, v, values) / 3)),
  );
  const steps = Math.min(MOST_STEPS, stepsOf(params, haste));
  // Rounded, so that a longer run with the same step is seen to have it.
  const dt = Number((params.T / steps).toPrecision(12));
  const { operator, s, eps2, beta, method } = params;
  return {
    params,
    key: JSON.stringify([mesh.key, initial.key, typed.key, operator, s, eps2, beta, method, dt]),
    mesh,
    operator: operatorOf(cache, mesh, params),
    reaction,
    v,
    dt,
    steps,
  };
}
