/**
 * `heat` on (0, 1) with the hat as its datum, or as its source if that is not 0. `seriesError` is the
 * L² error as Lei (2018) has it in Tables III.1 and IV.1: against 50,000 modes of the exact series,
 * with two Gauss points in each cell.
 */
import { gaussRule } from "../../numerics/fem/rules.ts";
import { tabulate } from "../../numerics/sampling.ts";
import { progress, type Task } from "../../numerics/task.ts";
import type { HeatParams } from "../../models/heat/parameters.ts";
import { solver as heat } from "../../models/heat/solver.ts";
import type { Solver, Table } from "../../contract/solver.ts";

const MODES = 50_000;
const CELLS_PER_PAUSE = 64;

/** The coefficients of the odd modes. The hat has no others. */
function coefficientsOf({ s, T, f }: HeatParams): Float64Array {
  return tabulate(MODES / 2, (j) => {
    const k = (2 * j + 1) * Math.PI;
    const rate = k ** (2 * s);
    const factor = f === "0" ? Math.exp(-T * rate) : -Math.expm1(-T * rate) / rate;
    return ((j % 2 === 0 ? 8 : -8) / k ** 2) * factor;
  });
}

function sumAt(coefficients: Float64Array, x: number): number {
  const stepCos = Math.cos(2 * Math.PI * x);
  const stepSin = Math.sin(2 * Math.PI * x);
  let cos = Math.cos(Math.PI * x);
  let sin = Math.sin(Math.PI * x);
  let sum = 0;
  for (let j = 0; j < coefficients.length; j++) {
    sum += coefficients[j] * sin;
    const next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
  return sum;
}

/** The mesh is uniform and the series even about ½, so each sum serves a cell and its mirror image. */
function* distanceOf({ u }: Table, coefficients: Float64Array): Task<number> {
  const cells = u.length - 1;
  const rule = gaussRule(2);
  let sum = 0;
  for (let cell = 0; 2 * cell < cells; cell++) {
    const mirror = cells - cell;
    for (const w of [rule[0], rule[3]]) {
      const exact = sumAt(coefficients, (cell + w) / cells);
      sum += ((1 - w) * u[cell] + w * u[cell + 1] - exact) ** 2;
      if (mirror > cell + 1) sum += ((1 - w) * u[mirror] + w * u[mirror - 1] - exact) ** 2;
    }
    if (cell % CELLS_PER_PAUSE === 0) yield progress("Summing the series", (2 * cell) / cells);
  }
  return Math.sqrt(sum / (2 * cells));
}

export const solver: Solver<HeatParams> = {
  *solve(params, context) {
    const solution = yield* heat.solve(params, context);
    const seriesError = yield* distanceOf(solution.series.nodes, coefficientsOf(params));
    return { ...solution, scalars: { ...solution.scalars, seriesError } };
  },
};
