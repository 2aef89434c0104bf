import type { Outcome, PointRequest } from "../../experiment/study/point.ts";
import { pool } from "./pool.ts";

interface Listener {
  onProgress(index: number, fraction: number): void;
  onOutcome(index: number, outcome: Outcome): void;
}

/** Solves the requests in order, one on each worker at a time. Returns the function that stops it. */
export function solveInPool(requests: readonly PointRequest[], listener: Listener): () => void {
  const cancels = pool.map(() => () => {});
  let next = 0;
  function take(slot: number): void {
    if (next >= requests.length) return;
    const index = next++;
    let outcome: Outcome | undefined;
    cancels[slot] = pool[slot].submit(
      { ...requests[index], kind: "point", preview: false },
      (messages) => {
        for (const message of messages) {
          if (message.kind === "progress") listener.onProgress(index, message.fraction);
          if (message.kind === "point") outcome = message.point;
          if (message.kind === "failed") outcome = { failure: message.reason };
          if (outcome && (message.kind === "done" || message.kind === "failed")) {
            listener.onOutcome(index, outcome);
            take(slot);
          }
        }
      },
    );
  }
  pool.forEach((_, slot) => take(slot));
  return () => {
    next = requests.length;
    cancels.forEach((cancel) => cancel());
  };
}
