/** The ways of changing the open experiment's fit. */
import { clockOf } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { experimentFor } from "../../experiment/fit/experiment-for.ts";
import { fitRequestOf, type FitRequest } from "../../experiment/fit/plan.ts";
import { restore } from "../../experiment/restore.ts";
import type { Fit } from "../../experiment/study/study.ts";
import { modelOf } from "../../models/registry.ts";
import { currentExperiment, useLab } from "./lab.ts";
import { withStudy } from "./study.ts";

/**
 * The open experiment with this fit and these probes, running for as long as the measurements were taken.
 * Throws a Refusal if they do not suit it.
 */
export function experimentWithFit(
  fit: Partial<Fit>,
  given: unknown[] = currentExperiment().probes,
): Experiment {
  const before = currentExperiment();
  const { probes } = restore({ ...before, study: undefined, probes: given });
  const experiment = withStudy({ ...before, probes }, { ...fit, kind: "fit" });
  const { params } = experimentFor(fitRequestOf(experiment) as FitRequest);
  const { T } = experiment.params;
  const isLonger = clockOf(modelOf(experiment), params).kind === "frames" && params.T !== T;
  return isLonger ? { ...experiment, params } : experiment;
}

export function openFit(experiment: Experiment): void {
  useLab.setState({ experiment, change: "finished" });
}
