import { ChartSpline, Download, Keyboard, NotebookPen, Pin, Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { fromPreset } from "../../experiment/experiment.ts";
import { LIMITS } from "../../experiment/limits.ts";
import { models } from "../../models/registry.ts";
import { IconButton } from "../kit/IconButton.tsx";
import { KeysDialog } from "../features/controls/KeysDialog.tsx";
import { OpenButton } from "../features/controls/OpenButton.tsx";
import { ShareDialog } from "../features/share/ShareDialog.tsx";
import { TopBar } from "../kit/TopBar.tsx";
import { UndoButtons } from "../features/controls/UndoButtons.tsx";
import { lazyDialog } from "../kit/lazy-dialog.tsx";
import { useShortcuts } from "../kit/use-shortcuts.ts";
import { Export } from "../features/export/Export.tsx";
import { useIsWriting } from "../features/lessons/writing.ts";
import { PresentButton } from "../features/present/PresentButton.tsx";
import { open, useModel } from "../state/lab.ts";
import { pause } from "../runs/playback.ts";
import { pin, useComparison } from "../state/study.ts";
import { usePreset } from "./use-preset.ts";

const StudyDialog = lazyDialog("Study", () => import("../features/study/StudyDialog.tsx"));
const LessonEditor = lazyDialog(
  "Write a lesson",
  () => import("../features/lessons/LessonEditor.tsx"),
);

function write(): void {
  useIsWriting.setState(true, true);
}

function Menus(): ReactNode {
  const model = useModel();
  const preset = usePreset();
  return (
    <nav className="menus" aria-label="Models and presets">
      <select
        aria-label="Model"
        value={model.id}
        onChange={({ target }) => {
          const chosen = models[target.selectedIndex];
          open(fromPreset(chosen, chosen.presets[0]));
        }}
      >
        {models.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <select
        aria-label="Preset"
        value={preset?.id ?? ""}
        onChange={({ target }) => open(fromPreset(model, model.presets[target.selectedIndex]))}
      >
        {model.presets.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
        {!preset && (
          <option value="" disabled>
            Your own settings
          </option>
        )}
      </select>
    </nav>
  );
}

export function LabBar(): ReactNode {
  const [dialog, setDialog] = useState<"share" | "keys" | "study" | "export">();
  const close = (): void => setDialog(undefined);
  const isWriting = useIsWriting();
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
  return (
    <>
      <TopBar
        actions={
          <>
            <IconButton
              className="keys-button"
              label="Keys"
              icon={Keyboard}
              onClick={() => setDialog("keys")}
            />
            <UndoButtons />
            <OpenButton isCompact />
            <IconButton label="Write a lesson" icon={NotebookPen} onClick={write} />
            <button
              className="button"
              disabled={isFull}
              title={
                isFull ? "Remove a run to pin another" : "Pin this run, then change anything (C)"
              }
              onClick={pin}
            >
              <Pin aria-hidden />
              <span className="wide-only">Compare</span>
            </button>
            <button
              className="button"
              title="Sweep a parameter, or study convergence"
              onClick={() => setDialog("study")}
            >
              <ChartSpline aria-hidden />
              <span className="wide-only">Study</span>
            </button>
            <button
              className="button"
              title="Save pictures, video, data or the experiment"
              onClick={() => setDialog("export")}
            >
              <Download aria-hidden />
              <span className="wide-only">Export</span>
            </button>
            <PresentButton />
            <button className="button primary" onClick={share}>
              <Share2 aria-hidden />
              <span className="roomy-only">Share</span>
            </button>
          </>
        }
      >
        <Menus />
      </TopBar>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "study" && <StudyDialog onClose={close} />}
      {dialog === "export" && <Export onClose={close} />}
      {isWriting && <LessonEditor onClose={() => useIsWriting.setState(false, true)} />}
      {dialog === "keys" && <KeysDialog onClose={close} />}
    </>
  );
}
