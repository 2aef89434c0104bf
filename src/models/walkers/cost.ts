/** How much work a crowd of walkers is. The rates are empirical. */
import type { Cost } from "../../contract/model.ts";
import { outlineOf } from "../../numerics/mesh/outline.ts";
import { widthOf } from "../../numerics/mesh/polygon.ts";
import { walkOf, wallsOf, type WalkersParams } from "./parameters.ts";

/** The stops of a run, each of which has a frame. */
export const STOPS = 360;
const SECONDS_A_DRAW = 1.5e-7;

/** The step between walls. It shrinks with the standard error, so that its bias stays below that. */
export function finenessOf(count: number): number {
  return Math.min(0.04, 3 / Math.sqrt(count));
}

/** The pieces into which tempering cuts one walker's time. */
export function piecesOf(params: WalkersParams): number {
  const [{ s, beta, tempering }, walls] = [walkOf(params), wallsOf(params)];
  if (!walls) return params.T ** beta * tempering ** (2 * s);
  const width = tempering * widthOf(outlineOf(walls).bounds);
  return width ** (2 * s) / 2 + width ** 2 / (8 * s);
}

export function costOf(params: WalkersParams): Cost {
  const { count, s, beta } = params;
  const walls = wallsOf(params);
  const steps = walls ? (1 + 5 * s * s) / finenessOf(count) : STOPS * (beta < 1 ? 2 : 1);
  const corners = walls ? outlineOf(walls).rings.flat().length : 0;
  const slowness = 1 + Math.max(0, corners - 200) / 500;
  return {
    seconds: 0.1 + count * SECONDS_A_DRAW * (steps * slowness + 3 * piecesOf(params)),
    megabytes: 60 + 3e-4 * count,
  };
}
