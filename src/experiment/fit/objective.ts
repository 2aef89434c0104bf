/** The distance between a model and the measurements, as a function of the parameters. */
import type { Params } from "../../contract/parameters.ts";
import type { Cache, Solver } from "../../contract/solver.ts";
import { modelOf } from "../../models/registry.ts";
import { interpolated, nodesAmong } from "../../numerics/fitting/nodes.ts";
import { hashOf } from "../../numerics/hash.ts";
import { dot } from "../../numerics/krylov/combinations.ts";
import { linspace } from "../../numerics/sampling.ts";
import { extremesOf } from "../../numerics/statistics.ts";
import type { Task } from "../../numerics/task.ts";
import type { Experiment } from "../experiment.ts";
import { LIMITS } from "../limits.ts";
import { withParams } from "../restore.ts";
import type { FitRequest } from "./plan.ts";
import { experimentFor } from "./experiment-for.ts";
import { predict, type Prediction } from "./prediction.ts";
import type { Curve } from "./result.ts";

/** With more times or places than the fewest, the model is interpolated, to this share of its range if the most allow. */
const NODES = { fewest: 128, most: 2048, share: 1e-4 };
const CURVE_POINTS = 100;
/** A trial may take this many times as long as the first run. */
const SLOWEST = 30;

export function rmsOf(values: Float64Array): number {
  return Math.sqrt(dot(values, values) / values.length);
}

export class Objective {
  readonly experiment: Experiment;
  /** How many runs have been asked for. */
  readonly asked = new Set<string>();
  private readonly request: FitRequest;
  private readonly solver: Solver;
  private readonly cache: Cache;
  private readonly name: string;
  /** The time or the place of each measurement. Undefined in the plane. */
  private readonly along?: readonly number[];
  private readonly distinct: number[];
  private nodeCount = NODES.fewest;

  constructor(request: FitRequest, solver: Solver, cache: Cache) {
    const { t, x, y } = request.study.data;
    [this.request, this.solver, this.cache] = [request, solver, cache];
    this.experiment = experimentFor(request);
    this.name = hashOf(JSON.stringify([this.experiment, { ...request.study, params: [] }]));
    this.along = y ? undefined : (t ?? x);
    this.distinct = [...new Set(this.along)];
  }

  /** Its runs are remembered, so a fit that was stopped soon comes back to where it was. */
  private predicted(changes: Params, nodes: number[]): Task<Prediction> {
    const { request, solver, cache, along } = this;
    const { x = [], y = [] } = request.study.data;
    const key = JSON.stringify([Object.entries(changes).sort(), nodes.length]);
    this.asked.add(key);
    return cache.remember(["prediction", this.name, key, nodes], () => {
      const places = along ? nodes.map((node) => [node]) : x.map((across, i) => [across, y[i]]);
      return predict(withParams(this.experiment, changes), request, places, solver, cache);
    });
  }

  /** The model at each measurement. `fineness` multiplies the nodes, where it is interpolated. */
  *at(changes: Params, fineness = 1): Task<Prediction> {
    const nodes = nodesAmong(this.distinct, fineness * this.nodeCount);
    const found = yield* this.predicted(changes, nodes);
    return this.along ? { ...found, values: interpolated(nodes, found.values, this.along) } : found;
  }

  /** Takes as many nodes as the model with these values needs. */
  *chooseNodes(changes: Params): Task<void> {
    for (; this.nodeCount < Math.min(NODES.most, this.distinct.length); this.nodeCount *= 2) {
      const [{ values }, finer] = [yield* this.at(changes), yield* this.at(changes, 2)];
      const [least, most] = extremesOf(values);
      if (rmsOf(values.map((value, i) => value - finer.values[i])) <= NODES.share * (most - least))
        return;
    }
  }

  isAffordable(changes: Params): boolean {
    const { cost } = modelOf(this.experiment);
    const [first, now] = [this.experiment, withParams(this.experiment, changes)].map(({ params }) =>
      cost(params),
    );
    return (
      now.seconds <= Math.max(LIMITS.secondsUnasked, SLOWEST * first.seconds) &&
      now.megabytes <= Math.max(LIMITS.megabytesUnasked, 2 * first.megabytes)
    );
  }

  /** The measurements less the model. */
  residuals({ values }: Prediction): Float64Array {
    const { value } = this.request.study.data;
    return values.map((model, i) => value[i] - model);
  }

  /** The same in units of the measurements' errors, if they have any. */
  weighted(prediction: Prediction): Float64Array {
    const { error } = this.request.study.data;
    return this.residuals(prediction).map((residual, i) => residual / (error?.[i] ?? 1));
  }

  /** With `isSmooth` it also fills the gaps between few measurements, which takes another run. */
  *curve(changes: Params, isSmooth = false): Task<Curve> {
    const nodes = nodesAmong(this.distinct, this.nodeCount);
    const fills = isSmooth && nodes.length > 1 && nodes.length < CURVE_POINTS;
    const more = fills ? linspace(nodes[0], nodes[nodes.length - 1], CURVE_POINTS) : [];
    const x = [...new Set([...nodes, ...more])].sort((a, b) => a - b);
    return { x, y: Array.from((yield* this.predicted(changes, x)).values) };
  }
}
