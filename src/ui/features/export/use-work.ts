import { useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../../experiment/wording.ts";
import type { TrustState } from "./ask-worker.ts";

export interface Work {
  /** While it goes on. */
  progress?: { stage: string; fraction?: number };
  /** How the last one ended. */
  outcome?: string;
  fault?: string;
  /** Takes the place of any work that goes on. What the task returns becomes the outcome. */
  start(task: (watch: TrustState) => Promise<string | undefined>): void;
  stop(): void;
}

/** Long work that can be stopped, and that stops when its component goes. */
export function useWork(): Work {
  const [state, setState] = useState<Omit<Work, "start" | "stop">>({});
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);
  const start = useCallback<Work["start"]>((task) => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const show = (next: Omit<Work, "start" | "stop">): void => {
      if (!signal.aborted) setState(next);
    };
    show({ progress: { stage: "Working" } });
    task({ signal, onProgress: (stage, fraction) => show({ progress: { stage, fraction } }) }).then(
      (outcome) => show({ outcome }),
      (error: unknown) => show({ fault: messageOf(error) }),
    );
  }, []);
  function stop(): void {
    running.current?.abort();
    setState({ outcome: "Stopped. Nothing was saved." });
  }
  return { ...state, start, stop };
}
