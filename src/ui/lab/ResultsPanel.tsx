import { ChevronRight, Maximize2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { ViewDeclaration } from "../../contract/model.ts";
import { IconButton } from "../kit/IconButton.tsx";
import { setView, stageOf, useExperiment, useModel, useView, useViews } from "../state/lab.ts";
import { useComparison } from "../state/study.ts";
import { ComparedNumbers } from "../features/study/ComparedNumbers.tsx";
import { FigureView } from "./FigureView.tsx";
import { KeyNumbers } from "./KeyNumbers.tsx";
import { Probes } from "./Probes.tsx";

interface Props {
  view: ViewDeclaration;
  isOpen: boolean;
  onToggle: () => void;
}

function SidePlot({ view: { id, title }, isOpen, onToggle }: Props): ReactNode {
  const isOnStage = useView("stage") === id;
  function enlarge(): void {
    setView({ stage: id });
    document.querySelector(".stage")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <section className="side-plot">
      <h2>
        <button aria-expanded={isOpen} onClick={onToggle}>
          <ChevronRight aria-hidden />
          {title}
        </button>
      </h2>
      <IconButton
        label={`Put on the stage: ${title}`}
        icon={Maximize2}
        disabled={isOnStage}
        onClick={enlarge}
      />
      {isOpen &&
        (isOnStage ? <p className="muted">This plot is on the stage.</p> : <FigureView id={id} />)}
    </section>
  );
}

/**
 * The side plots, probes and key numbers. With `isBrief` it has only the open plots and the numbers,
 * and no controls.
 */
export const ResultsPanel = memo(function ResultsPanel({
  isBrief,
}: {
  isBrief?: boolean;
}): ReactNode {
  const stage = useExperiment(stageOf);
  const isComparing = useComparison() !== undefined;
  const declared = useModel().views;
  const views = useViews().filter(({ place }) => place !== "stage");
  const open =
    useView("plots") ?? declared.filter(({ place }) => place === "side").map(({ id }) => id);
  const toggle = (id: string): void =>
    setView({ plots: open.includes(id) ? open.filter((other) => other !== id) : [...open, id] });
  return (
    <section className="panel results" aria-label="Results" tabIndex={isBrief ? 0 : undefined}>
      {views.map((view) =>
        isBrief ? (
          open.includes(view.id) &&
          view.id !== stage && (
            <section key={view.id} className="side-plot brief">
              <h2>{view.title}</h2>
              <FigureView id={view.id} />
            </section>
          )
        ) : (
          <SidePlot
            key={view.id}
            view={view}
            isOpen={open.includes(view.id)}
            onToggle={() => toggle(view.id)}
          />
        ),
      )}
      <Probes isBrief={isBrief} />
      <div className="key-numbers">{isComparing ? <ComparedNumbers /> : <KeyNumbers />}</div>
    </section>
  );
});
