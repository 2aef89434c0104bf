/** The loops of one step of `hasimotoScheme`, for n modes. In the heap, a complex array has its n real parts first. */
import { Strip, type Rows } from "../box/strip-fft.ts";
import { minus, plus, scaled, times, type Pair } from "../machine/complex.ts";
import { add, along, literal, load, mul, neg, sub, type Routine } from "../machine/loop.ts";
import { Machine } from "../machine/machine.ts";

/** Complex arrays: exp and the weight for half a step, exp for a whole one, and the three final weights. */
export const WEIGHTS = 6;

export interface HasimotoLoops {
  machine: Machine;
  /** Addresses. The modes have each real part before its imaginary part, and the mean of |ψ|² follows the wave numbers. */
  modes: number;
  weights: number;
  waveNumbers: number;
  /** After `rate`, φ at the points; and ψ_s at s = 0, with each of its parts as two numbers to be added. */
  values: number;
  slope: number;
  /** Makes the modes of a stage, from 0 to 3, and then those of their igφ. */
  rate(stage: number): void;
  /** Takes the modes a whole step on. */
  finish: Routine;
}

function loopsOf(n: number): HasimotoLoops {
  const machine = new Machine();
  const strip = new Strip(machine, n, 1);
  const [modes, first, stage, values, ...rates] = Array.from({ length: 8 }, () =>
    machine.array(2 * n),
  );
  const [weights, waveNumbers, slope] = [2 * n * WEIGHTS, n + 1, 4].map((length) =>
    machine.array(length),
  );
  const split = (offset: number, argument?: number): Rows =>
    strip.rows(
      { argument, offset, row: 1, lane: 0 },
      { argument, offset: offset + n, row: 1, lane: 0 },
    );
  const paired = strip.rows(
    { offset: modes, row: 2, lane: 0 },
    { offset: modes + 1, row: 2, lane: 0 },
  );
  const at = (address: number): Pair => split(address).read(0, 1);
  const weighted = (k: number, z: Pair): Pair => times(at(weights + 2 * n * k), z);
  const halfStep = (from: Pair, rate: Pair): Pair => plus(weighted(0, from), weighted(1, rate));

  const [u, [a, b, c, d]] = [paired.read(0, 1), rates.map(at)];
  const stages = [u, halfStep(u, a), halfStep(u, b), halfStep(at(first), minus(plus(c, c), a))].map(
    (z, k) =>
      machine.loop({
        outer: 1,
        inner: n,
        stores: split(k === 1 ? first : stage).write(0, 1, z),
        totals: [
          [slope, neg(mul(along(waveNumbers), z[1])), "add"],
          [slope + 2, mul(along(waveNumbers), z[0]), "add"],
        ],
      }),
  );
  const mean = load({ offset: waveNumbers + n, outer: 0, inner: 0 });
  const product: Rows = {
    ...split(values),
    read(from, step) {
      const [x, y] = split(values).read(from, step);
      return scaled(mul(literal(1 / (2 * n)), sub(add(mul(x, x), mul(y, y)), mean)), [neg(y), x]);
    },
  };
  const passes = [
    ...strip.passes(split(0, 0), split(values), true),
    ...strip.passes(product, split(0, 1), false),
  ];
  const whole = [weighted(2, u), weighted(3, a), weighted(4, plus(b, c)), weighted(5, d)].reduce(
    plus,
  );
  return {
    ...{ machine, modes, weights, waveNumbers, values, slope },
    rate(k) {
      stages[k]();
      for (let pass = 0; pass < passes.length; pass++)
        passes[pass](k === 1 ? first : stage, rates[k]);
    },
    finish: strip.loop(n, paired.write(0, 1, whole)),
  };
}

const compiled = new Map<number, HasimotoLoops>();

/** They are shared, so a step must put its own weights in the heap unless it was the last to use them. */
export function hasimotoLoops(n: number): HasimotoLoops {
  const loops = compiled.get(n) ?? loopsOf(n);
  compiled.set(n, loops);
  return loops;
}
