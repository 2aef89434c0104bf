/** What the runs of the open experiment's study have delivered. */
import { create } from "zustand";
import type { Cost } from "../../contract/model.ts";
import type { FitState } from "../../experiment/fit/result.ts";
import type { Planned } from "../../experiment/study/plan.ts";
import type { Outcome } from "../../experiment/study/point.ts";
import type { Results } from "./results.ts";

export interface StudyState {
  /** The runs of a sweep or a convergence study, and the outcomes of those that are over. */
  plan: Planned[];
  outcomes: (Outcome | undefined)[];
  /** How far each run that is going on has come, by its index. */
  progress: (number | undefined)[];
  /** What the pinned runs of a comparison have delivered. */
  pinned: Results[];
  /** The best that a fit has found, whether that is still an earlier fit's, what it is doing, and why it failed. */
  fit?: FitState;
  isFitOutdated: boolean;
  stage?: string;
  fitFailure?: string;
  isBusy: boolean;
  isStopped: boolean;
  /** The cost of what waits for consent. */
  asking?: Cost;
}

const NO_STUDY: StudyState = {
  plan: [],
  outcomes: [],
  progress: [],
  pinned: [],
  isFitOutdated: false,
  isBusy: false,
  isStopped: false,
  asking: undefined,
};

export const useStudy = create<StudyState>(() => NO_STUDY);
