import type { Task } from "../task.ts";
import { cholesky } from "./cholesky.ts";
import { complexCholesky } from "./complex-cholesky.ts";
import { dissectionOrder } from "./dissection.ts";
import { panelsOf } from "./elimination.ts";
import type { Pencil } from "./matrix.ts";
import { meanFreeSolver } from "./mean-free-solver.ts";
import type { Panels } from "./panels.ts";
import type { ComplexFactor, Factor, ShiftedSolver } from "./shifted-solver.ts";

class PanelSolver implements ShiftedSolver {
  readonly pencil: Pencil;
  readonly factorBytes: number;
  private readonly panels: Panels;

  constructor(pencil: Pencil, panels: Panels) {
    this.pencil = pencil;
    this.panels = panels;
    this.factorBytes = 4 * (panels.rows.length + panels.count) * Float64Array.BYTES_PER_ELEMENT;
  }

  factor(a: number, b: number): Task<Factor> {
    return cholesky(this.pencil, this.panels, a, b);
  }

  factorComplex(zRe: number, zIm: number): Task<ComplexFactor> {
    return complexCholesky(this.pencil, this.panels, zRe, zIm);
  }
}

/**
 * Orders the unknowns and finds the pattern that all factors of the pencil share. The solver factors
 * any positive definite a·M + b·A, also with a < 0, and throws `NotPositiveDefinite` for the rest.
 */
export function* analyse(pencil: Pencil): Task<ShiftedSolver> {
  const order = yield* dissectionOrder(pencil);
  const panels = yield* panelsOf(pencil.mass, order);
  const solverOf = (own: Pencil): ShiftedSolver => new PanelSolver(own, panels);
  return pencil.pieces ? meanFreeSolver(pencil, pencil.pieces, solverOf) : solverOf(pencil);
}
