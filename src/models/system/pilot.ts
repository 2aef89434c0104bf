/** Where the steps are equal, their length is found by short trial runs. */
import { asPart, type Task } from "../../numerics/task.ts";
import type { Fields } from "../../simulation/simulation.ts";
import { relativeDistance } from "./distance.ts";
import type { Canvas, Method, Numerics } from "./flow.ts";
import type { Problem } from "./problem.ts";
import { FRAMES, MOST_STEPS } from "./settings.ts";

const FIRST_STEPS = 90;
/** Two trials that differ by more than this say nothing of the order yet. */
const SETTLED = 0.02;
/** The forecast seconds of the longest trial, and of the run. */
const SECONDS = { trial: 0.3, run: 3 };
/** The trials are compared at these shares of T. */
const SHARES = [1 / 3, 2 / 3, 1];

/** With this step, and a whole number of steps between two frames. */
export function withStep(numerics: Numerics, dt: number): Numerics {
  return { ...numerics, dt, frameStep: dt * Math.max(1, Math.round(numerics.frameStep / dt)) };
}

export interface Trial {
  /** At each time that it has reached soundly. */
  states: { fields: Fields; canvas: Canvas }[];
  N: number;
  /** The largest that it has had at those times. */
  tail: number;
  /** The same without the start. */
  laterTail: number;
}

export function* trialOf(problem: Problem, method: Method): Task<Trial> {
  const flow = yield* method.start(problem);
  const trial: Trial = { states: [], laterTail: 0, ...flow.status() };
  for (const [k, share] of SHARES.entries()) {
    yield* asPart(
      "Choosing the settings",
      k,
      SHARES.length,
      flow.advance(share * problem.params.T),
    );
    if (flow.diagnosis?.kind === "fault") break;
    const { N, tail } = flow.status();
    trial.states.push({ fields: flow.values(), canvas: method.canvas(N) });
    Object.assign(trial, {
      N,
      tail: Math.max(trial.tail, tail),
      laterTail: Math.max(trial.laterTail, tail),
    });
  }
  return trial;
}

export const isWhole = ({ states }: Trial): boolean => states.length === SHARES.length;

interface Aim {
  wanted: number;
  /** Of the method, if it is not the multistep one. */
  order?: number;
  /** The forecast time of a step with N nodes: in a trial, and in the run if that is finer. */
  stepSeconds(N: number): number;
  runStepSeconds?(N: number): number;
}

/** A step whose error is about `wanted`, as far as the time allows. It divides the usual time between frames. */
export function* automaticStep(
  problem: Problem,
  methodFor: (dt: number) => Task<Method>,
  { wanted, stepSeconds, runStepSeconds = stepSeconds, order: known }: Aim,
): Task<{ dt: number }> {
  const {
    params: { T },
    system,
  } = problem;
  const order = known ?? (system.fields.some((field) => field.order < 0.5) ? 1.5 : 2);
  let [steps, needed] = [FIRST_STEPS, Infinity];
  let trial = yield* trialOf(problem, yield* methodFor(T / steps));
  while (
    needed === Infinity &&
    (steps === FIRST_STEPS || 2 * steps * stepSeconds(trial.N) < SECONDS.trial)
  ) {
    const before = trial;
    trial = yield* trialOf(problem, yield* methodFor(T / (steps *= 2)));
    if (!isWhole(before) || !isWhole(trial)) continue;
    const distance = Math.max(
      ...trial.states.map((state, k) =>
        relativeDistance(system, state, before.states[k], trial.states),
      ),
    );
    if (distance < SETTLED) needed = steps * (distance / (2 ** order - 1) / wanted) ** (1 / order);
  }
  const most = Math.min(MOST_STEPS.multistep / 8, SECONDS.run / runStepSeconds(trial.N));
  return { dt: T / (FRAMES * Math.max(1, Math.ceil(Math.min(needed, most) / FRAMES))) };
}
