/**
 * The walk along half a side, 0 ≤ s ≤ l/2, at the time p/q of a period. It has n steps of length
 * l/2n and a corner at every other one, where the frame turns about a direction given by the
 * phase of a Gauss sum. The turns at the two ends are halved, which leaves the tangent on the
 * mirror lines of the polygon there.
 */
import type { Fraction } from "../fraction.ts";
import type { RootsOfUnity } from "../roots-of-unity.ts";
import { progress, type Task } from "../task.ts";
import type { Polygon } from "./polygon.ts";
import { walkAt } from "./walk.compiled.ts";
import { PLACEMENT_LENGTH, STATE_LENGTH, type Corners } from "./walk.loops.ts";

const STEPS_A_SLICE = 1 << 20;
const NONE = new Float64Array(0);

interface Options {
  /** Of an order that every denominator divides. They save the sines and cosines. */
  roots?: RootsOfUnity;
  /** For a single time, it receives the tangent of each step, before alignment. */
  tangents?: Float64Array;
}

/** The placement of the walk at each time, one after another. See `walk.loops.ts` for their entries. */
export function* walk(
  { space, Lambda, l }: Polygon,
  times: readonly Fraction[],
  stage: string,
  { roots = { cos: NONE, sin: NONE }, tangents = NONE }: Options,
): Task<Float64Array> {
  const side = { sigma: space.sigma, Lambda, l, sn: space.sn(l / 2), tn: space.tn(l / 2) };
  const fractions = new Float64Array(2 * times.length);
  times.forEach(({ p, q }, k) => {
    fractions[2 * k] = p;
    fractions[2 * k + 1] = q;
  });
  const corners: Corners = {
    q: 1,
    n: 1,
    parity: 0,
    inverse: 0,
    sigma: 0,
    fullS: 0,
    fullK: 0,
    halfS: 0,
    halfK: 0,
  };
  const [state, placements] = [
    new Float64Array(STATE_LENGTH),
    new Float64Array(PLACEMENT_LENGTH * times.length),
  ];
  const most = roots.cos.length > 0 ? STEPS_A_SLICE : STEPS_A_SLICE / 8;
  for (let k = 0; k < times.length;) {
    if (k > 0) yield progress(stage, k / times.length);
    k = walkAt(side, fractions, roots, corners, state, tangents, placements, k, most);
  }
  return placements;
}
