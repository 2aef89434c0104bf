/**
 * Backward Euler for ∂ₜ^β u + ε²Au = g(u). With c = τ^−β and the memory term H of Uⁿ − v,
 *
 *     (c + S + ε²A) Uⁿ = g(V) + SV + c(v − H).
 *
 * "one-solve" takes V = Uⁿ⁻¹ and S = max(0, L − βc), where L bounds −g′, so that the right side
 * rises with V for any step. "implicit" has S = 0, and iterates until V = Uⁿ (Mastroberti
 * Bersetche 2019, section 5.1).
 *
 * A step within which g jumps or pulses is split for β = 1: the reaction alone is followed through its
 * cuts, and the result diffuses. With memory, g is its mean over the step.
 */
import { plainNumber } from "../../contract/number-text.ts";
import { addMultiple, dot, mix } from "../../numerics/krylov/combinations.ts";
import type { Resolvent } from "../../numerics/space.ts";
import { multiplyFixed } from "../../numerics/sparse/product.compiled.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import type { Cuts } from "../../numerics/time/cuts.ts";
import { Memory } from "../../numerics/time/memory.ts";
import type { StepState } from "../../numerics/time/stepping.ts";
import { isPlanar } from "../bounded/declarations.ts";
import { methodOf, MOST_STEPS, roundedDown } from "./parameters.ts";
import type { Problem } from "./problem.ts";
import { meanReaction, reacted } from "./quick-reaction.ts";

/** By dimension: for a linear solve, against the step's change, and for the fixed point. */
const SOLVE_TOLERANCES = [1e-8, 1e-3];
const FIXED_POINT_TOLERANCES = [1e-11, 1e-7];
const MOST_ITERATIONS = 400;
/** S doubles when −g′ passes this multiple of what it allows for. Stability ends at 2. */
const MARGIN = 1.5;
/** Beyond this multiple of the phases and the datum, a solution that doubles in a step is lost. */
const FAR = 3;
const LARGEST = 1e30;

/** Why the run cannot go on, and what to change. */
export class Breakdown extends Error {
  readonly remedy: string;

  constructor(cause: string, remedy: string) {
    super(cause);
    this.remedy = remedy;
  }
}

export interface SchemeState extends StepState {
  /** The datum, from which the memory counts. */
  v: Float64Array;
  /** The stabiliser S for which the resolvent's warm start was built. */
  stabiliser?: number;
  /** (ε²/2)(Au, u), if it is known. */
  elastic?: number;
  /** The largest S·dt, which is how far stabilising holds the run back, and the last time it was. */
  lag: { size: number; until: number };
}

/** Returns what takes the step that ends at t. A step that breaks down leaves u as it was. */
export function stepperOf(
  { params, space, reaction, dt }: Problem,
  state: SchemeState,
): (t: number, cuts?: Cuts) => Task<void> {
  const { s, beta, eps2 } = params;
  const { u, v } = state;
  const dimension = isPlanar(params) ? 1 : 0;
  const c = dt ** -beta;
  const history = new Memory("backward-euler", beta, MOST_STEPS, v.length, state.past);
  state.past = history.past;
  const [next, memory, g, work, load] = [0, 1, 2, 3, 4].map(() => new Float64Array(v.length));
  const scale = Math.max(maxAbs(v), maxAbs(reaction.phases), 1);
  let resolvent: Resolvent | undefined;

  let cuts: Cuts | undefined;

  function react(t: number, at: Float64Array): void {
    if (cuts) meanReaction(reaction, cuts, at, g);
    else reaction.apply(t, at, g);
  }

  function reactAt(t: number, at: Float64Array): void {
    react(t, at);
    checkReaction(at);
  }

  /** The largest −g′ at u, or with cuts its mean over the step. Without cuts, g must hold the reaction at u. */
  function dampingAt(t: number): number {
    if (!cuts) return reaction.dampingAt(t, u, g);
    const { times } = cuts;
    const dampings = times.slice(1).map((to, k) => {
      const middle = (times[k] + to) / 2;
      reaction.apply(middle, u, work);
      return (reaction.dampingAt(middle, u, work) * (to - times[k])) / dt;
    });
    return dampings.reduce((a, b) => a + b);
  }

  function checkReaction(at: Float64Array): void {
    if (maxAbs(g) < Infinity) return;
    const bad = g.findIndex((value) => !Number.isFinite(value));
    throw new Breakdown(
      `the reaction is not finite at u = ${plainNumber(at[bad], 3)}`,
      "Take one that has a value there, or lower the time step.",
    );
  }

  /** From V = `from`, whose reaction is in g, into `next`. */
  function* solve(from: Float64Array, stabiliser: number): Task<void> {
    if (state.stabiliser !== stabiliser) [resolvent, state.warmStart] = [undefined, {}];
    state.stabiliser = stabiliser;
    const shift = (c + stabiliser) / eps2;
    resolvent ??= yield* space.resolvent(s)(shift, SOLVE_TOLERANCES[dimension], state.warmStart);
    mix(work, 1, v, -1, memory);
    mix(work, c / eps2, work, 1 / eps2, g);
    if (stabiliser !== 0) addMultiple(work, stabiliser / eps2, from);
    multiplyFixed(space.mass, work, load);
    yield* resolvent.apply(load, next);
  }

  function* oneSolve(t: number): Task<number> {
    reactAt(t, u);
    const usual = Math.max(reaction.damping, beta * c);
    const excess = dampingAt(t) / (MARGIN * usual);
    const stabiliser = usual * 2 ** Math.max(0, Math.ceil(Math.log2(excess))) - beta * c;
    if (!(stabiliser < LARGEST))
      throw new Breakdown("the reaction is too steep to follow", "Take smaller data.");
    yield* solve(u, stabiliser);
    return stabiliser;
  }

  function* implicit(t: number): Task<number> {
    const guess = u.slice();
    reactAt(t, guess);
    const steepest = Math.max(reaction.steepness, dampingAt(t));
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      yield* solve(guess, 0);
      mix(work, 1, next, -1, guess);
      const change = maxAbs(work);
      const size = maxAbs(next);
      if (!(size < LARGEST)) break;
      if (change <= FIXED_POINT_TOLERANCES[dimension] * size) return 0;
      guess.set(next);
      react(t, guess);
    }
    const safe = roundedDown(Math.min(dt / 2, (0.9 / steepest) ** (1 / beta)));
    throw new Breakdown(
      "the fixed-point iteration did not converge",
      `Lower the time step to ${safe}, or take the method “One solve” (one-solve).`,
    );
  }

  function* split(within: Cuts): Task<number> {
    const result = yield* reacted(reaction, within, u);
    for (let i = 0; i < v.length; i++) g[i] = (result[i] - u[i]) / dt;
    checkReaction(u);
    yield* solve(u, 0);
    return 0;
  }

  return function* (t, given) {
    cuts = given;
    history.sum(memory);
    const stabiliser = yield* cuts && beta === 1
      ? split(cuts)
      : methodOf(params) === "implicit"
        ? implicit(t)
        : oneSolve(t);
    const size = maxAbs(next);
    // A pulse may rightly throw u far in one step.
    if (!(size < LARGEST) || (!cuts && size > Math.max(FAR * scale, 2 * maxAbs(u)))) {
      throw new Breakdown(
        `u blows up: from ${plainNumber(maxAbs(u), 2)} it grows faster than the steps can follow`,
        "Take a reaction that opposes a large u, or lower T, or the time step to get closer.",
      );
    }
    u.set(next);
    mix(work, 1, u, -1, v);
    history.push(work);
    // The equation just solved gives (Au, u) without applying A.
    multiplyFixed(space.mass, u, work);
    state.elastic = (eps2 * dot(u, load) - (c + stabiliser) * dot(u, work)) / 2;
    if (stabiliser * dt >= state.lag.size) state.lag = { size: stabiliser * dt, until: t };
    state.steps++;
  };
}
