import type { Cache } from "../../contract/solver.ts";
import { progress, type Task } from "../../numerics/task.ts";
import { fftOperator } from "../../numerics/whole-line/fft-operator.ts";
import { lineGrid, type Extension } from "../../numerics/whole-line/grid.ts";
import { matrixOperator } from "../../numerics/whole-line/matrix-operator.ts";
import type { LineOperator } from "../../numerics/whole-line/operator.ts";
import { threePointOperator } from "../../numerics/whole-line/three-point-operator.ts";
import type { LineMethod } from "./methods.ts";

export type OperatorChoice = {
  method: LineMethod;
  alpha: number;
  N: number;
  /** These two matter to the matrix only. */
  lLim: number;
  extension: Extension;
};

/** The operator for L = 1. For any other L it is L^−α times this, so L needs no set-up. */
export function unitOperator(
  cache: Cache,
  { method, alpha, N, lLim, extension }: OperatorChoice,
): Task<LineOperator> {
  const key = [
    "line operator",
    method,
    alpha,
    N,
    ...(method === "matrix" ? [lLim, extension] : []),
  ];
  return cache.remember(key, function* () {
    const grid = lineGrid(N, 1);
    yield progress("Building the operator", 0);
    if (method === "three-point") return threePointOperator(grid);
    if (method === "fft") return yield* fftOperator(grid, alpha);
    return yield* matrixOperator(grid, alpha, { lLim, extension });
  });
}
