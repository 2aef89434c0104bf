/** What work on a mesh roughly costs. All the rates are empirical. */
import type { Cost } from "../../contract/model.ts";
import { isPlanar, unknownsOf, type BoundedParams } from "./declarations.ts";

/** A polynomial basis for waves grows to at most this many vectors. */
export const LONGEST_RECURRENCE = 620;

/** The mesh, some sparse factorisations, some solves with them and some stored vectors. */
export function solveCost(
  params: BoundedParams,
  work: { factors: number; solves: number; factorsKept: number; vectors: number },
): Cost {
  const n = unknownsOf(params);
  const entries = isPlanar(params) ? 2.4 * n * Math.log2(n + 2) : 2 * n;
  const factor = isPlanar(params) ? 2e-8 * n ** 1.5 + 1e-6 * n : 2e-7 * n;
  return {
    seconds: 1e-5 * n + work.factors * factor + work.solves * (3e-9 * entries + 6e-8 * n),
    megabytes: 8e-6 * (work.factorsKept * entries + (work.vectors + 80) * n),
  };
}

/** The same for the integral operator: its matrix, and some preconditioned products with it. */
export function integralCost(
  params: BoundedParams,
  work: { products: number; vectors: number },
): Cost {
  const n = unknownsOf(params);
  const { products, vectors } = work;
  const sparse = solveCost(params, { factors: 5, solves: 3 * products, factorsKept: 5, vectors });
  const excess = params.grading - 1;
  const matrix = isPlanar(params)
    ? {
        build: (5e-5 + 4e-5 * excess) * n,
        product: (6e-7 + 8e-7 * excess) * n,
        bytes: (6e3 + 2.5e3 * excess) * n,
      }
    : excess > 0
      ? { build: 1.2e-7 * n * n, product: 1e-9 * n * n, bytes: 8 * n * n }
      : { build: 1e-6 * n, product: 1e-7 * n, bytes: 200 * n };
  return {
    seconds: sparse.seconds + matrix.build + products * matrix.product,
    megabytes: sparse.megabytes + 1e-6 * matrix.bytes,
  };
}
