import { Check, Copy, Download } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { fileName, toJson } from "../../experiment/file.ts";
import { LIMITS } from "../../experiment/limits.ts";
import { toLink } from "../../experiment/link.ts";
import { restore } from "../../experiment/restore.ts";
import { currentExperiment, setText, useExperiment } from "../state/lab.ts";
import { pause } from "../state/playback.ts";
import { Dialog } from "./Dialog.tsx";

/** Saves the experiment as it is on the screen. */
export function saveFile(): void {
  pause();
  const experiment = restore(currentExperiment());
  const file = new Blob([`${toJson(experiment)}\n`], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = fileName(experiment, "json");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const experiment = useExperiment((whole) => whole);
  const link = toLink(experiment, location.origin + location.pathname);
  const field = useRef<HTMLInputElement>(null);
  const [copy, setCopy] = useState<{ link: string; worked: boolean }>();
  const outcome = copy?.link === link ? copy.worked : undefined;
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopy({ link, worked: true });
    } catch {
      field.current?.select();
      setCopy({ link, worked: false });
    }
  }

  return (
    <Dialog title="Share this experiment" onClose={onClose}>
      <p className="muted">
        The link holds every parameter, the time and the view. Nothing is uploaded.
        {isLocal && " It points at this computer: elsewhere, paste it into any Fractoscope page."}
      </p>
      <div className="row">
        <input
          ref={field}
          type="text"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <button className="button primary" onClick={copyLink}>
          {outcome ? <Check aria-hidden /> : <Copy aria-hidden />}
          Copy link
        </button>
      </div>
      <p role="status" className="muted dialog-status">
        {outcome === true && "Copied."}
        {outcome === false &&
          "The browser did not allow copying. The link is selected: copy it from there."}
      </p>
      <label>
        Title
        <input
          type="text"
          maxLength={LIMITS.titleLength}
          value={experiment.title ?? ""}
          onChange={(event) => setText({ title: event.target.value })}
        />
      </label>
      <label>
        Notes
        <textarea
          rows={3}
          maxLength={LIMITS.notesLength}
          value={experiment.notes ?? ""}
          onChange={(event) => setText({ notes: event.target.value })}
        />
      </label>
      <div className="row">
        <button className="button" onClick={saveFile}>
          <Download aria-hidden />
          Save as a file
        </button>
      </div>
    </Dialog>
  );
}
