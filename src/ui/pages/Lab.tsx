import { useEffect, useLayoutEffect, type ReactNode } from "react";
import { startBrush } from "../brush/brush.ts";
import { TopBar } from "../controls/TopBar.tsx";
import { FractionTimeline } from "../controls/FractionTimeline.tsx";
import { FramesTimeline } from "../controls/FramesTimeline.tsx";
import { LabBar } from "../lab/LabBar.tsx";
import { ParameterPanel } from "../lab/ParameterPanel.tsx";
import { ResultsPanel } from "../lab/ResultsPanel.tsx";
import { Stage } from "../lab/Stage.tsx";
import { followAddress } from "../state/address.ts";
import { startEngine } from "../state/engine.ts";
import { useClock, useExperiment, useLab, useModel } from "../state/lab.ts";
import { startPlayback } from "../state/playback.ts";
import { useResults } from "../state/results.ts";
import { startStudyEngine } from "../state/study-engine.ts";
import { useStudy } from "../state/study.ts";
import "./lab.css";

function Workbench(): ReactNode {
  const model = useModel();
  const clock = useClock();
  const title = useExperiment((experiment) => experiment.title);
  const isStudying = useStudy((study) => study.isBusy);
  const state = useResults(({ failure, isBusy }) =>
    failure ? "failed" : isBusy || isStudying ? "running" : "done",
  );
  useEffect(() => {
    document.title = `${title ?? model.title} · Fractoscope`;
  }, [title, model]);
  return (
    <div className="lab" key={model.id}>
      <LabBar />
      <main data-run={state}>
        <Stage />
        {clock.kind === "fraction" && <FractionTimeline clock={clock} />}
        {clock.kind === "frames" && <FramesTimeline symbol={clock.symbol} live={clock.live} />}
        <ParameterPanel />
        <ResultsPanel />
      </main>
    </div>
  );
}

function BadLink({ reason }: { reason: string }): ReactNode {
  return (
    <>
      <TopBar />
      <main className="message-page" data-run="failed">
        <h1>This link cannot be opened</h1>
        <p role="alert">{reason}</p>
        <a className="button" href="#/">
          Go to the gallery
        </a>
      </main>
    </>
  );
}

export default function Lab(): ReactNode {
  useLayoutEffect(() => {
    const stops = [
      startEngine(),
      startStudyEngine(),
      startPlayback(),
      startBrush(),
      followAddress(),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  const badLink = useLab((lab) => lab.badLink);
  const isOpen = useLab((lab) => lab.experiment !== undefined);
  if (badLink !== undefined) return <BadLink reason={badLink} />;
  return isOpen && <Workbench />;
}
