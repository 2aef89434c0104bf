import { lazy, memo, Suspense, type ReactNode } from "react";
import { brushOf } from "../../contract/model.ts";
import { STUDY_VIEW } from "../../contract/view.ts";
import { BrushBar } from "../features/controls/BrushBar.tsx";
import { CompareBar } from "../features/study/CompareBar.tsx";
import { useShortcuts } from "../kit/use-shortcuts.ts";
import { setView, stageOf, useExperiment, useModel, useViews } from "../state/lab.ts";
import { FigureView } from "./FigureView.tsx";
import { RunNotices } from "./RunNotices.tsx";
import { RunStatus } from "./RunStatus.tsx";

const StudyView = lazy(() => import("../features/study/StudyView.tsx"));

const STUDY_TITLES = { sweep: "Sweep", convergence: "Convergence" };

export const Stage = memo(function Stage(): ReactNode {
  const views = useViews();
  const shown = useExperiment(stageOf);
  const study = useExperiment((experiment) => experiment.study);
  const ofRuns = study?.kind === "compare" ? undefined : study;
  const tabs = [
    ...views.filter(({ id, place }) => place === "stage" || id === shown),
    ...(ofRuns ? [{ id: STUDY_VIEW, title: STUDY_TITLES[ofRuns.kind] }] : []),
  ];
  const brush = brushOf(useModel());
  useShortcuts(Object.fromEntries(views.map(({ id }, i) => [i + 1, () => setView({ stage: id })])));
  return (
    <section className="stage" aria-label="Stage">
      <div className="segments tabs" role="radiogroup" aria-label="What the stage shows">
        {tabs.map(({ id, title }) => (
          <label key={id}>
            <input
              type="radio"
              name="stage"
              checked={id === shown}
              onChange={() => setView({ stage: id })}
            />
            {title}
          </label>
        ))}
      </div>
      {ofRuns && shown === STUDY_VIEW ? (
        <Suspense>
          <StudyView study={ofRuns} />
        </Suspense>
      ) : (
        <>
          <FigureView id={shown} isOnStage />
          {study?.kind === "compare" && <CompareBar id={shown} comparison={study} />}
          {brush && <BrushBar id={shown} brush={brush} />}
          <RunStatus />
          <RunNotices />
        </>
      )}
    </section>
  );
});
