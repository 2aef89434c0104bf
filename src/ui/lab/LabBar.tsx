import {
  ChartScatter,
  ChartSpline,
  Compass,
  Download,
  Keyboard,
  NotebookPen,
  Pin,
  Share2,
} from "lucide-react";
import { useState, type ReactNode } from "react";
import { LIMITS } from "../../experiment/limits.ts";
import { loadModels } from "../../models/registry.ts";
import { OpenButton } from "../features/controls/OpenButton.tsx";
import { UndoButtons } from "../features/controls/UndoButtons.tsx";
import { Export } from "../features/export/Export.tsx";
import { useIsWriting } from "../features/lessons/writing.ts";
import { PresentButton } from "../features/present/PresentButton.tsx";
import { ShareDialog } from "../features/share/lazy-share.ts";
import { startTour } from "../features/tour/Tour.tsx";
import { lazyDialog, type DialogProps } from "../kit/lazy-dialog.tsx";
import { MoreMenu } from "../kit/MoreMenu.tsx";
import { TopBar } from "../kit/TopBar.tsx";
import { useHasSheet } from "../kit/use-media.ts";
import { useShortcuts } from "../kit/use-shortcuts.ts";
import { pause } from "../runs/playback.ts";
import { offerTable } from "../state/opening.ts";
import { pin, useComparison } from "../state/study.ts";
import { ModelMenu, PresetMenu } from "./Menus.tsx";

const KeysDialog = lazyDialog("Keys", () => import("../features/controls/KeysDialog.tsx"));
const StudyDialog = lazyDialog("Study", () => import("../features/study/StudyDialog.tsx"));
// A draft may hold steps of any model.
const LessonEditor = lazyDialog<DialogProps>("Write a lesson", () =>
  loadModels().then(() => import("../features/lessons/LessonEditor.tsx")),
);

function write(): void {
  useIsWriting.setState(true, true);
}

export function LabBar(): ReactNode {
  const [dialog, setDialog] = useState<"share" | "keys" | "study" | "export">();
  const close = (): void => setDialog(undefined);
  const isWriting = useIsWriting();
  const hasSheet = useHasSheet();
  const isFull = useComparison()?.runs.length === LIMITS.pinned;
  function share(): void {
    pause();
    setDialog("share");
  }
  useShortcuts({
    "?": () => setDialog("keys"),
    s: share,
    S: share,
    c: pin,
    C: pin,
    l: write,
    L: write,
  });
  const main = (
    <>
      <button
        className="button"
        disabled={isFull}
        title={isFull ? "Remove a run to pin another" : "Pin this run, then change anything (C)"}
        onClick={pin}
      >
        <Pin aria-hidden />
        Compare
      </button>
      <button
        className="button"
        title="Sweep a parameter, study convergence, or fit the model to data"
        onClick={() => setDialog("study")}
      >
        <ChartSpline aria-hidden />
        Study
      </button>
      <button
        className="button"
        title="Save pictures, video, data or the experiment"
        onClick={() => setDialog("export")}
      >
        <Download aria-hidden />
        Export
      </button>
      <PresentButton />
    </>
  );
  const primary = (
    <button className="button primary" onClick={share}>
      <Share2 aria-hidden />
      <span className="roomy-only">Share</span>
    </button>
  );
  const actions = (
    <>
      <UndoButtons />
      <MoreMenu main={main} primary={primary}>
        <OpenButton />
        <button className="button" onClick={() => offerTable()}>
          <ChartScatter aria-hidden />
          Fit to data
        </button>
        <button className="button" onClick={write}>
          <NotebookPen aria-hidden />
          Write a lesson
        </button>
        <button className="button" onClick={startTour}>
          <Compass aria-hidden />
          Take the tour
        </button>
        <button className="button" onClick={() => setDialog("keys")}>
          <Keyboard aria-hidden />
          Keys
        </button>
      </MoreMenu>
    </>
  );
  return (
    <>
      <TopBar actions={actions}>
        <nav className="menus" aria-label="Models and presets">
          <ModelMenu />
          {!hasSheet && <PresetMenu />}
        </nav>
      </TopBar>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "study" && <StudyDialog onClose={close} />}
      {dialog === "export" && <Export onClose={close} />}
      {isWriting && <LessonEditor onClose={() => useIsWriting.setState(false, true)} />}
      {dialog === "keys" && <KeysDialog onClose={close} />}
    </>
  );
}
