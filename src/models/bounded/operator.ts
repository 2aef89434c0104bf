import type { Cache } from "../../contract/solver.ts";
import { isIntegral, type BoundedParams } from "./declarations.ts";
import type { Discretisation } from "./discretisation.ts";
import type { DomainOperator } from "./domain-operator.ts";
import { integralOperator } from "./integral-operator.ts";
import { spectralOperator } from "./spectral-operator.ts";

export function operatorOf(
  cache: Cache,
  mesh: Discretisation,
  params: BoundedParams,
): DomainOperator {
  return isIntegral(params)
    ? integralOperator(cache, mesh, params)
    : spectralOperator(cache, mesh, params.s);
}
