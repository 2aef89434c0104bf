/** An experiment that asks for several runs. */
import type { Cost } from "../../models/model.ts";
import type { Params } from "../../models/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { withParams } from "../restore.ts";
import { messageOf } from "../wording.ts";

/** A parameter and the values that it takes: numbers, or the options of a choice. */
export interface Swept {
  param: string;
  values: (number | string)[];
}

export interface Sweep extends Swept {
  kind: "sweep";
  /** A second parameter, which takes all its values for each of the first's. */
  second?: Swept;
  /** What the page plots: the name of a scalar or of a key number, or a key number's label. */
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
export type Planned = {
  /** Of the first parameter that is varied, or in a comparison the run's letter. */
  value: number | string;
  /** What the run sets. */
  changes: Params;
} & ({ experiment: Experiment; failure?: undefined } | { experiment?: undefined; failure: string });

export function runName(index: number): string {
  return "ABCD"[index];
}

export function sweptIn(study: Sweep | Convergence): Swept[] {
  return study.kind === "sweep" && study.second ? [study, study.second] : [study];
}

/** Every combination of the values. The last parameter changes fastest. */
function combinationsOf([first, ...others]: Swept[]): Params[] {
  const rest = others.length > 0 ? combinationsOf(others) : [{}];
  return first.values.flatMap((value) => rest.map((more) => ({ [first.param]: value, ...more })));
}

export function planOf({ study, ...whole }: Experiment): Planned[] {
  if (!study) return [];
  const base = {
    version: whole.version,
    model: whole.model,
    params: whole.params,
    probes: whole.probes,
  };
  const all =
    study.kind === "compare" ? [...study.runs, whole.params] : combinationsOf(sweptIn(study));
  return all.map((changes, i) => {
    const value = study.kind === "compare" ? runName(i) : (changes[study.param] as number | string);
    try {
      return { value, changes, experiment: withParams(base, changes) };
    } catch (error) {
      return { value, changes, failure: messageOf(error) };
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
