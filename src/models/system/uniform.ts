/** The uniform states of a system, and its slopes about them. */
import { invertSmall } from "../../numerics/small-matrix.ts";
import { scramble } from "../../numerics/special/noise.ts";
import { maxAbs } from "../../numerics/statistics.ts";
import { derivativesAt, valuesAt } from "./derivative.ts";
import { matrixAt } from "./growth.ts";
import { writeSymbol } from "./multiplier.ts";
import { evaluatorOf, type Problem } from "./problem.ts";
import { programOf, stagesOfRemainder, type Program, type Term } from "./program.ts";
import { rangesOf } from "./settings.ts";
import { slopesOf, type Slope } from "./slopes.ts";

const SCATTERED_STARTS = 20;
const MOST_ITERATIONS = 30;
/** A steady state within this share of the size of the data's mean is taken without a search for others. */
const CLOSE = 0.15;

export interface Uniform {
  /** The value of each component, in the order of the program. */
  state: number[];
  /** Whether it is at rest. */
  isSteady: boolean;
  rows: Slope[][];
}

/** The system as on a periodic box, where a constant is a mode. */
export function periodicProgram({ params, system, place }: Problem): Program {
  return programOf(
    system,
    { boundary: "periodic", ranges: place === "line" ? [[0, 1]] : rangesOf(params) },
    evaluatorOf(params),
  );
}

/** For several uniform states at once: `states` has the values of each component. */
function linearised(
  program: Program,
  states: Float64Array[],
): { rates: Float64Array[]; rows: Slope[][] } {
  const count = states[0].length;
  const values = new Map(program.components.map(({ name }, i) => [name, states[i]]));
  const valueOf = (name: string): Float64Array => values.get(name) as Float64Array;
  const symbol = new Float64Array(2);
  function total(terms: Term[], constant = 0): Float64Array {
    const sum = new Float64Array(count).fill(constant);
    for (const { factor, multiplier, source } of terms) {
      writeSymbol(multiplier, 0, 0, symbol);
      if (symbol[0] !== 0)
        valueOf(source).forEach((value, i) => (sum[i] += factor * symbol[0] * value));
    }
    return sum;
  }
  for (const stage of stagesOfRemainder(program))
    values.set(
      stage.name,
      stage.kind === "values" ? total(stage.terms) : valuesAt(stage.formula, count, 0, valueOf),
    );
  const derivative = derivativesAt(count, 0, valueOf);
  return {
    rates: program.components.map(({ linear, remainder, constant }) =>
      total([...linear, ...remainder], constant),
    ),
    rows: program.components.map(({ linear, remainder }) =>
      slopesOf(program, [...linear, ...remainder], count, ({ formula }, by) =>
        derivative(formula, by),
      ),
    ),
  };
}

/** A step of least squares. It leaves alone whatever the rates do not depend on, such as a conserved mean. */
function newtonStep(jacobian: Float64Array, rate: number[]): number[] {
  const n = rate.length;
  const entry = (i: number, j: number): number => jacobian[2 * (n * i + j)];
  const [normal, inverse] = [new Float64Array(2 * n * n), new Float64Array(2 * n * n)];
  const ridge = 1e-13 * maxAbs(jacobian) ** 2 + 1e-100;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++)
      normal[2 * (n * i + j)] = rate.reduce(
        (sum, _, k) => sum + entry(k, i) * entry(k, j),
        i === j ? ridge : 0,
      );
  invertSmall(n, normal, inverse);
  const gradient = rate.map((_, j) => rate.reduce((sum, value, k) => sum + entry(k, j) * value, 0));
  return rate.map(
    (_, i) => -gradient.reduce((sum, value, j) => sum + inverse[2 * (n * i + j)] * value, 0),
  );
}

/** About exactly this state. */
export function uniformAt(program: Program, state: number[]): Uniform {
  const { rates, rows } = linearised(
    program,
    state.map((value) => Float64Array.of(value)),
  );
  const scale = maxAbs(matrixAt(rows, 0, 0, 0)) * maxAbs(state);
  return { state, rows, isSteady: maxAbs(rates.map(([rate]) => rate)) <= 1e-8 * scale + 1e-14 };
}

function distanceOf(a: number[], b: number[]): number {
  return Math.hypot(...a.map((value, i) => value - b[i]));
}

/**
 * A value of Newton's method, as the whole number that it is on its way to, if any. At a root of multiplicity m the method
 * converges only linearly, and m − 1 times its last move remains.
 */
function withoutRemainder(value: number, lastMove: number, size: number): number {
  const whole = Math.round(value) || 0;
  return Math.abs(value - whole) < Math.max(1e-10 * size, 4 * lastMove) ? whole : value;
}

/** By Newton's method from `near` and from this many starts around it. */
function nearestFound(program: Program, near: number[], scattered: number): Uniform | undefined {
  const size = Math.max(1, maxAbs(near));
  const states = near.map((value, i) =>
    Float64Array.from({ length: scattered + 1 }, (_, k) =>
      k === 0 ? value : value + (size * k * scramble(31 * k + i + 1)) / 2 ** 34,
    ),
  );
  const moves = new Float64Array(scattered + 1).fill(Infinity);
  const isMoving = (move: number): boolean => move > 1e-11 * size;
  for (let turn = 0; turn < MOST_ITERATIONS && moves.some(isMoving); turn++) {
    const { rates, rows } = linearised(program, states);
    moves.forEach((move, k) => {
      if (!isMoving(move)) return;
      const step = newtonStep(
        matrixAt(rows, k, 0, 0),
        rates.map((each) => each[k]),
      );
      step.forEach((change, i) => (states[i][k] += change));
      moves[k] = maxAbs(step);
    });
  }
  const found = Array.from(moves, (_, k) =>
    states.map((each) => withoutRemainder(each[k], Math.min(moves[k], 1e-4 * size), size)),
  )
    .filter((state) => state.every(Number.isFinite))
    .sort((a, b) => distanceOf(a, near) - distanceOf(b, near));
  for (const state of found) {
    const uniform = uniformAt(program, state);
    if (uniform.isSteady) return uniform;
  }
  return undefined;
}

/** The steady state that is nearest to `near`, or that state itself if none is found. */
export function steadyStateNear(program: Program, near: number[]): Uniform {
  const first = nearestFound(program, near, 0);
  if (first && distanceOf(first.state, near) <= CLOSE * Math.hypot(...near)) return first;
  return nearestFound(program, near, SCATTERED_STARTS) ?? uniformAt(program, near);
}
