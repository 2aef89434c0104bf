import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Cache } from "../../contract/solver.ts";
import { layerIntegral } from "../../numerics/fem/layer-error.ts";
import {
  onUnknowns,
  toNodal,
  type ElementSpace,
  type PlaneFunction,
} from "../../numerics/fem/space.ts";
import { addMultiple, dot } from "../../numerics/krylov/combinations.ts";
import { meansOfLoad } from "../../numerics/sparse/means.ts";
import { sincError, sincNodes, sincSolve } from "../../numerics/spectral/sinc.ts";
import type { Task } from "../../numerics/task.ts";
import { fieldOf, optionalField, type TypedField } from "../../simulation/fields.ts";
import { hasSlivers, normScalars } from "../bounded/accuracy.ts";
import { trueSolution } from "../bounded/ball.ts";
import { hasBoundaryValues } from "../bounded/conditions.ts";
import { isIntegral } from "../bounded/declarations.ts";
import {
  datumOf,
  discretise,
  planeFunction,
  plusLoad,
  type Datum,
  type Discretisation,
  type TypedDatum,
} from "../bounded/discretisation.ts";
import { shiftedSolver } from "../bounded/laplacian.ts";
import { liftingOf, measuredOn, type Lifting } from "../bounded/lifting.ts";
import { operatorOf } from "../bounded/operator.ts";
import { quadratureWarnings } from "../bounded/quadrature-error.ts";
import { checkDatum, type DatumCheck } from "../bounded/resolution.ts";
import type { ByMethod } from "./by-method.ts";
import { parameters, type PoissonParams } from "./parameters.ts";
import { pairCode, sincCode } from "./source-code.ts";
import { isBySource } from "./source-methods.ts";

export interface Solved extends ByMethod {
  params: PoissonParams;
  mesh: Discretisation;
  /** At all the nodes. */
  values: Float64Array;
  /** The space on whose unknowns the values are measured. */
  measured: ElementSpace;
  lifting?: Lifting;
  /** ∫fu, unless it is too large to hold. */
  work: number | null;
  exact?: PlaneFunction;
  check: DatumCheck;
  norms: { l2Norm: number } & Record<"l2Error" | "nodalError" | "energyError", number | null>;
}

function* bySinc(
  cache: Cache,
  mesh: Discretisation,
  params: PoissonParams,
  source: Datum,
): Task<ByMethod> {
  const { bounds } = mesh.space.pencil;
  const nodes = params.nodes === "auto" ? sincNodes(bounds) : params.nodes;
  const u = yield* cache.remember(["sinc", source.key, params.s, nodes], function* () {
    return yield* sincSolve(
      yield* shiftedSolver(cache, mesh),
      params.s,
      yield* source.load(),
      nodes,
    );
  });
  const errorOf = (count: number): number => sincError(params.s, count, bounds);
  const warnings = quadratureWarnings(errorOf(nodes));
  return { u, quadrature: { nodes, errorOf }, resolved: { nodes }, warnings };
}

function byMethod(
  cache: Cache,
  mesh: Discretisation,
  params: PoissonParams,
  source: Datum,
): Task<ByMethod> {
  if (params.method === "sinc")
    return (isBySource(params) ? sincCode.code.byExteriorSinc : bySinc)(
      cache,
      mesh,
      params,
      source,
    );
  return isBySource(params)
    ? pairCode.code.byElementPairs(cache, mesh, params, source)
    : operatorOf(cache, mesh, params).solve(source);
}

/** A mesh gives a source of mean 0 a small mean. One above this share of its root mean square is the source's own. */
const MOST_MEAN = 0.02;

function* checkMean({ space }: Discretisation, field: TypedField, source: TypedDatum): Task<void> {
  const { pieces } = space.pencil;
  if (!pieces) return;
  const means = meansOfLoad(pieces, yield* source.load());
  const typical =
    (yield* source.detail()).norm / Math.sqrt(pieces.measures.reduce((a, b) => a + b));
  const mean = means.find((own) => Math.abs(own) > MOST_MEAN * typical);
  if (mean === undefined) return;
  throw new Refusal(
    `With an insulated boundary nothing can leave, so there is a steady state only if ${field.title} has the mean 0${means.length > 1 ? " on each part. On one it" : ". It"} has the mean ${plainNumber(mean, 3)}. Give it sinks as well as sources, as in x or cos(pi x), or let the boundary leak.`,
    field.name,
  );
}

export function* solveOn(cache: Cache, mesh: Discretisation, params: PoissonParams): Task<Solved> {
  const { space } = mesh;
  const field = fieldOf(parameters, params, "f");
  const source = datumOf(cache, mesh, field);
  yield* checkMean(mesh, field, source);
  const g = fieldOf(parameters, params, "g");
  const lifting = hasBoundaryValues(params) ? yield* liftingOf(cache, mesh, params, g) : undefined;
  const loaded =
    lifting && isIntegral(params)
      ? plusLoad(cache, mesh, source, `${g.key} ${params.s}`, lifting.load)
      : source;
  const result = yield* byMethod(cache, mesh, params, loaded);
  const { u } = result;
  const values = toNodal(space, u);
  if (lifting) addMultiple(values, 1, lifting.nodal);
  const whole = yield* measuredOn(cache, mesh, params);
  const own = onUnknowns(whole.space, values);
  const work = dot(yield* datumOf(cache, whole, field).load(), own);
  const typed = optionalField(parameters, params, "exact");
  const exact = typed && planeFunction(typed, space);
  const norms = yield* normScalars(params, whole.space, own, exact);

  // Only for a Galerkin solution is this the square of the energy error, and the spectral is not one.
  // The sinc form is stiffer than the integral operator itself, so there it bounds that square.
  let square = NaN;
  if (exact && params.operator === "integral" && !lifting && !result.lacksEnergyBound) {
    const f = planeFunction(field, space);
    square = yield* layerIntegral(
      space,
      hasSlivers(params),
      u,
      (x, y, value) => f(x, y) * (exact(x, y) - value),
    );
  }
  const energyError = square >= 0 && square < Infinity ? Math.sqrt(square) : null;
  return {
    ...result,
    params,
    mesh,
    values,
    measured: whole.space,
    lifting,
    work: Number.isFinite(work) ? work : null,
    exact,
    check: checkDatum(field.title, yield* source.detail(), params.s, (rate) => 1 / rate),
    norms: { ...norms, energyError },
  };
}

export function* solveOnce(cache: Cache, params: PoissonParams): Task<Solved> {
  return yield* solveOn(cache, yield* discretise(cache, params), params);
}

export function truthOf(cache: Cache, { mesh, params }: Solved): ReturnType<typeof trueSolution> {
  return trueSolution(cache, mesh, params, fieldOf(parameters, params, "f"));
}

/** What tells one of two solutions from the other. */
export function nameAgainst({ params }: Solved, other: Solved): string {
  if (params.operator !== other.params.operator)
    return params.operator === "integral" ? "Integral" : "Spectral";
  if (params.tolerance > 0) return "Refined";
  return params.grading > 1 ? "Graded" : "Uniform";
}

/** For an automatic mesh step. */
export function* missedShareOf(params: PoissonParams, cache: Cache): Task<number> {
  const source = datumOf(cache, yield* discretise(cache, params), fieldOf(parameters, params, "f"));
  const { missed, norm } = yield* source.detail();
  return missed / norm || 0;
}
