/** What a typed function looks like over the whole line, found by sampling it from 10⁻³ to 10¹⁵. */
import { tabulate } from "../sampling.ts";
import { tailOf, type Tail } from "./tail.ts";

export type LineFunction = (x: number) => number;

export interface Survey {
  /** The function, with its removable gaps filled, and held at its limit where it overflows. */
  at: LineFunction;
  left: Tail;
  right: Tail;
  least: number;
  most: number;
  /** Where it first leaves its left limit and last differs from its right, by a tenth of its range. */
  from: number;
  to: number;
}

/** Why a function is no use on the whole line, in words that follow its name. */
export class UnfitFunction extends Error {}

/** Distances from 0: steps of 0.002 in asinh x out to about 1000, and of 0.02 beyond. */
const DISTANCES = tabulate(5182, (i) => Math.sinh(i <= 3800 ? 0.002 * i : 7.6 + 0.02 * (i - 3800)));
/** Where people put poles. */
const ROUND_POINTS = tabulate(801, (i) => (i - 400) / 20);

function notFinite(x: number): UnfitFunction {
  return new UnfitFunction(`is not finite at x = ${Number(x.toPrecision(6))}`);
}

/** The limit at an isolated point where f is undefined, as sin(x)/x is at 0. */
function acrossGap(f: LineFunction, x: number): number {
  const step = 1e-6 * Math.max(1, Math.abs(x));
  const [near, far] = [step, 10 * step].map((h) => [f(x - h), f(x + h)]);
  const isBounded = near.every(
    (value, i) => Math.abs(value - far[i]) <= 1e-3 * (1 + Math.abs(far[i])),
  );
  if (!isBounded) throw notFinite(x);
  return (near[0] + near[1]) / 2;
}

/** The values along one side. `reach` is where overflow begins, as in eˣ/(1 + eˣ), once f has settled. */
function alongSide(f: LineFunction, sign: number): { values: Float64Array; reach: number } {
  const side = sign > 0 ? "+∞" : "−∞";
  const values = new Float64Array(DISTANCES.length);
  for (let i = 0; i < values.length; i++) {
    const x = sign * DISTANCES[i];
    values[i] = f(x);
    if (Math.abs(values[i]) > 1e100 && Math.abs(values[i - 1]) > 1e30) {
      throw new UnfitFunction(`grows without bound as x → ${side}`);
    }
    if (Number.isFinite(values[i])) continue;
    const hasSettled =
      DISTANCES[i] > 5 &&
      Math.abs(values[i - 1] - values[i - 40]) < 1e-12 &&
      Math.abs(values[i - 1] - values[i - 20]) < 1e-12;
    if (hasSettled && Number.isNaN(values[i])) {
      return { values: values.fill(values[i - 1], i), reach: DISTANCES[i - 1] };
    }
    values[i] = acrossGap(f, x);
  }

  const far = values.subarray(-230);
  const [first, last] = [far[0], far[far.length - 1]];
  const size = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const spread = Math.max(...far) - Math.min(...far);
  const growsOutward =
    Math.max(...far.map(Math.abs)) > 1.05 * Math.max(...values.subarray(-460, -230).map(Math.abs));
  if (spread > 1e-3 * size && growsOutward)
    throw new UnfitFunction(`grows without bound as x → ${side}`);
  if (spread - Math.abs(last - first) > 1e-3 * size)
    throw new UnfitFunction(`has no limit as x → ${side}`);
  return { values, reach: Infinity };
}

/** Throws UnfitFunction unless f is finite everywhere and has a limit on both sides. */
export function survey(f: LineFunction): Survey {
  const [right, left] = [1, -1].map((sign) => alongSide(f, sign));
  const at: LineFunction = (x) => {
    const value = f(Math.max(-left.reach, Math.min(right.reach, x)));
    return Number.isFinite(value) ? value : acrossGap(f, x);
  };
  ROUND_POINTS.forEach(at);

  const x = Float64Array.of(...DISTANCES.map((distance) => -distance).reverse(), ...DISTANCES);
  const values = Float64Array.of(...left.values.toReversed(), ...right.values);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [leftTail, rightTail] = [left, right].map((side) =>
    tailOf(DISTANCES, side.values, most - least),
  );
  const departs =
    ({ limit }: Tail) =>
    (value: number): boolean =>
      Math.abs(value - limit) > (most - least) / 10;
  const [from = 0, to = 0] = [
    x[values.findIndex(departs(leftTail))],
    x[values.findLastIndex(departs(rightTail))],
  ];
  return {
    at,
    left: leftTail,
    right: rightTail,
    least,
    most,
    from: Math.min(from, to),
    to: Math.max(from, to),
  };
}
