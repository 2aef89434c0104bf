/** The package's public face. Whatever is exported here works in every later release. */
export type { Experiment } from "./experiment/experiment.ts";
export { fromLink, toLink } from "./experiment/link.ts";
export { Refusal } from "./contract/refusal.ts";
export { run, type ExperimentInput, type Result, type RunOptions } from "./experiment/run.ts";
export type { ErrorSeries } from "./experiment/study/convergence.ts";
export type { KeyNumber } from "./experiment/study/quantities.ts";
export type { StudyRow } from "./experiment/study/result.ts";
export type { FitResult, FittedModel } from "./experiment/fit/result.ts";
export type { Study } from "./experiment/study/study.ts";
export type { Probe } from "./contract/figures.ts";
export type { Camera, View } from "./contract/view.ts";
