import { withValues } from "../../contract/constants.ts";
import { changesUpTo, type TimedEvent } from "../../contract/events.ts";
import { plainNumber } from "../../contract/number-text.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Cache, Context } from "../../contract/solver.ts";
import type { Task } from "../../numerics/task.ts";
import { fieldOf, optionalField, painted, type TypedField } from "../../simulation/fields.ts";
import { datumOf, discretise, type Datum, type Discretisation } from "../bounded/discretisation.ts";
import type { DomainOperator } from "../bounded/domain-operator.ts";
import { operatorOf } from "../bounded/operator.ts";
import {
  methodOf,
  nodesOf,
  parameters,
  schemeOf,
  stepsOf,
  type HeatMethod,
  type HeatParams,
} from "./parameters.ts";
import { expandTerms, type Expanded, type Term } from "./terms.ts";
import { automaticSteps, type SourceAt } from "./time-step.ts";
import { phaseError, stepsForWaves } from "./waves.ts";

/** The parameters, read and settled. */
export interface Problem {
  cache: Cache;
  params: HeatParams;
  mesh: Discretisation;
  operator: DomainOperator;
  initial: Datum;
  /** Absent if it is 0 or has no part. */
  velocity?: Datum;
  source: TypedField;
  /** The source, unless it depends on t. */
  constantSource?: Datum;
  /** The initial datum, and those of the velocity and a constant source that are not 0. */
  terms: Term[];
  /** The terms in their bases, if the method or the choice of steps needed that. */
  expanded: Expanded[];
  exact?: TypedField;
  /** A stepping method, if Lanczos was asked for and did not converge. */
  method: HeatMethod;
  /** 0 if nothing is stepped. */
  steps: number;
  /** How many steps the memory lasts for, if the run is one that may be carried further. */
  mostSteps?: number;
  /** The time at which the initial datum holds, if an event has begun the problem anew. */
  from?: number;
  sourceAt: SourceAt;
  /** Roughly the relative error that stepping leaves in oscillations. */
  phaseError: number;
  nodes?: number;
  b: number;
  /** About how many times to keep: 10 times a power of two, so that runs on two meshes share theirs. */
  frames: number;
}

/** The most nodal values kept over all the times of a run. */
const MOST_VALUES = 2.5e6;

type Data = Omit<Problem, "expanded" | "sourceAt" | "method" | "steps" | "phaseError">;

function* unlessZero(datum: Datum | undefined): Task<Datum | undefined> {
  return datum && (yield* datum.load()).some((value) => value !== 0) ? datum : undefined;
}

function* dataOf(
  params: HeatParams,
  { cache, draws, preview }: Omit<Context, "probes">,
): Task<Data> {
  const mesh = yield* discretise(cache, params);
  const { nodes: unknowns, pencil } = mesh.space;
  const [lowest] = pencil.bounds;
  const b = params.b === "auto" ? lowest / 2 : params.b;
  if (
    (params.method === "contour" || params.method === "pseudo-midpoint") &&
    b >= lowest / Math.SQRT2
  ) {
    throw new Refusal(
      `"b" must be below ${plainNumber(lowest / Math.SQRT2, 3)} here, to keep the contour clear of the spectrum.`,
      "b",
    );
  }
  const datum = (name: string): Datum =>
    datumOf(cache, mesh, fieldOf(parameters, params, name), name);
  const source = fieldOf(parameters, params, "f");
  const initial = datumOf(
    cache,
    mesh,
    painted(fieldOf(parameters, params, "u0"), params.strokes),
    "u0",
  );
  const velocity = yield* unlessZero(params.beta > 1 ? datum("v0") : undefined);
  const constantSource = source.uses.has("t") ? undefined : datum("f");
  const terms = [
    { datum: initial, power: 0 },
    { datum: velocity, power: 1 },
    { datum: yield* unlessZero(constantSource), power: params.beta },
  ];
  const usualFrames = !draws ? 20 : preview ? 40 : params.beta > 1 ? 160 : 80;
  return {
    cache,
    params,
    mesh,
    operator: operatorOf(cache, mesh, params),
    initial,
    velocity,
    source,
    constantSource,
    terms: terms.filter((term): term is Term => term.datum !== undefined),
    exact: optionalField(parameters, params, "exact"),
    nodes: nodesOf(params),
    b,
    frames:
      [usualFrames, 80, 40, 20].find(
        (count) => count <= usualFrames && count * unknowns.length <= MOST_VALUES,
      ) ?? 10,
  };
}

function changingSource(params: HeatParams, events: readonly TimedEvent[]): SourceAt {
  const sources = [0, ...events.flatMap(({ t, set }) => (set ? t : []))].map((from) => {
    const now = withValues(params, changesUpTo(events, from) ?? {});
    return { from, at: fieldOf(parameters, now, "f").at };
  });
  return (t) => (sources.findLast(({ from }) => from <= t) ?? sources[0]).at;
}

/** An automatic step suits the source as the `events` change it, too. */
export function* problemOf(
  params: HeatParams,
  context: Context,
  events: readonly TimedEvent[],
): Task<Problem> {
  const data = { ...(yield* dataOf(params, context)), sourceAt: changingSource(params, events) };
  const { cache, mesh, operator, source, terms } = data;
  const { beta, T, dt } = params;
  let method = methodOf(params);
  let expanded: Expanded[] = [];
  if (method === "lanczos") {
    const found = yield* expandTerms(operator, terms, beta, T);
    expanded = found.expanded;
    if (!found.hasConverged) method = schemeOf(params);
  } else if (beta > 1) {
    for (const term of terms)
      expanded.push({ ...term, expansion: yield* operator.expand(term.datum) });
  }

  let steps = stepsOf({ ...params, method });
  const usual = steps;
  if (dt === "auto" && !data.constantSource)
    steps = automaticSteps(data.sourceAt, mesh.space, T, usual);
  if (beta <= 1 || steps === 0) return { ...data, expanded, method, steps, phaseError: 0 };

  const stepped = method === "lanczos" ? [] : [...expanded];
  if (!data.constantSource) {
    // The source at one irregular time stands for the modes that it drives.
    const datum = datumOf(cache, mesh, source, "f", 0.618 * T);
    stepped.push({ datum, power: beta, expansion: yield* operator.expand(datum) });
  }
  const errorOf = (count: number): number => phaseError(stepped, beta, T, schemeOf(params), count);
  if (dt === "auto") steps = Math.max(steps, stepsForWaves(usual, errorOf));
  return { ...data, expanded, method, steps, phaseError: errorOf(steps) };
}

/** Without memory the equation can begin anew at any time, from the solution then and with other parameters. */
export function* begunAnew(
  problem: Problem,
  params: HeatParams,
  initial: Datum,
  from: number,
): Task<Problem> {
  const data = yield* dataOf(params, { cache: problem.cache, draws: false, preview: false });
  const terms = data.terms.with(0, { datum: initial, power: 0 });
  const { expanded } = yield* expandTerms(
    data.operator,
    problem.method === "lanczos" ? terms : [],
    1,
    params.T,
  );
  return { ...problem, ...data, frames: problem.frames, initial, terms, expanded, from };
}
