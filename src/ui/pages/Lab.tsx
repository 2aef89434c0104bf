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
import { useExperiment, useLab, useModel } from "../state/lab.ts";
import { startPlayback } from "../state/playback.ts";
import { runState, useResults } from "../state/results.ts";
import "./lab.css";

function Workbench(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title);
  const state = useResults(runState);
  useEffect(() => {
    document.title = `${title ?? model.title} · Fractoscope`;
  }, [title, model]);
  return (
    <div className="lab" key={model.id}>
      <LabBar />
      <main data-run={state}>
        <Stage />
        {model.clock.kind === "fraction" && <FractionTimeline clock={model.clock} />}
        {model.clock.kind === "frames" && <FramesTimeline live={model.clock.live} />}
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
    const stops = [startEngine(), startPlayback(), startBrush(), followAddress()];
    return () => stops.forEach((stop) => stop());
  }, []);
  const badLink = useLab((lab) => lab.badLink);
  const isOpen = useLab((lab) => lab.experiment !== undefined);
  if (badLink !== undefined) return <BadLink reason={badLink} />;
  return isOpen && <Workbench />;
}
