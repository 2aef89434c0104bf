import type { Task } from "../../numerics/task.ts";
import type { Resolvent } from "../../numerics/time/evolution.ts";
import type { Cache } from "../solver.ts";
import type { BoundedParams } from "./declarations.ts";
import type { Datum, Discretisation } from "./discretisation.ts";
import { spectralOperator } from "./spectral-operator.ts";

/** A datum v in a small basis, in which any smooth function g of the operator is cheap to apply. */
export interface Expansion {
  /** The operator's eigenvalues within the basis, ascending. */
  rates: Float64Array;
  /** The L² norm of g(A)v. */
  normOf(g: (rate: number) => number): number;
  /** Adds g(A)v to `out`. */
  addTo(out: Float64Array, g: (rate: number) => number): void;
  /** Says so if the basis did not converge. */
  warnings: string[];
}

/** A fractional operator A on a mesh: all that a model needs to know of it. */
export interface DomainOperator {
  /** A⁻¹ of the datum. */
  solve(datum: Datum): Task<{ u: Float64Array; warnings: string[] }>;
  expand(datum: Datum): Task<Expansion>;
  resolvent(shift: number): Task<Resolvent>;
  /** The lowest eigenvalues of A, with eigenvectors of L² norm 1. */
  modes(count: number): Task<{ eigenvalues: Float64Array; vectors: Float64Array[] }>;
}

const OPERATORS = { spectral: spectralOperator };

export function operatorOf(
  cache: Cache,
  discretisation: Discretisation,
  { operator, s }: BoundedParams,
): DomainOperator {
  return OPERATORS[operator](cache, discretisation, s);
}
