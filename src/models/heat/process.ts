import { withValues } from "../../contract/constants.ts";
import type { Values } from "../../contract/parameters.ts";
import { interpolate, massNorm, onUnknowns, toNodal } from "../../numerics/fem/space.ts";
import { hashOf } from "../../numerics/hash.ts";
import { addMultiple } from "../../numerics/krylov/combinations.ts";
import { paintOver } from "../../numerics/paint.ts";
import type { Range } from "../../numerics/ranges.ts";
import { extremesOf } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import type { Diagnosis, Process, Timed } from "../../simulation/simulation.ts";
import { datumWith, planeFunction, type Datum } from "../bounded/discretisation.ts";
import { measuredOn } from "../bounded/lifting.ts";
import { meshSpace } from "../bounded/mesh-space.ts";
import { boundaryValuesOf } from "./boundary-values.ts";
import { boundsOf, cutBack } from "./bounds.ts";
import { methodFor, type Method, type MethodState } from "./methods.ts";
import { begunAnew, type Problem } from "./problem.ts";
import { spreadMeter, type Spread } from "./spread.ts";
import { expandTerms, sumOfTerms } from "./terms.ts";

/** Values at the unknowns that an event sets at time t, and that evolve from then on. */
interface TimedDatum extends Timed {
  /** Names the values, for the cache of their basis. */
  key: string;
  values: Float64Array;
}

export interface State extends MethodState, Timed {
  /** At the unknowns. With boundary values it is the L² projection of u. */
  u: Float64Array;
  /** Without memory: the solution at the last event, from which the problem begins anew. */
  restart?: TimedDatum;
  /** With memory: what each stroke added. The equation is linear, so each evolves as a datum of its own. */
  jumps: TimedDatum[];
  /** The bounds at the restart, widened to hold what was painted. */
  range?: Range;
  /** The range to which the maximum principle holds u now, if it applies. */
  bounds?: Range;
}

export interface Row extends Spread {
  l2Norm: number;
  /** How far the computed values passed their bounds, as a share of those. */
  overshoot: number;
}

const UNRESOLVED_PAINT: Diagnosis = {
  kind: "doubt",
  cause: "the waves of a stroke outrun their basis",
  remedy: "Paint with a wider brush, or lower T.",
  isSound: true,
};

export function* processOf(
  problem: Problem,
  given?: State,
  changed: Values = {},
): Task<Process<State, Row>> {
  const { cache, mesh, operator, params } = problem;
  const { space } = mesh;
  const state = given ?? {
    t: 0,
    u: (yield* problem.start.datum.projection()).slice(),
    jumps: [],
  };
  const values = new Float64Array(space.mesh.boundary.length);
  let overshoot = 0;
  let boundsAt: ((t: number) => Range) | undefined;
  const datumOf = (timed: TimedDatum): Datum =>
    datumWith(mesh, `${mesh.key} ${timed.key}`, timed.values);
  let diagnosis: Diagnosis | undefined;
  let solve: Method | undefined;

  const boundary = yield* boundaryValuesOf(cache, mesh, withValues(params, changed));
  const measured = (yield* measuredOn(cache, mesh, params)).space;
  const spreadOf = yield* spreadMeter(problem);
  /** The solution at the nodes, before it is cut back. */
  const whole = values.slice();

  /** At the start the datum itself is shown, and not its projection. */
  function* show(): Task<void> {
    toNodal(space, state.u, whole.fill(0));
    if (boundary) addMultiple(whole, 1, (yield* boundary.at(state.t)).rest);
    values.set(whole);
    if (state.t === 0)
      toNodal(space, interpolate(space, planeFunction(problem.start.field, space)), values);
    overshoot = state.bounds ? cutBack(values, state.bounds) : 0;
  }

  function* methodNow(): Task<Method> {
    const { restart, jumps } = state;
    const now = restart
      ? yield* begunAnew(problem, withValues(params, changed), datumOf(restart), restart.t)
      : problem;
    const method = yield* methodFor(now, state);
    if (params.beta <= 1 && jumps.length === 0 && !state.painted)
      boundsAt = yield* boundsOf(now, state.range ?? (yield* problem.start.datum.detail()).range);
    const adders: ((out: Float64Array, t: number) => void)[] = [];
    for (const jump of jumps) {
      const found = yield* expandTerms(
        operator,
        [{ datum: datumOf(jump), power: 0 }],
        params.beta,
        params.T,
      );
      if (!found.hasConverged) diagnosis = UNRESOLVED_PAINT;
      adders.push(sumOfTerms(found.expanded, params.beta));
    }
    const first = boundary && (yield* boundary.at(now.from ?? 0));
    return function* (t, out) {
      yield* method(t - (now.from ?? 0), out);
      if (first) addMultiple(out, 1, first.projection);
      adders.forEach((add, i) => add(out, t - jumps[i].t));
    };
  }

  yield* show();
  return {
    state,
    fields: { u: values },
    *advance(to) {
      // The method is set up at the first step, so that the initial state is drawn without waiting for it.
      solve ??= yield* methodNow();
      yield* solve(to, state.u);
      state.t = to;
      state.bounds = boundsAt?.(to);
      yield* show();
    },
    apply(event) {
      const { t, u, jumps } = state;
      const before = u.slice();
      if (event.stroke) paintOver(u, meshSpace(cache, mesh, params).points, [event.stroke]);
      const extremes = [...(state.bounds ?? extremesOf(values)), event.stroke?.value ?? []].flat();
      state.range = [Math.min(...extremes), Math.max(...extremes)];
      state.bounds = params.beta === 1 && !boundary ? state.range : undefined;
      const timed = (own: Float64Array): TimedDatum => ({
        t,
        key: hashOf(own.join()),
        values: own,
      });
      if (params.beta === 1) {
        Object.assign(state, {
          restart: timed(u.slice()),
          stepped: undefined,
          before: undefined,
          stretch: undefined,
        });
      } else if (operator.drift) {
        const added = u.map((value, i) => value - before[i]);
        state.painted ??= new Float64Array(u.length);
        for (const own of [state.painted, state.stepped?.u, state.before])
          if (own) addMultiple(own, 1, added);
      } else {
        const earlier = jumps.at(-1)?.t === t ? jumps.pop()?.values : undefined;
        jumps.push(timed(u.map((value, i) => value - before[i] + (earlier?.[i] ?? 0))));
      }
    },
    diagnose: () => diagnosis,
    measure: () => ({
      l2Norm: massNorm(measured, onUnknowns(measured, whole)),
      overshoot,
      ...spreadOf(whole),
    }),
  };
}
