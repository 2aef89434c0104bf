import { useMemo, useState, type ReactNode } from "react";
import { withLabelsOnly } from "../../../contract/naming.ts";
import { plainNumber } from "../../../contract/number-text.ts";
import type { Numbers } from "../../../experiment/fit/plan.ts";
import type { Fit } from "../../../experiment/study/study.ts";
import { messageOf } from "../../../experiment/wording.ts";
import { FigureFrame } from "../../figures/FigureFrame.tsx";
import { ToolSlot } from "../../figures/FigureTools.tsx";
import { Segments } from "../../kit/Segments.tsx";
import { NOTICEABLE_MS, useLasting } from "../../kit/pacing.ts";
import { useHasSheet } from "../../kit/use-media.ts";
import { WarningBadge } from "../../kit/WarningBadge.tsx";
import { costInWords } from "../../runs/consent.ts";
import { runs } from "../../runs/page-runs.ts";
import { useStudy } from "../../runs/study-results.ts";
import { setParams, useExperiment, useLab, useModel, useRestingParams } from "../../state/lab.ts";
import { offerTable } from "../../state/opening.ts";
import { setStudy } from "../../state/study.ts";
import { fitFigure, residualFigure } from "./fit-figures.ts";
import "./fit.css";
import { FitTable } from "./FitTable.tsx";
import { Unknowns } from "./Unknowns.tsx";

/** A phone has room for one of these at a time. */
const PANES = [
  { value: "curve", label: "Curve" },
  { value: "residuals", label: "Residuals" },
  { value: "values", label: "Values" },
];

/** Five digits are far more than data determine, and still fit in a control's field. */
function rounded(values: Numbers): Numbers {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, Number(value.toPrecision(5))]),
  );
}

/** How the fit stands, in one row that keeps its height. */
function Status({ study, attempt }: { study: Fit; attempt(change: () => void): void }): ReactNode {
  const { asking, isBusy, isStopped, fit, isFitOutdated, stage } = useStudy();
  const isSlow = useLasting(isBusy, NOTICEABLE_MS);
  const current = isFitOutdated ? undefined : fit;
  const error = current?.result?.solverError;
  const say = (text: string): ReactNode => <p role="status">{text}</p>;
  const button = (text: string, onClick: () => void, look = "button"): ReactNode => (
    <button className={look} onClick={onClick}>
      {text}
    </button>
  );
  return (
    <div className="fit-status">
      {asking && say(`This fit takes about ${costInWords(asking)}.`)}
      {asking && button("Start the fit", () => runs.startStudy(asking), "button primary")}
      {isSlow && say(`${stage ?? "Starting"}…`)}
      {isStopped && say("Stopped. These values are not the best ones yet.")}
      {(isSlow || isStopped) &&
        button(isStopped ? "Go on" : "Stop the fit", () =>
          isStopped ? runs.startStudy() : runs.stopStudy(),
        )}
      {current?.result && !isSlow && (
        <>
          <WarningBadge warnings={current.result.warnings} />
          <p className="muted">
            {study.params.length > 0 && "95% intervals. "}
            {typeof error === "number"
              ? `Solver’s error ≈ ${plainNumber(error, 1)}.`
              : "The solver’s own error was not checked."}
          </p>
        </>
      )}
      {current &&
        !isBusy &&
        Object.keys(current.values).length > 0 &&
        button("Use these values", () => attempt(() => setParams(rounded(current.values))))}
    </div>
  );
}

export default function FitView({ study }: { study: Fit }): ReactNode {
  const [{ id: model }, params] = [useModel(), useRestingParams()];
  const probes = useExperiment((experiment) => experiment.probes);
  const [state, failure] = [useStudy(({ fit }) => fit), useStudy(({ fitFailure }) => fitFailure)];
  const isStale = useLab((lab) => lab.held === "parameter") && study.params.length > 0;
  const isOutdated = useLasting(
    useStudy(({ isFitOutdated }) => isFitOutdated) || isStale,
    NOTICEABLE_MS,
  );
  const hasSheet = useHasSheet();
  const [pane, setPane] = useState("curve");
  const [refused, setRefused] = useState<{ study: Fit; reason: string }>();
  const shown = failure ? undefined : state;
  const [figure, residuals] = useMemo(
    () => [fitFigure, residualFigure].map((make) => make({ model, params, probes, study }, shown)),
    [model, params, probes, study, shown],
  );
  function attempt(change: () => void): void {
    try {
      change();
    } catch (error) {
      setRefused({ study, reason: messageOf(error) });
    }
  }
  const fault = refused?.study === study ? refused.reason : failure;
  const plot = (own: typeof figure): ReactNode =>
    own ? (
      <FigureFrame figure={own} isOnStage isOutdated={isOutdated} />
    ) : (
      <p className="figure placeholder">The model has not been run yet.</p>
    );
  const actions = (
    <div className="row">
      <button className="button" onClick={() => offerTable()}>
        Data
      </button>
      <button className="button" onClick={() => setStudy(undefined)}>
        End the fit
      </button>
    </div>
  );
  const table = shown && (
    <div data-outdated={isOutdated || undefined}>
      <FitTable state={shown} />
    </div>
  );
  const status = (
    <>
      <Status study={study} attempt={attempt} />
      {fault && (
        <p className="notice danger" role="alert">
          {withLabelsOnly(fault)}
        </p>
      )}
    </>
  );
  const results = {
    className: "study-runs",
    tabIndex: 0,
    role: "group",
    "aria-label": "The results of the fit",
  };
  return (
    <div
      className="study fit"
      data-layout={hasSheet ? "panes" : study.params.length === 0 ? "drawn" : undefined}
    >
      <div className="study-head">
        <Unknowns
          chosen={study.params}
          isAtEnd={!study.data.t && study.time === undefined}
          isBrief
          onChange={(chosen) => attempt(() => setStudy({ ...study, params: chosen }))}
        />
        {hasSheet ? (
          <Segments label="Part of the fit" options={PANES} value={pane} onChange={setPane} />
        ) : (
          actions
        )}
      </div>
      {hasSheet ? (
        <>
          {pane === "values" ? (
            <div {...results}>
              {table}
              {actions}
            </div>
          ) : (
            plot(pane === "curve" ? figure : residuals)
          )}
          <div className="fit-foot">{status}</div>
        </>
      ) : (
        <>
          <div className="fit-figures">
            {plot(figure)}
            {residuals && (
              <ToolSlot value={undefined}>
                <FigureFrame figure={residuals} isOnStage={false} isOutdated={isOutdated} />
              </ToolSlot>
            )}
          </div>
          <div {...results}>
            {status}
            {table}
          </div>
        </>
      )}
    </div>
  );
}
