/**
 * The Cholesky factorisation a·M + b·A = CCᵀ, left-looking, a panel at a time (Ng and Peyton, 1993).
 * The diagonal of C is stored inverted, so that a solve has no division.
 */
import { progress, type Task } from "../task.ts";
import { factorPanels, solveWith } from "./cholesky.compiled.ts";
import type { Pencil } from "./matrix.ts";
import type { Panels } from "./panels.ts";
import type { Factor } from "./shifted-solver.ts";

const SLOTS_A_SLICE = 1_200_000;

export class NotPositiveDefinite extends Error {}

class Cholesky implements Factor {
  private readonly panels: Panels;
  private readonly values: Float64Array;
  private readonly work: Float64Array;

  constructor(panels: Panels, values: Float64Array) {
    this.panels = panels;
    this.values = values;
    this.work = new Float64Array(4 * panels.count);
  }

  solve(right: Float64Array, out: Float64Array): void {
    solveWith(this.panels, this.values, right, this.work, out);
  }
}

/** Throws `NotPositiveDefinite` at a pivot that is not positive. */
export function* cholesky(
  { mass, stiffness }: Pencil,
  panels: Panels,
  a: number,
  b: number,
): Task<Factor> {
  const { count, starts } = panels;
  const values = new Float64Array(4 * starts[count]);
  const offsets = new Int32Array(4 * count);
  for (let p = 0; p < count;) {
    if (p > 0) yield progress("Factoring the matrix", starts[p] / starts[count]);
    p = factorPanels(
      mass,
      mass.values,
      stiffness.values,
      a,
      b,
      panels,
      values,
      offsets,
      p,
      SLOTS_A_SLICE,
    );
    if (p < 0)
      throw new NotPositiveDefinite(
        "The matrix is not positive definite: its factorisation met a pivot that is not positive. The mesh may have flat or inverted cells.",
      );
  }
  return new Cholesky(panels, values);
}
