/**
 * The pseudo-midpoint rule for ∂ₜu + Lˢu = f (Lei 2018, chapter IV): Duhamel's integral with f
 * frozen at the middle of each step, and the functions of L taken on the contour. With μ = zˢ,
 *
 *     Gⁿ = exp(−τμ) Gⁿ⁻¹ + (1 − exp(−τμ))/μ · F(t_{n−1/2}),   G⁰ = Mv,
 *
 * is the right side of node z at step n. All the loads are kept, so each node is factored once.
 */
import { multiply } from "../sparse/matrix.ts";
import type { ShiftedSolver } from "../sparse/shifted-solver.ts";
import { asPart, progress, type Task } from "../task.ts";
import { timeAt, type LinearProblem } from "../time/stepping.ts";
import {
  type Complex,
  CONTOUR_STAGE,
  type ContourRule,
  decay,
  growth,
  powerAt,
  ruleError,
  type Station,
  stationsOf,
  STRIP,
  times,
} from "./hyperbola.ts";
import type { Bounds } from "./spectrum.ts";

type Contour = Pick<ContourRule, "N" | "b">;

/** For the loads and the outputs together. */
const PSEUDO_MIDPOINT_BYTES = 300e6;
/** A load that has decayed by exp(−FORGOTTEN) is below rounding. */
const FORGOTTEN = 40;
/** Multiply-adds between two pauses. */
const BURST = 2e6;

/** With the step of Lei (2018), Table IV.2. */
function ruleOf(s: number, { N, b }: Contour): ContourRule {
  return { N, b, k: Math.sqrt((Math.PI * STRIP) / (s * N)) };
}

/**
 * The contour's largest absolute error over the spectrum: for a unit initial datum at T, and for a
 * unit source after one step and at T. The error of freezing the source is not part of it.
 */
export function pseudoMidpointError(
  s: number,
  T: number,
  steps: number,
  contour: Contour,
  bounds: Bounds,
): number {
  const rule = ruleOf(s, contour);
  return Math.max(
    ruleError(rule, s, bounds, (mu) => decay(mu, T)),
    ruleError(rule, s, bounds, (mu) => growth(mu, T / steps)),
    ruleError(rule, s, bounds, (mu) => growth(mu, T)),
  );
}

function checkMemory(vectors: number, size: number): void {
  const most = Math.floor(PSEUDO_MIDPOINT_BYTES / (8 * size));
  if (vectors <= most) return;
  throw new RangeError(
    `The pseudo-midpoint rule keeps the source of every step and each result, and its ` +
      `${PSEUDO_MIDPOINT_BYTES / 1e6} MB hold ${most} of them on this mesh, not ${vectors}. ` +
      `Take fewer steps or a coarser mesh.`,
  );
}

/** The right side Gⁿ of one node. */
class RightSide {
  readonly re: Float64Array;
  readonly im: Float64Array;

  constructor(size: number) {
    this.re = new Float64Array(size);
    this.im = new Float64Array(size);
  }

  reset(load: Float64Array): void {
    this.re.set(load);
    this.im.fill(0);
  }

  scale({ re: a, im: b }: Complex): void {
    const { re, im } = this;
    for (let i = 0; i < re.length; i++) {
      const real = re[i];
      re[i] = a * real - b * im[i];
      im[i] = a * im[i] + b * real;
    }
  }

  add({ re: a, im: b }: Complex, load: Float64Array): void {
    const { re, im } = this;
    for (let i = 0; i < re.length; i++) {
      re[i] += a * load[i];
      im[i] += b * load[i];
    }
  }
}

/** The solution after each number of steps in `outputs`, which must ascend. */
export function* pseudoMidpoint(
  solver: ShiftedSolver,
  s: number,
  problem: LinearProblem,
  contour: Contour,
  outputs: readonly number[],
): Task<Float64Array[]> {
  const { mass, v, T, steps } = problem;
  const [size, dt, lastStep] = [v.length, T / steps, outputs.at(-1) ?? 0];
  if (lastStep === 0) return [];
  checkMemory((problem.loadAt ? lastStep : 0) + outputs.length, size);

  const initial = new Float64Array(size);
  multiply(mass, v, initial);
  const loads: Float64Array[] = [];
  for (let n = 0; problem.loadAt && n < lastStep; n++) {
    const loading = problem.loadAt(timeAt(problem, n + 0.5));
    loads.push((yield* asPart("Integrating the source", n, lastStep, loading)).slice());
  }

  const rule = ruleOf(s, contour);
  const results = outputs.map(() => new Float64Array(size));
  const right = new RightSide(size);
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  const loadsPerBurst = Math.ceil(BURST / size);

  function* advance(mu: Complex, from: number, to: number): Task<void> {
    right.scale(decay(mu, (to - from) * dt));
    const gain = growth(mu, dt);
    const remembered = Math.min(to - from, loads.length, 1 + FORGOTTEN / (dt * mu.re));
    for (let age = 0; age < remembered; age++) {
      right.add(times(gain, decay(mu, age * dt)), loads[to - 1 - age]);
      if ((age + 1) % loadsPerBurst === 0) yield progress(CONTOUR_STAGE, 1);
    }
  }

  function* addStation({ z, weight, first, last }: Station): Task<void> {
    const factor = yield* solver.factorComplex(z.re, z.im);
    for (let j = first; j <= last; j++) {
      const mu = powerAt(rule, j, s);
      right.reset(initial);
      for (const [at, u] of results.entries()) {
        yield* advance(mu, at === 0 ? 0 : outputs[at - 1], outputs[at]);
        re.set(right.re);
        im.set(right.im);
        factor.solve(re, im);
        for (let i = 0; i < size; i++) u[i] += weight.re * im[i] + weight.im * re[i];
        yield progress(CONTOUR_STAGE, 1);
      }
    }
  }

  const stations = stationsOf(rule, solver.pencil.bounds);
  for (const [j, station] of stations.entries()) {
    yield* asPart(CONTOUR_STAGE, j, stations.length, addStation(station));
  }
  return results;
}
