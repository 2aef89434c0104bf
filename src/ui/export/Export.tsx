import { lazy, Suspense, useEffect, type ReactNode } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { useLab } from "../state/lab.ts";
import { pause } from "../state/playback.ts";

interface Props {
  onClose: () => void;
}

function Unavailable({ onClose }: Props): ReactNode {
  return (
    <Dialog title="Export" onClose={onClose}>
      <p role="alert" className="notice danger">
        This part of the app could not be loaded. Check the connection, and reload the page.
      </p>
    </Dialog>
  );
}

const ExportDialog = lazy(() =>
  import("./ExportDialog.tsx").catch(() => ({ default: Unavailable })),
);

/** Stops at the picture that is on the stage, and loads the dialog. Another experiment closes it. */
export function Export({ onClose }: Props): ReactNode {
  useEffect(pause, []);
  useEffect(
    () => useLab.subscribe(({ opened }, before) => opened !== before.opened && onClose()),
    [onClose],
  );
  return (
    <Suspense>
      <ExportDialog onClose={onClose} />
    </Suspense>
  );
}
