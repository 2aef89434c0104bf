/** Walkers without walls. Every step is exact, however long it is. */
import { sampleMedian, type Estimated } from "../../numerics/random/estimates.ts";
import { passageOf } from "../../numerics/random/passage.ts";
import { streamOf } from "../../numerics/random/stream.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { jumpOf, type Walk } from "../../numerics/walks/walk.ts";
import type { Process } from "../../simulation/simulation.ts";
import { DRAWN, trailCount } from "./cloud.ts";
import type { Bins } from "./histogram.ts";

/** Each walker's place, from the start, and the time until which it waits. */
type Crowd = Record<"x" | "y" | "wake", Float64Array>;

export interface State {
  t: number;
  steps: number;
  /** The walkers, and then any Brownian ones. */
  crowds: Crowd[];
}

export interface Row {
  median: Estimated;
  /** For each crowd: t, x and y of each walker that leaves a trail. */
  tips: Float64Array[];
  /** In a frame: the histograms of the first coordinate and of the distance. */
  shares?: [Float64Array, Float64Array];
}

export interface Setting {
  walks: Walk[];
  start: readonly number[];
  count: number;
  seed: number;
  bins: [Bins, Bins];
}

function* stepped(
  walk: Walk,
  { x, y, wake }: Crowd,
  seed: number,
  { t, steps }: State,
  to: number,
): Task<void> {
  const [jump, passage] = [jumpOf(walk), walk.beta < 1 ? passageOf(walk.beta) : undefined];
  const [point, logTime] = [new Float64Array(2), Math.log(to - t)];
  function move(first: number, end: number): void {
    for (let i = first; i < end; i++) {
      if (wake[i] >= to) continue;
      const stream = streamOf(seed, i, steps);
      const passed = passage?.(stream, to - wake[i]);
      if (passed) wake[i] = to + passed.overshoot;
      point[0] = point[1] = 0;
      jump(stream, passed ? Math.log(passed.duration) : logTime, point);
      x[i] += point[0];
      y[i] += point[1];
    }
  }
  for (let first = 0; first < x.length; first += 2000) {
    move(first, Math.min(x.length, first + 2000));
    yield progress("Walking", first / x.length);
  }
}

export function freeProcess(
  { walks, start, count, seed, bins }: Setting,
  given?: State,
): Process<State, Row> {
  const [{ dimension }] = walks;
  const crowdOf = (size: number): Crowd => ({
    x: new Float64Array(size),
    y: new Float64Array(size),
    wake: new Float64Array(size),
  });
  const drawn = Math.min(count, DRAWN);
  const state = given ?? {
    t: 0,
    steps: 0,
    crowds: walks.map((_, k) => crowdOf(k ? drawn : count)),
  };
  const distances = new Float64Array(count);

  function placesOf({ x, y }: Crowd, size: number): Float64Array {
    const places = new Float64Array(3 * size).fill(state.t);
    for (let i = 0; i < size; i++) {
      places[3 * i + 1] = start[0] + x[i];
      places[3 * i + 2] = start[1] + y[i];
    }
    return places;
  }

  return {
    state,
    get fields() {
      return Object.fromEntries(state.crowds.map((crowd, k) => [k, placesOf(crowd, drawn)]));
    },
    *advance(to) {
      for (const [k, walk] of walks.entries())
        yield* stepped(walk, state.crowds[k], seed + 2 ** 31 * k, state, to);
      state.steps++;
      state.t = to;
    },
    measure(isShown) {
      const [{ x, y }] = state.crowds;
      for (let i = 0; i < count; i++)
        distances[i] = dimension === 1 ? Math.abs(x[i]) : Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      return {
        shares: isShown ? [bins[0].sharesOf(x), bins[1].sharesOf(distances)] : undefined,
        median: sampleMedian(distances),
        tips: state.crowds.map((crowd) => placesOf(crowd, trailCount(dimension))),
      };
    },
  };
}
