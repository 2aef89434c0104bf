/** The data of a system on the nodes of a box, and how many nodes they need. */
import {
  fittingCount,
  pointsOf,
  regridded,
  type BoxGrid,
  type Parity,
} from "../../../numerics/box/grid.ts";
import { SHELLS, spectraOf, TOP } from "../../../numerics/box/spectra.ts";
import { valueAtSingularity } from "../../../numerics/fem/singularity.ts";
import { paintOver, type BrushStroke } from "../../../numerics/paint.ts";
import { extremesOf } from "../../../numerics/statistics.ts";
import { progress, type Task } from "../../../numerics/task.ts";
import type { TypedField } from "../../../simulation/fields.ts";
import { percent } from "../../bounded/resolution.ts";
import { strokesOn, type Problem } from "../problem.ts";
import type { Program } from "../program.ts";
import { gridOf, nextCount, TAIL_PER_TOLERANCE, UNRESOLVED } from "./watch.ts";

/** Counts of nodes, on an interval and on a rectangle. */
const COUNTS = {
  fewest: [64, 32],
  /** Where something is expanded in the other basis than its own, the tail understates the error. */
  mismatched: [1024, 128],
  survey: [16_384, 384],
  /** The most that smooth data get, and that rough data get. */
  smooth: [12_288, 256],
  rough: [2048, 256],
};
/** Sources are surveyed at this time, at which a formula is unlikely to vanish. */
const SOME_TIME = 0.371;
/** Of a datum's variation in L², this share may lie beyond the nodes without a warning. */
const MOST_MISSED = 0.25;
/** A stroke's radius spans this many cells, if the nodes may be refined. */
const CELLS_A_RADIUS = 5;

/** Moved by these shares of a cell. A gap or an integrable singularity takes a value from around it. */
function sampled(field: TypedField, grid: BoxGrid, shares = [0, 0], t = 0): Float64Array {
  const cells = grid.sides.map(({ length, count }) => length / count);
  const { x, y } = pointsOf(grid);
  [x, y].forEach(
    (along, axis) =>
      shares[axis] &&
      along.forEach((value, i) => (along[i] = value + shares[axis] * (cells[axis] ?? 0))),
  );
  const values = new Float64Array(grid.points);
  field.onArrays({ x, y, t }, values);
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    const beside = valueAtSingularity(
      field.inSpace(t).at,
      cells.length as 1 | 2,
      x[i],
      y[i],
      cells[0],
    );
    if (beside === undefined)
      throw field.notFiniteAt({ x: x[i], ...(cells.length > 1 && { y: y[i] }) });
    values[i] = beside;
  }
  return values;
}

function* cellMeans(field: TypedField, grid: BoxGrid): Task<Float64Array> {
  const isPlanar = grid.sides.length > 1;
  const across = isPlanar
    ? Math.max(2, Math.min(8, Math.floor(Math.sqrt(6e5 / grid.points))))
    : grid.points > 8192
      ? 8
      : 64;
  const count = isPlanar ? across ** 2 : across;
  const means = new Float64Array(grid.points);
  for (let k = 0; k < count; k++) {
    const shares = [k % across, Math.floor(k / across)].map(
      (place) => (place + 0.5) / across - 0.5,
    );
    sampled(field, grid, shares).forEach((value, i) => (means[i] += value / count));
    yield progress("Sampling the data", k / count);
  }
  return means;
}

/** A function as nodes finer than the run's see it. */
interface Survey {
  /** What its tail would be with N nodes. */
  tailAt(N: number): number;
  /** The share of its variation in L² that lies beyond N nodes. */
  missedAt(N: number): number;
  isFlat: boolean;
  /** Its series, cut to fewer nodes. That leaves out the aliasing of sampling it there. */
  cutTo(coarse: BoxGrid): Float64Array;
}

function surveyOf(field: TypedField, grid: BoxGrid, fine: number, parity: Parity, t = 0): Survey {
  const spectra = spectraOf(grid, parity);
  const values = sampled(field, grid, [0, 0], t);
  const [least, most] = extremesOf(values);
  const size = Math.max(-least, most, 1e-300);
  const coefficients = spectra.coefficientsOf(values.map((value) => value / size));
  const energies = new Float64Array(SHELLS + 1);
  for (let k = 1; k < coefficients.length; k++)
    energies[spectra.shells[k % grid.modes]] += coefficients[k] ** 2;
  for (let shell = SHELLS - 1; shell >= 0; shell--) energies[shell] += energies[shell + 1];
  return {
    tailAt: (N) => spectra.largestBeyond(coefficients, TOP * Math.min(1, N / fine)),
    missedAt: (N) =>
      Math.sqrt(energies[Math.floor(SHELLS * Math.min(TOP, N / fine))] / (energies[0] + 1e-24)),
    isFlat: least === most,
    cutTo: (coarse) => regridded(coefficients, grid, coarse).map((value) => value * size),
  };
}

/** The first count of nodes that is enough, by bisection. */
function firstOf(from: number, to: number, isEnough: (N: number) => boolean): number | undefined {
  const counts = [];
  for (let N = from; N <= to; N = nextCount(N)) counts.push(N);
  let [low, high] = [0, counts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isEnough(counts[middle])) high = middle;
    else low = middle + 1;
  }
  return counts[low];
}

export interface BoxStart {
  N: number;
  /** The coefficients of each component, and of its velocity where a Caputo derivative needs one. */
  coefficients: Record<string, Float64Array>;
  warnings: string[];
}

/** `given` is the count of nodes, unless that is automatic. A preview does not survey its data. */
export function* startOf(
  problem: Problem,
  names: string[],
  given: number | undefined,
  mostN: number,
  isPreview: boolean,
): Task<BoxStart> {
  const { parity, isMismatched } = problem.program as Program;
  const axis = gridOf(problem, 16).sides.length - 1;
  const fine = Math.max(COUNTS.survey[axis], given ?? 0);
  const varies = ({ uses }: TypedField): boolean => uses.has("x") || uses.has("y");
  const surveys = new Map<TypedField, Survey>();
  const data = names.map((name) => problem.data[name]);
  for (const field of isPreview ? [] : [...data, ...problem.given]) {
    const isDatum = data.includes(field);
    if (!varies(field) && !(isDatum && parity)) continue;
    surveys.set(
      field,
      surveyOf(field, gridOf(problem, fine), fine, isDatum ? parity : 0, isDatum ? 0 : SOME_TIME),
    );
    yield progress("Sampling the data", 0);
  }

  const fewest = COUNTS[isMismatched ? "mismatched" : "fewest"][axis];
  const needed = [...(given ? [] : surveys)].map(([field, { tailAt, missedAt }]) => {
    const below = (tail: number, most: number[]): number | undefined =>
      firstOf(fewest, most[axis], (N) => tailAt(N) < tail);
    if (!data.includes(field))
      return (
        firstOf(fewest, COUNTS.rough[axis], (N) => missedAt(TOP * N) < MOST_MISSED / 2) ??
        COUNTS.rough[axis]
      );
    const wanted = (TAIL_PER_TOLERANCE * problem.params.tolerance) / 2;
    const [smooth, rough] = [below(wanted, COUNTS.smooth), below(UNRESOLVED, COUNTS.smooth)];
    // A series that falls slowly, as that of a kink or of noise does, is not followed down to the tolerance.
    return smooth && rough && smooth > 4 * rough
      ? nextCount(rough)
      : (smooth ?? rough ?? COUNTS.rough[axis]);
  });
  const N = fittingCount(given ?? Math.min(mostN, Math.max(fewest, ...needed)));

  const grid = gridOf(problem, N);
  const coefficients: BoxStart["coefficients"] = {};
  for (const name of names) {
    const [field, survey] = [problem.data[name], surveys.get(problem.data[name])];
    // Means keep a jump in its place, but would bias smooth data.
    const hasJump =
      survey && survey.tailAt(N) > UNRESOLVED && survey.tailAt(fine) > 0.2 * survey.tailAt(N);
    const isResolved = survey && !hasJump && survey.tailAt(N) < 10 * UNRESOLVED;
    coefficients[name] = isResolved
      ? survey.cutTo(grid)
      : spectraOf(grid, parity).coefficientsOf(
          hasJump ? yield* cellMeans(field, grid) : sampled(field, grid),
        );
  }
  const warnings = [...surveys].flatMap(([field, { missedAt, isFlat }]) => {
    const title = data.includes(field)
      ? field.title
      : `a source or a coefficient in ${field.title}`;
    if (isFlat && varies(field) && data.includes(field))
      return `${title} has the same value at every node. If it has a narrow peak, or one outside the domain, the run does not see it.`;
    if (missedAt(N) <= MOST_MISSED) return [];
    return `${N} nodes do not resolve ${title}: about ${percent(missedAt(N))} of its variation is finer than they are. Raise N, or smooth it.`;
  });
  return { N, coefficients, warnings: [...new Set(warnings)] };
}

/** The count of nodes, from N up, that a stroke needs. */
export function countForStroke(
  problem: Problem,
  N: number,
  mostN: number,
  { radius }: BrushStroke,
): number {
  const { sides } = gridOf(problem, N);
  const longest = Math.max(...sides.map(({ length }) => length));
  const most = Math.min(mostN, COUNTS.rough[sides.length - 1]);
  while (N < most && (radius * N) / longest < CELLS_A_RADIUS) N = nextCount(N);
  return N;
}

/** What a stroke adds to the coefficients of one component. */
export function changeByStroke(
  problem: Problem,
  grid: BoxGrid,
  name: string,
  u: Float64Array,
  stroke: BrushStroke,
): Float64Array {
  const spectra = spectraOf(grid, (problem.program as Program).parity);
  const before = spectra.valuesOf(u);
  const after = before.slice();
  const strokes = strokesOn(problem.system, name, [stroke]);
  if (strokes.length > 0) paintOver(after, pointsOf(grid), strokes);
  return spectra.coefficientsOf(after.map((value, i) => value - before[i]));
}

export function onFinerGrid(
  problem: Problem,
  arrays: readonly Float64Array[],
  from: number,
  to: number,
): Float64Array[] {
  return arrays.map((array) => regridded(array, gridOf(problem, from), gridOf(problem, to)));
}
