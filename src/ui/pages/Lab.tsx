import { lazy, Suspense, type ReactNode } from "react";
import { LabBar } from "../lab/LabBar.tsx";
import { ParameterPanel } from "../lab/ParameterPanel.tsx";
import { ResultsPanel } from "../lab/ResultsPanel.tsx";
import { StageAndTime, useRuns, useRunState, useLayout } from "../lab/Workbench.tsx";
import { usePresentation } from "../state/presenting.ts";
import { followAddress } from "../state/address.ts";
import { useExperiment, useLab, useModel, useClock } from "../state/lab.ts";
import { BadLink } from "./BadLink.tsx";
import { useTitle } from "./use-title.ts";
import { NumbersPanel } from "../lab/NumbersPanel.tsx";
import { Tour } from "../features/tour/Tour.tsx";

const PresentPanel = lazy(() => import("../features/present/PresentPanel.tsx"));

function OpenLab(): ReactNode {
  const model = useModel();
  const isPresenting = usePresentation();
  const hasTime = useClock().kind !== "none";
  useTitle(useExperiment(({ title }) => title ?? model.title));
  return (
    <div className="lab">
      {!isPresenting && <LabBar />}
      <main key={model.id} data-run={useRunState()} data-layout={useLayout(isPresenting)}>
        <StageAndTime />
        <div className="sheet">
          {isPresenting ? (
            <Suspense>
              <PresentPanel />
            </Suspense>
          ) : (
            <ParameterPanel />
          )}
          <NumbersPanel />
          <ResultsPanel isBrief={isPresenting} />
        </div>
        {!isPresenting && <Tour hasTime={hasTime} />}
      </main>
    </div>
  );
}

export default function Lab(): ReactNode {
  useRuns(followAddress);
  const badLink = useLab((lab) => lab.badLink);
  const isOpen = useLab((lab) => lab.experiment !== undefined);
  if (badLink !== undefined) return <BadLink reason={badLink} />;
  return isOpen && <OpenLab />;
}
