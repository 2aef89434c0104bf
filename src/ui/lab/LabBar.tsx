import { Download, Keyboard, Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { fromPreset } from "../../experiment/experiment.ts";
import { models } from "../../models/registry.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { KeysDialog } from "../controls/KeysDialog.tsx";
import { OpenButton } from "../controls/OpenButton.tsx";
import { saveFile, ShareDialog } from "../controls/ShareDialog.tsx";
import { TopBar } from "../controls/TopBar.tsx";
import { useShortcuts } from "../controls/use-shortcuts.ts";
import { open, useModel } from "../state/lab.ts";
import { pause } from "../state/playback.ts";
import { usePreset } from "./use-preset.ts";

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
  const [dialog, setDialog] = useState<"share" | "keys">();
  const close = (): void => setDialog(undefined);
  function share(): void {
    pause();
    setDialog("share");
  }
  useShortcuts({ "?": () => setDialog("keys"), s: share, S: share });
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
            <OpenButton />
            <button className="button" title="Save the experiment as a file" onClick={saveFile}>
              <Download aria-hidden />
              <span className="wide-only">Save</span>
            </button>
            <button className="button primary" onClick={share}>
              <Share2 aria-hidden />
              Share
            </button>
          </>
        }
      >
        <Menus />
      </TopBar>
      {dialog === "share" && <ShareDialog onClose={close} />}
      {dialog === "keys" && <KeysDialog onClose={close} />}
    </>
  );
}
