/** Bounded least squares for a model that takes long, and may fail. ml-levenberg-marquardt takes each step. */
import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { dot } from "../krylov/combinations.ts";

/** One unknown, in coordinates in which the model is about linear. */
export interface Coordinate {
  lower: number;
  upper: number;
  /** At this value: the change over which a derivative is taken, and the most that one step may change it. */
  nudge(value: number): number;
  stride(value: number): number;
}

/** The model less the data, in units of their errors. Undefined where the model has no value. */
export type Residuals<Yielded> = (
  point: number[],
) => Generator<Yielded, Float64Array | undefined, void>;

export interface Minimum {
  point: number[];
  residuals: Float64Array;
  /** The residuals' derivative by each unknown. */
  columns: Float64Array[];
  isConverged: boolean;
}

const MOST_STEPS = 60;
/** Against columns of length 1. Beyond the most, no step lowers the sum: the model's own roughness has been reached. */
const DAMPING = { first: 1e-3, least: 1e-10, most: 1e4 };

/** By a one-sided difference, or with `isCentral` by both sides where the model has them. */
export function* columnsAt<Yielded>(
  residualsAt: Residuals<Yielded>,
  coordinates: Coordinate[],
  { point, residuals }: Pick<Minimum, "point" | "residuals">,
  isCentral = false,
): Generator<Yielded, Float64Array[], void> {
  const columns: Float64Array[] = [];
  for (const [k, { lower, upper, nudge }] of coordinates.entries()) {
    const size = Math.min(nudge(point[k]), (upper - lower) / 2);
    const sides: Float64Array[] = [];
    for (const step of [size, -size]) {
      const value = point[k] + step;
      if (value < lower || value > upper || (sides.length > 0 && !isCentral)) continue;
      const moved = yield* residualsAt(point.with(k, value));
      if (moved) sides.push(moved.map((each, i) => (each - residuals[i]) / step));
    }
    const [one = new Float64Array(residuals.length), other = one] = sides;
    columns.push(one.map((each, i) => (each + other[i]) / 2));
  }
  return columns;
}

/** The damped step for the linearised model. An unknown that it would carry past a bound stops there, and the rest are found again. */
function stepFrom(
  { point, residuals, columns }: Omit<Minimum, "isConverged">,
  coordinates: Coordinate[],
  damping: number,
): number[] {
  const lengths = columns.map((column) => Math.sqrt(dot(column, column)));
  const size = Math.sqrt(dot(residuals, residuals));
  const [next, rest, rows] = [[...point], residuals.slice(), [...residuals.keys()]];
  for (let free = [...point.keys()].filter((k) => lengths[k] > 0); free.length > 0;) {
    const slopes = (i: number): number[] => free.map((k) => columns[k][i] / lengths[k]);
    const { parameterValues } = levenbergMarquardt(
      { x: rows, y: rest.map((value) => -value / size) },
      (step) => (i) => free.reduce((sum, k, j) => sum + (step[j] * columns[k][i]) / lengths[k], 0),
      {
        initialValues: free.map(() => 0),
        jacobianFunction: () => slopes,
        damping,
        maxIterations: 1,
        errorTolerance: 0,
      },
    );
    const shares = free.map((k, j) => {
      const wanted = (parameterValues[j] * size) / lengths[k];
      next[k] = Math.max(coordinates[k].lower, Math.min(coordinates[k].upper, point[k] + wanted));
      return next[k] === point[k] + wanted ? 1 : (next[k] - point[k]) / wanted;
    });
    const least = Math.min(...shares);
    if (!(least < 1)) break;
    const held = free[shares.indexOf(least)];
    columns[held].forEach((slope, i) => (rest[i] += slope * (next[held] - point[held])));
    free = free.filter((k) => k !== held);
  }
  return next;
}

/** `onStep` is told of each better point. The model must have a value at the start. */
export function* leastSquares<Yielded>(
  residualsAt: Residuals<Yielded>,
  coordinates: Coordinate[],
  start: Pick<Minimum, "point" | "residuals">,
  onStep: (point: number[]) => Iterable<Yielded>,
): Generator<Yielded, Minimum, void> {
  let { point, residuals } = start;
  let damping = DAMPING.first;
  // A gain of this share of the sum is a move of a hundredth of a standard error.
  const slight = Math.max(1e-4 / residuals.length, 1e-7);
  for (let steps = 0; ; steps++) {
    const columns = yield* columnsAt(residualsAt, coordinates, { point, residuals });
    const here = { point, residuals, columns };
    const sum = dot(residuals, residuals);
    const gainAt = (next: number[]): number => {
      const linear = residuals.map((value, i) =>
        columns.reduce((all, column, k) => all + column[i] * (next[k] - point[k]), value),
      );
      return sum - dot(linear, linear);
    };
    if (sum === 0 || gainAt(stepFrom(here, coordinates, 1e-7)) <= slight * sum)
      return { ...here, isConverged: true };
    if (steps === MOST_STEPS) return { ...here, isConverged: false };
    for (; ; damping *= 10) {
      if (damping > DAMPING.most) return { ...here, isConverged: true };
      const wanted = stepFrom(here, coordinates, damping);
      const excess = Math.max(
        ...wanted.map((value, k) => Math.abs(value - point[k]) / coordinates[k].stride(point[k])),
      );
      const next =
        excess > 1 ? wanted.map((value, k) => point[k] + (value - point[k]) / excess) : wanted;
      if (gainAt(next) <= slight * sum && excess <= 1) return { ...here, isConverged: true };
      const tried = yield* residualsAt(next);
      if (tried && dot(tried, tried) < sum) {
        [point, residuals] = [next, tried];
        break;
      }
      damping = Math.max(damping, DAMPING.first / 10);
    }
    damping = Math.max(DAMPING.least, damping / 10);
    yield* onStep(point);
  }
}
