/** An experiment that asks for several runs. */
import type { Cost } from "../../models/model.ts";
import type { Params } from "../../models/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { withParams } from "../restore.ts";
import { messageOf } from "../wording.ts";

export interface Sweep {
  kind: "sweep";
  param: string;
  values: number[];
  /** What the page plots: the name of a scalar, or the label of a key number. */
  quantity?: string;
}

export interface Convergence {
  kind: "convergence";
  param: string;
  /** From coarse to fine. */
  values: number[];
}

export interface Comparison {
  kind: "compare";
  /** The pinned runs. The experiment's own stands after them. */
  runs: Params[];
  /** The index of the pinned run that the page subtracts from the experiment's own. */
  difference?: number;
}

export type Study = Sweep | Convergence | Comparison;

/** One run of a study, or why its values do not go with the other parameters. */
export type Planned = { value: number | string } & (
  { experiment: Experiment; failure?: undefined } | { experiment?: undefined; failure: string }
);

export function runName(index: number): string {
  return "ABCD"[index];
}

export function planOf({ study, ...whole }: Experiment): Planned[] {
  if (!study) return [];
  const base = {
    version: whole.version,
    model: whole.model,
    params: whole.params,
    probes: whole.probes,
  };
  const changes: [number | string, Params][] =
    study.kind === "compare"
      ? [...study.runs, whole.params].map((params, i) => [runName(i), params])
      : study.values.map((value) => [value, { [study.param]: value }]);
  return changes.map(([value, params]) => {
    try {
      return { value, experiment: withParams(base, params) };
    } catch (error) {
      return { value, failure: messageOf(error) };
    }
  });
}

/** Of these runs on `width` workers. */
export function costOf(runs: readonly Experiment[], width: number): Cost {
  const costs = runs.map((run) => modelOf(run).cost(run.params));
  const seconds = costs.map((cost) => cost.seconds);
  const largest = costs.map((cost) => cost.megabytes).sort((a, b) => b - a);
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  return {
    seconds: Math.max(0, ...seconds, sum(seconds) / width),
    megabytes: sum(largest.slice(0, width)),
  };
}

/** The names of the parameters in which the runs are not all alike. */
export function differing(runs: readonly Params[]): string[] {
  return Object.keys(runs[0]).filter(
    (name) => new Set(runs.map((params) => JSON.stringify(params[name]))).size > 1,
  );
}
