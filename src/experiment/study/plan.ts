/** The runs that a study asks for, and their cost. */
import type { Cost } from "../../contract/model.ts";
import type { Params } from "../../contract/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { withParams } from "../restore.ts";
import { messageOf } from "../wording.ts";
import { runName, sweptIn, type Swept } from "./study.ts";

/** One run of a study, or why its values do not go with the other parameters. */
export type Planned = {
  /** Of the first parameter that is varied, or in a comparison the run's letter. */
  value: number | string;
  /** What the run sets. */
  changes: Params;
} & ({ experiment: Experiment; failure?: undefined } | { experiment?: undefined; failure: string });

/** Every combination of the values. The last parameter changes fastest. */
function combinationsOf([first, ...others]: Swept[]): Params[] {
  const rest = others.length > 0 ? combinationsOf(others) : [{}];
  return first.values.flatMap((value) => rest.map((more) => ({ [first.param]: value, ...more })));
}

/** A fit has none: it chooses each run by the last. */
export function planOf({ study, ...whole }: Experiment): Planned[] {
  if (!study || study.kind === "fit") return [];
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
