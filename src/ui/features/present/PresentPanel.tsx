import { QrCode as QrIcon, SlidersHorizontal } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ChosenControls, ControlsChoice } from "../controls/ChosenControls.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import { Equation } from "../controls/Equation.tsx";
import { ShareDialog } from "../share/lazy-share.ts";
import { setView, useExperiment, useModel } from "../../state/lab.ts";
import { pause } from "../../runs/playback.ts";
import { StopPresentingButton } from "./PresentButton.tsx";

function ControlsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const experiment = useExperiment((whole) => whole);
  return (
    <Dialog title="Controls" onClose={onClose}>
      <ControlsChoice experiment={experiment} onChange={(controls) => setView({ controls })} />
    </Dialog>
  );
}

/** Stands in for the lab's parameters on a projector. */
export default function PresentPanel(): ReactNode {
  const model = useModel();
  const title = useExperiment((experiment) => experiment.title);
  const [dialog, setDialog] = useState<"controls" | "share">();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <section className="panel parameters" aria-label="Parameters">
        <h1>{title ?? model.title}</h1>
        <Equation />
        <ChosenControls />
      </section>
      <div className="row panel-foot">
        <StopPresentingButton />
        <IconButton
          label="Choose the controls"
          icon={SlidersHorizontal}
          onClick={() => setDialog("controls")}
        />
        <IconButton
          label="Share"
          icon={QrIcon}
          onClick={() => {
            pause();
            setDialog("share");
          }}
        />
      </div>
      {dialog === "controls" && <ControlsDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
    </>
  );
}
