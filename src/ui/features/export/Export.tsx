import { useEffect, type ReactNode } from "react";
import { lazyDialog, type DialogProps } from "../../kit/lazy-dialog.tsx";
import { useLab } from "../../state/lab.ts";
import { pause } from "../../runs/playback.ts";

const ExportDialog = lazyDialog("Export", () => import("./ExportDialog.tsx"));

/** Stops at the picture that is on the stage, and loads the dialog. Another experiment closes it. */
export function Export({ onClose }: DialogProps): ReactNode {
  useEffect(pause, []);
  useEffect(
    () => useLab.subscribe(({ opened }, before) => opened !== before.opened && onClose()),
    [onClose],
  );
  return <ExportDialog onClose={onClose} />;
}
