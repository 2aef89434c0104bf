/** A study's runs as plain data. */
import type { Probe } from "../../models/figures.ts";
import type { Params } from "../../models/parameters.ts";
import { modelOf } from "../../models/registry.ts";
import type { Experiment } from "../experiment.ts";
import { convergenceOf, type ErrorSeries } from "./convergence.ts";
import type { Outcome, PointRequest } from "./point.ts";
import { differing, planOf, type Planned } from "./study.ts";

export interface StudyRow {
  /** The parameter's, or in a comparison the run's letter. */
  value: number | string;
  /** In a comparison: those in which the runs differ. */
  params?: Params;
  /** Empty if the run failed. */
  scalars: Record<string, number | null>;
  resolved: Params;
  probes: Probe[];
  warnings: string[];
  /** Why the run failed, if it did. */
  failure?: string;
}

export interface StudyResult {
  study: StudyRow[];
  /** For a convergence study. */
  convergence?: ErrorSeries[];
}

export function requestOf(
  { study }: Experiment,
  { model, params, probes }: Experiment,
): PointRequest {
  return { model, params, probes, isSampled: study?.kind === "convergence" };
}

export function studyResultOf(
  experiment: Experiment,
  outcomes: readonly (Outcome | undefined)[],
  plan: Planned[] = planOf(experiment),
): StudyResult {
  const { study, params } = experiment;
  const runs = study?.kind === "compare" ? [...study.runs, params] : undefined;
  const rows = plan.map(({ value }, i): StudyRow => {
    const outcome: Outcome = outcomes[i] ?? { failure: "It has not been run." };
    const { scalars = {}, resolved = {}, probes = [], warnings = [], failure } = outcome;
    return {
      value,
      ...(runs && {
        params: Object.fromEntries(differing(runs).map((name) => [name, runs[i][name]])),
      }),
      scalars,
      resolved,
      probes,
      warnings,
      ...(failure !== undefined && { failure }),
    };
  });
  if (study?.kind !== "convergence") return { study: rows };
  return { study: rows, convergence: convergenceOf(modelOf(experiment), params, study, outcomes) };
}

/** One for each run that failed or warned, so that none passes unseen. */
export function studyWarnings({ study }: Experiment, rows: StudyRow[]): string[] {
  return rows.flatMap(({ value, failure, warnings }) => {
    const which =
      study?.kind === "compare" ? `Run ${value}` : `The run with ${study?.param} = ${value}`;
    if (failure !== undefined) return `${which} failed: ${failure}`;
    return warnings.map((warning) => `${which}: ${warning}`);
  });
}
