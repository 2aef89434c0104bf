import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { Dialog } from "./Dialog.tsx";

export interface DialogProps {
  onClose: () => void;
}

/** A dialog whose script is fetched when it first opens. If that fails, the page behind it stays. */
export function lazyDialog(
  title: string,
  load: () => Promise<{ default: ComponentType<DialogProps> }>,
): ComponentType<DialogProps> {
  function Unavailable({ onClose }: DialogProps): ReactNode {
    return (
      <Dialog title={title} onClose={onClose}>
        <p role="alert" className="notice danger">
          This part of the app could not be loaded. Check the connection, and reload the page.
        </p>
      </Dialog>
    );
  }
  const Loaded = lazy(() => load().catch(() => ({ default: Unavailable })));
  return function LazyDialog({ onClose }: DialogProps): ReactNode {
    return (
      <Suspense>
        <Loaded onClose={onClose} />
      </Suspense>
    );
  };
}
