/**
 * The limit cycle of the equations without diffusion. It is followed in p = ln u and q = ln v, since
 * with the coefficients of Shindin and Parumasur (2010) u falls to 10⁻²⁵⁶, and the period depends on how far it falls.
 * The printed kinetics have no cycle: divided by uv, their flow has the divergence −a/(Kv), which is
 * negative everywhere (Dulac's criterion). Their equilibrium is stable, so they never come here.
 */
import { rungeKutta } from "../../numerics/runge-kutta.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { Equilibrium } from "./equilibrium.ts";
import type { Ecology } from "./parameters.ts";
import { paceOf } from "./settings.ts";

export interface Cycle {
  period: number;
  /** Once round, through the extremes of each. */
  u: Float64Array;
  v: Float64Array;
}

type Point = readonly [p: number, q: number];

const STEP_ERROR = 1e-10;
/** Over all turns. A cycle that needs more has crashes far beyond the range of a number. */
const MOST_STEPS = 60_000;
const MOST_TURNS = 30;

class Flow {
  private readonly ecology: Ecology;
  private readonly step: ReturnType<typeof rungeKutta>;
  private readonly y = new Float64Array(2);
  private steps = 0;

  constructor(ecology: Ecology) {
    this.ecology = ecology;
    this.step = rungeKutta(2, (_, y, slope) => {
      slope[0] = this.treeRate(y[0], y[1]);
      slope[1] = this.herdRate(y[0], y[1]);
    });
  }

  private treeRate(p: number, q: number): number {
    const { a, K, c, g } = this.ecology;
    const u = Math.exp(p);
    return a * (1 - u / K) - (c * Math.exp(q)) / (u + g);
  }

  private herdRate(p: number, q: number): number {
    const { kinetics, A, k, B } = this.ecology;
    if (kinetics === "swapped") return (k * Math.exp(p)) / (Math.exp(q) + B) - A;
    return k / (1 + B * Math.exp(-p)) - A;
  }

  private after(from: Point, h: number, parts = 2): Point {
    const { y } = this;
    y.set(from);
    for (let i = 0; i < parts; i++) this.step(0, y, h / parts);
    return [y[0], y[1]];
  }

  /** The time within a step at which the side changes. */
  private crossing(from: Point, h: number, side: (point: Point) => boolean): number {
    let [early, late] = [0, h];
    for (let i = 0; i < 40; i++) {
      const middle = (early + late) / 2;
      if (side(this.after(from, middle)) === side(from)) early = middle;
      else late = middle;
    }
    return late;
  }

  /** From the point until the trees next rise through exp(level). Undefined if that takes too long. */
  *turn(start: Point, level: number): Task<{ time: number; path: Point[] } | undefined> {
    const isAbove = ([p]: Point): boolean => p >= level;
    const isRising = ([p, q]: Point): boolean => this.treeRate(p, q) > 0;
    const isBreeding = ([p, q]: Point): boolean => this.herdRate(p, q) > 0;
    const path = [start];
    let [at, time, h] = [start, 0, 0.01 / paceOf(this.ecology)];
    while (++this.steps < MOST_STEPS) {
      if (this.steps % 2000 === 0) yield progress("Finding the cycle", this.steps / MOST_STEPS);
      const [rough, next] = [this.after(at, h, 1), this.after(at, h)];
      const error = Math.hypot(next[0] - rough[0], next[1] - rough[1]) / 15 / STEP_ERROR;
      if (error <= 1) {
        // Where the forest rests at K, its rate changes sign with every rounding error.
        const turns = isRising(at) !== isRising(next) && Math.abs(next[0] - at[0]) > 1e-7;
        if (turns) path.push(this.after(at, this.crossing(at, h, isRising)));
        // With the saturating kinetics the elephants turn at the level, which is on the path anyway.
        if (this.ecology.kinetics === "swapped" && isBreeding(at) !== isBreeding(next))
          path.push(this.after(at, this.crossing(at, h, isBreeding)));
        if (isAbove(at) !== isAbove(next)) {
          const part = this.crossing(at, h, isAbove);
          path.push(this.after(at, part));
          if (isAbove(next)) return { time: time + part, path };
        }
        path.push((at = next));
        time += h;
      }
      h *= Math.max(0.2, Math.min(2, 0.8 * error ** -0.2) || 0);
    }
    return undefined;
  }
}

/** The cycle round an unstable equilibrium, or undefined if it is too long to follow. */
export function* cycleOf(ecology: Ecology, { u, v }: Equilibrium): Task<Cycle | undefined> {
  const flow = new Flow(ecology);
  const [level, centre] = [Math.log(u), Math.log(v)];
  // A few elephants in a full forest start outside the cycle.
  let turn = yield* flow.turn([Math.log(ecology.K), centre - 10], level);
  let depth = centre - (turn?.path.at(-1)?.[1] ?? NaN);
  let before: { square: number; loss: number } | undefined;
  for (let i = 0; turn && i < MOST_TURNS; i++) {
    turn = yield* flow.turn([level, centre - depth], level);
    if (!turn) break;
    const { time, path } = turn;
    const returned = centre - path[path.length - 1][1];
    const [square, loss] = [depth ** 2, 1 - returned / depth];
    if (Math.abs(returned - depth) < 1e-7 * Math.max(1, depth)) {
      const [trees, herd] = [0, 1].map((k) => Float64Array.from(path, (at) => Math.exp(at[k])));
      return { period: time, u: trees, v: herd };
    }
    // A small cycle attracts slowly, but the share lost in a turn is then linear in the depth squared.
    const secant = before && square - (loss * (square - before.square)) / (loss - before.loss);
    before = { square, loss };
    depth = secant && secant < 4 * square ? Math.sqrt(Math.max(secant, square / 4)) : returned;
  }
  return undefined;
}
