/**
 * `heat` on the unit square with the checkerboard as its datum. `seriesError` is the L² distance from
 * the exact double sine series: Lei (2018), Table III.2.
 */
import { l2Distance } from "../../numerics/fem/error-norm.ts";
import { onUnknowns, type PlaneFunction } from "../../numerics/fem/space.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { discretise } from "../../models/bounded/discretisation.ts";
import type { HeatParams } from "../../models/heat/parameters.ts";
import { solver as heat } from "../../models/heat/solver.ts";
import type { Solver } from "../../contract/solver.ts";

/** Modes that have decayed by this factor are left out, and so are those beyond the most. */
const NEGLIGIBLE = 1e-11;
const MOST_MODES = 200;

/** A structured mesh has few distinct coordinates, up to rounding. */
function onceEach(make: (x: number) => Float64Array): (x: number) => Float64Array {
  const made = new Map<number, Float64Array>();
  return (x) => {
    const key = Math.round(x * 1e12);
    const values = made.get(key) ?? make(x);
    made.set(key, values);
    return values;
  };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function seriesOf({ s, T }: HeatParams): PlaneFunction {
  const reach = (-Math.log(NEGLIGIBLE) / T) ** (0.5 / s) / Math.PI;
  const count = Math.min(MOST_MODES, Math.ceil(reach));
  const k = tabulate(count, (m) => (m + 1) * Math.PI);
  // The sine coefficients of the two halves of (0, 1).
  const left = k.map((wave) => (2 * (1 - Math.cos(wave / 2))) / wave);
  const right = k.map((wave) => (2 * (Math.cos(wave / 2) - Math.cos(wave))) / wave);
  const weights = Array.from(k, (_, m) =>
    tabulate(
      count,
      (n) =>
        (left[m] * left[n] + right[m] * right[n]) * Math.exp(-T * (k[m] ** 2 + k[n] ** 2) ** s),
    ),
  );
  const sines = onceEach((x) => k.map((wave) => Math.sin(wave * x)));
  const sums = onceEach((x) => tabulate(count, (m) => dot(weights[m], sines(x))));
  return (x, y) => dot(sums(x), sines(y));
}

export const solver: Solver<HeatParams> = {
  *solve(params, context) {
    const solution = yield* heat.solve(params, context);
    const { space } = yield* discretise(context.cache, params);
    const last = solution.field?.snapshots.at(-1);
    const seriesError = last
      ? yield* l2Distance(space, onUnknowns(space, last.values), seriesOf(params))
      : null;
    return { ...solution, scalars: { ...solution.scalars, seriesError } };
  },
};
