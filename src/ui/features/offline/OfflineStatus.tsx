import { Check, MonitorDown, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useOffline } from "./offline.ts";

export function OfflineStatus(): ReactNode {
  const { isReady, update, install } = useOffline();
  return (
    <footer className="row wraps offline">
      <p className="row muted" role="status">
        {isReady && (
          <>
            <Check aria-hidden /> Stored in this browser: everything works without a network.
          </>
        )}
      </p>
      {install && (
        <button className="button" onClick={install}>
          <MonitorDown aria-hidden /> Install the app
        </button>
      )}
      {update && (
        <button className="button" onClick={update}>
          <RefreshCw aria-hidden /> A new version is ready: reload
        </button>
      )}
    </footer>
  );
}
