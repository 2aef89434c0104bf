/**
 * For β ≤ 1 the maximum principle keeps u within its initial range, its boundary values and 0, plus what the source can add.
 * Linear elements overshoot beside a jump, by up to 70% in a corner. Values are cut back to that range,
 * which can only bring them nearer to the truth.
 */
import { clamp } from "../../numerics/krylov/combinations.ts";
import { ZERO, type Range } from "../../numerics/ranges.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import { extremesOf } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import { boxAround } from "../../simulation/time-signal.ts";
import { hasExterior } from "../bounded/probes.ts";
import type { Problem } from "./problem.ts";

/** A smaller overshoot, as a share of the range, is left alone: at 0, where it cannot be seen, and at any other bound. */
const NEGLIGIBLE = { atZero: 0.005, elsewhere: 1e-6 };

/** The range of u at each time, if it was within `start` at the time from which the problem counts. */
export function* boundsOf(
  problem: Problem,
  initial: Range,
): Task<((t: number) => Range) | undefined> {
  const { params, constantSource, source, mesh, boundary, from = 0 } = problem;
  // The range of exterior values, and of any that change, is not known.
  if (boundary && (hasExterior(params) || !constantSource)) return undefined;
  const held = boundary
    ? (yield* boundary.at(from)).rest.filter((_, node) => mesh.space.mesh.boundary[node])
    : [];
  const start = extremesOf(Float64Array.from([...initial, ...held]));
  const constant = constantSource && (yield* constantSource.detail()).range;
  const box = boxAround(mesh.space.mesh.points, ZERO);
  return (t) => {
    const [least, most] = constant ?? source.over({ ...box, t: [from, t] });
    const isForced = least !== 0 || most !== 0;
    const gain = isForced ? (t - from) ** params.beta / gamma(1 + params.beta) : 0;
    return [
      Math.min(0, start[0]) + gain * Math.min(0, least),
      Math.max(0, start[1]) + gain * Math.max(0, most),
    ];
  };
}

/** How far the values pass the range, as a share of it. */
export function overshootOf(values: Float64Array, [least, most]: Range): number {
  const [low, high] = extremesOf(values);
  const excess = Math.max(0, least - low, high - most);
  return most > least ? excess / (most - least) : 0;
}

/** Cuts the values back in place, and returns the overshoot that they had. */
export function cutBack(values: Float64Array, range: Range): number {
  const overshoot = overshootOf(values, range);
  const [least, most] = extremesOf(values);
  const isPassed = [range[0] - least, most - range[1]].some(
    (excess, side) =>
      excess > NEGLIGIBLE[range[side] === 0 ? "atZero" : "elsewhere"] * (range[1] - range[0]),
  );
  if (isPassed) clamp(values, ...range);
  return overshoot;
}
