import type { ReactNode } from "react";
import { LabBar } from "../lab/LabBar.tsx";
import { ParameterPanel } from "../lab/ParameterPanel.tsx";
import { ResultsPanel } from "../lab/ResultsPanel.tsx";
import { StageAndTime, useRuns, useRunState } from "../lab/Workbench.tsx";
import { PresentPanel } from "../features/present/PresentPanel.tsx";
import { usePresentation } from "../state/presenting.ts";
import { followAddress } from "../state/address.ts";
import { useExperiment, useLab, useModel } from "../state/lab.ts";
import { BadLink } from "./BadLink.tsx";
import { useTitle } from "./use-title.ts";

function OpenLab(): ReactNode {
  const model = useModel();
  const isPresenting = usePresentation();
  useTitle(useExperiment(({ title }) => title ?? model.title));
  return (
    <div className="lab">
      {!isPresenting && <LabBar />}
      <main key={model.id} data-run={useRunState()}>
        <StageAndTime />
        {isPresenting ? <PresentPanel /> : <ParameterPanel />}
        <ResultsPanel isBrief={isPresenting} />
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
