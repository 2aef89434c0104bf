/** The fits that one study makes, and their cost. */
import { parametersOf, valuesOf, withValues } from "../../contract/constants.ts";
import type { Cost } from "../../contract/model.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import type { Fit } from "../study/study.ts";

export type Numbers = Record<string, number>;

/** All that a fit depends on. */
export interface FitRequest extends Pick<Experiment, "model" | "params" | "probes"> {
  study: Fit;
}

/** One of the models that are compared. */
export interface Candidate {
  free: string[];
  /** The orders that it holds at their classical values. */
  classical: Numbers;
}

/** About how many steps one fit takes. */
const STEPS = 5;
/** As a rule a run reports at most so many times, and each takes this long. */
const TIMES = { most: 128, seconds: 5e-4 };

export function fitRequestOf({ model, params, probes, study }: Experiment): FitRequest | undefined {
  return study?.kind === "fit" ? { model, params, probes, study } : undefined;
}

/** The classical model, then each order that is fitted set free alone, and last the one that is asked for. */
export function candidatesOf(request: FitRequest): Candidate[] {
  const [model, { params, study }] = [modelOf(request), request];
  const declared = Object.entries(parametersOf(model, params)).flatMap(([name, own]) =>
    own.kind === "number" && own.classical !== undefined ? [[name, own.classical]] : [],
  );
  const orders: Numbers = { ...Object.fromEntries(declared), ...model.studies.classical?.(params) };
  const fitted = study.params.filter((name) => name in orders);
  const asked = { free: study.params, classical: {} };
  const isClassical = Object.keys(orders).every((name) => valuesOf(params)[name] === orders[name]);
  if (study.params.length === 0 || (isClassical && fitted.length === 0)) return [asked];
  const freeing = (order?: string): Candidate => ({
    free: study.params.filter((name) => name === order || !(name in orders)),
    classical: Object.fromEntries(Object.entries(orders).filter(([name]) => name !== order)),
  });
  return [freeing(), ...(fitted.length > 1 ? fitted.map(freeing) : []), asked];
}

export function costOfFit(request: FitRequest): Cost {
  const [model, { params, study }] = [modelOf(request), request];
  const candidates = candidatesOf(request);
  // An order that leaves its classical value may need a dearer method.
  const orders = Object.entries(candidates[0].classical).filter(([name]) =>
    study.params.includes(name),
  );
  const fractional = withValues(
    params,
    Object.fromEntries(orders.map(([name, value]) => [name, 0.99 * value])),
  );
  const { seconds, megabytes } = model.cost(fractional);
  const times = Math.min(TIMES.most, study.data.t?.length ?? 0);
  const runs = candidates.reduce((sum, { free }) => sum + 1 + STEPS * free.length, 4);
  return { seconds: runs * (seconds + TIMES.seconds * times), megabytes };
}
