import { useMemo, type ReactNode } from "react";
import type { Convergence, Sweep } from "../../experiment/study/study.ts";
import { plainNumber } from "../../models/number-text.ts";
import { FigureFrame } from "../lab/FigureView.tsx";
import { useExperiment, useLab, useModel } from "../state/lab.ts";
import { setStudy, useStudy } from "../state/study.ts";
import { MathText } from "../text/MathText.tsx";
import { plainText } from "../text/plain-text.ts";
import { ConvergenceTable } from "./ConvergenceTable.tsx";
import { chosenQuantity, studyFigure } from "./study-figure.ts";
import { StudyNotices } from "./StudyNotices.tsx";
import { quantitiesOf } from "./sweep-figure.ts";
import { SweepPictures } from "./SweepPictures.tsx";

function QuantityMenu({ study }: { study: Sweep }): ReactNode {
  const quantities = quantitiesOf(
    useModel(),
    useStudy((state) => state.outcomes),
  );
  if (quantities.length === 0) return null;
  return (
    <select
      aria-label="Quantity to plot"
      value={chosenQuantity(quantities, study)?.id}
      onChange={({ target }) => setStudy({ ...study, quantity: target.value })}
    >
      {quantities.map(({ id, label, theory }) => (
        <option key={id} value={id}>
          {plainText(label)}
          {theory && " (with theory)"}
        </option>
      ))}
    </select>
  );
}

/** Failures in plain view, and warnings folded: a coarse run is expected to have some. */
function Remarks({ study }: { study: Sweep | Convergence }): ReactNode {
  const outcomes = useStudy((state) => state.outcomes);
  const runs = study.values.map((value, i) => ({
    at: `At ${plainNumber(value, 4)}`,
    failure: outcomes[i]?.failure,
    warnings: outcomes[i]?.warnings,
  }));
  const warned = runs.filter(({ warnings }) => warnings?.length);
  return (
    <>
      {runs.map(
        ({ at, failure }, i) =>
          failure !== undefined && (
            <p key={i} className="notice danger" role="alert">
              {at} the run failed. {failure}
            </p>
          ),
      )}
      {warned.length > 0 && (
        <details className="notice warning">
          <summary>
            {warned.length === 1 ? "One run has" : `${warned.length} runs have`} a warning
          </summary>
          {warned.map(({ at, warnings }, i) => (
            <p key={i}>
              {at}: <MathText text={warnings?.join(" ") ?? ""} />
            </p>
          ))}
        </details>
      )}
    </>
  );
}

export default function StudyView({ study }: { study: Sweep | Convergence }): ReactNode {
  const { id: model } = useModel();
  const params = useExperiment((experiment) => experiment.params);
  const outcomes = useStudy((state) => state.outcomes);
  const isBusy = useStudy((state) => state.isBusy);
  const isOutdated = useLab((lab) => lab.held !== undefined);
  const figure = useMemo(
    () => studyFigure({ model, params, study }, outcomes),
    [model, params, study, outcomes],
  );
  return (
    <div className="study" data-outdated={isOutdated || undefined}>
      <div className="study-head">
        {study.kind === "sweep" && <QuantityMenu study={study} />}
        <StudyNotices />
        <button className="button" onClick={() => setStudy(undefined)}>
          End the study
        </button>
      </div>
      {figure ? (
        <FigureFrame figure={figure} isOnStage />
      ) : (
        <p className="figure placeholder">
          {isBusy ? "Computing…" : "There is nothing to plot yet."}
        </p>
      )}
      <div className="study-runs" tabIndex={0} role="group" aria-label="The runs of the study">
        {study.kind === "sweep" ? (
          <SweepPictures study={study} />
        ) : (
          <ConvergenceTable study={study} />
        )}
        <Remarks study={study} />
      </div>
    </div>
  );
}
