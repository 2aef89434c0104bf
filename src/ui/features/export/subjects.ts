/** What can be pictured, and whether it is the finished result yet. */
import { clockOf, viewsOf } from "../../../contract/model.ts";
import { STUDY_VIEW } from "../../../contract/view.ts";
import type { Experiment } from "../../../experiment/experiment.ts";
import { runName } from "../../../experiment/study/study.ts";
import { modelOf } from "../../../models/registry.ts";
import { figureIn, isOutdated, timeReached, type Results } from "../../runs/results.ts";
import type { StudyState } from "../../runs/study-results.ts";
import { hasPictures } from "../../state/study.ts";

/** The id of the pictures of a sweep's runs. */
export const SWEEP_PICTURES = "runs";

/** All that a picture is made from. */
export interface Source {
  experiment: Experiment;
  results: Results;
  study: Pick<
    StudyState,
    | "outcomes"
    | "pinned"
    | "isBusy"
    | "isStopped"
    | "asking"
    | "fit"
    | "isFitOutdated"
    | "fitFailure"
  >;
}

export function isOfStudy(id: string): boolean {
  return id === STUDY_VIEW || id === SWEEP_PICTURES;
}

export function subjectsOf(experiment: Experiment): { id: string; title: string }[] {
  const { params, probes, study } = experiment;
  const views = viewsOf(modelOf(experiment), params, probes);
  if (study?.kind === "convergence") return [{ id: STUDY_VIEW, title: "Convergence" }, ...views];
  if (study?.kind === "fit") return [{ id: STUDY_VIEW, title: "Fit" }, ...views];
  if (study?.kind !== "sweep") return views;
  return [
    { id: STUDY_VIEW, title: "Sweep" },
    ...(hasPictures(study) ? [{ id: SWEEP_PICTURES, title: "The runs of the sweep" }] : []),
    ...views,
  ];
}

/** Whether the figure itself is that of one time. */
export function isOfOneTime(id: string, { experiment, results: { frame } }: Source): boolean {
  if (clockOf(modelOf(experiment), experiment.params).kind === "none" || !frame) return false;
  return frame.overlays?.[id] !== undefined || frame.figures.some((figure) => figure.id === id);
}

/** Whether anything in it moves, if only the mark of the present. */
export function moves(id: string, source: Source): boolean {
  return isOfOneTime(id, source) || source.results.frame?.marks[id] !== undefined;
}

const WAITING = "Waiting for the run to finish…";

function studyObstacle({ isBusy, isStopped, asking }: Source["study"]): string {
  if (asking) return "The study has not been started. Close this, and start it.";
  if (isStopped && !isBusy)
    return "The study was stopped before its end. Close this, and let it go on.";
  return "Waiting for the study to finish…";
}

function runObstacle(id: string, results: Results): string | undefined {
  const { failure, asking, isStopped, isBusy, isPreview, solvedParams } = results;
  if (failure) return `The run failed, so there is no result to export. ${failure.reason}`;
  if (asking) return "The full run has not been started. Close this, and start it.";
  const isOwn = !isPreview && !isOutdated(results, id);
  if (isStopped && !isBusy) {
    const hasFigure = isOwn && timeReached(results) !== undefined && figureIn(results, id);
    return hasFigure
      ? undefined
      : "The run was stopped before it had this figure. Close this, and let it continue.";
  }
  if (isBusy || !isOwn || !solvedParams) return WAITING;
  return figureIn(results, id) ? undefined : "This run has no such figure.";
}

/** Why the figure cannot be exported as a result of the experiment, if it cannot. */
export function obstacleTo(id: string, { experiment, results, study }: Source): string | undefined {
  const asked = experiment.study;
  if (asked?.kind === "fit" && isOfStudy(id)) {
    if (study.fitFailure)
      return `The fit failed, so there is no result to export. ${study.fitFailure}`;
    return study.fit?.result && !study.isFitOutdated ? undefined : studyObstacle(study);
  }
  if (asked && asked.kind !== "compare" && isOfStudy(id))
    return study.outcomes.length > 0 && study.outcomes.every(Boolean)
      ? undefined
      : studyObstacle(study);
  const own = runObstacle(id, results);
  if (own || asked?.kind !== "compare") return own;
  for (const run of asked.runs.keys()) {
    const pinned = study.pinned.at(run);
    if (pinned?.failure) return `Run ${runName(run)} failed. Remove it to export the others.`;
    if (!pinned?.solvedParams || pinned.isBusy) return studyObstacle(study);
    const lags =
      results.frameParams && pinned.frameParams && pinned.frame?.time !== results.frame?.time;
    if (lags || !pinned.frame) return WAITING;
  }
  return undefined;
}
