import { lazy, memo, Suspense, useMemo, useRef, type ReactNode } from "react";
import { brushOf } from "../../contract/model.ts";
import { STUDY_VIEW } from "../../contract/view.ts";
import { BrushBar } from "../features/controls/BrushBar.tsx";
import { ExpressionField } from "../features/controls/ExpressionField.tsx";
import { ReliefChoice } from "../features/controls/ReliefChoice.tsx";
import { CompareBar } from "../features/study/CompareBar.tsx";
import { ToolSlot, useToolPlace } from "../figures/FigureTools.tsx";
import { Segments } from "../kit/Segments.tsx";
import { useHasSheet } from "../kit/use-media.ts";
import { useShortcuts } from "../kit/use-shortcuts.ts";
import { setView, stageOf, useExperiment, useModel, useViews } from "../state/lab.ts";
import { useSteady } from "../state/use-steady.ts";
import { FigureView } from "./FigureView.tsx";
import { RunNotices } from "./RunNotices.tsx";
import { Warnings } from "./Warnings.tsx";
import { useSize } from "../kit/use-size.ts";
import { useScale } from "../state/presenting.ts";

const StudyView = lazy(() => import("../features/study/StudyView.tsx"));
const FitView = lazy(() => import("../features/fit/FitView.tsx"));

const STUDY_TITLES = { sweep: "Sweep", convergence: "Convergence", fit: "Fit" };
/** In rems: the room of a letter of a tab, of a tab's padding, and of the tools. */
const ROOM = { letter: 0.43, tab: 1.2, tools: 12.5, foldedTools: 5.5 };

type Tab = { value: string; label: string };

/** Tabs that have no room become a menu. */
function Tabs({
  tabs,
  shown,
  hasRoom,
}: {
  tabs: Tab[];
  shown: string;
  hasRoom: boolean;
}): ReactNode {
  const label = "What the stage shows";
  const choose = (stage: string): void => setView({ stage });
  if (hasRoom)
    return (
      <Segments label={label} className="tabs" options={tabs} value={shown} onChange={choose} />
    );
  return (
    <select
      className="tabs"
      aria-label={label}
      value={shown}
      onChange={({ target }) => choose(target.value)}
    >
      {tabs.map((tab) => (
        <option key={tab.value} value={tab.value}>
          {tab.label}
        </option>
      ))}
    </select>
  );
}

/** It always has its row, so that what it says never covers the figure or changes its size. */
function Foot({ id }: { id: string }): ReactNode {
  const brush = brushOf(useModel());
  return (
    <div ref={useSteady<HTMLDivElement>()} className="stage-foot">
      {brush && <BrushBar id={id} />}
      <RunNotices id={id} />
      <Warnings />
    </div>
  );
}

export const Stage = memo(function Stage(): ReactNode {
  const views = useViews();
  const shown = useExperiment(stageOf);
  const study = useExperiment((experiment) => experiment.study);
  const ofRuns = study?.kind === "compare" ? undefined : study;
  const tabs = [
    ...views.filter(({ id, place }) => place === "stage" || id === shown),
    ...(ofRuns ? [{ id: STUDY_VIEW, title: STUDY_TITLES[ofRuns.kind] }] : []),
  ].map(({ id, title }) => ({ value: id, label: title }));
  const head = useRef<HTMLDivElement>(null);
  const rem = 16 * useScale();
  const taken = tabs.reduce((sum, { label }) => sum + ROOM.tab + ROOM.letter * label.length, 0);
  const left = (useSize(head)?.width ?? Infinity) / rem - taken;
  const isFolded = useHasSheet() || left < ROOM.tools;
  const [place, element] = useToolPlace();
  const slot = useMemo(
    () => ({
      element,
      isFolded,
      label: "View",
      extra: (
        <>
          <ReliefChoice id={shown} />
          <ExpressionField id={shown} />
        </>
      ),
    }),
    [element, isFolded, shown],
  );
  useShortcuts(Object.fromEntries(views.map(({ id }, i) => [i + 1, () => setView({ stage: id })])));
  return (
    <section className="stage" aria-label="Stage">
      <div ref={head} className="stage-head">
        <Tabs tabs={tabs} shown={shown} hasRoom={left >= ROOM.foldedTools} />
        {place}
      </div>
      <ToolSlot value={slot}>
        {ofRuns && shown === STUDY_VIEW ? (
          <Suspense>
            {ofRuns.kind === "fit" ? <FitView study={ofRuns} /> : <StudyView study={ofRuns} />}
          </Suspense>
        ) : (
          <>
            <FigureView id={shown} isOnStage />
            {study?.kind === "compare" && <CompareBar id={shown} comparison={study} />}
            <Foot id={shown} />
          </>
        )}
      </ToolSlot>
    </section>
  );
});
