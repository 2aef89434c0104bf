import type { Job, Message } from "../../../experiment/job.ts";
import { pool } from "../../runs/pool.ts";

/** What follows long work, and can stop it. */
export interface TrustState {
  signal: AbortSignal;
  onProgress(stage: string, fraction: number): void;
}

/** The job's last message of this kind. It runs in the pool, so that it never delays the lab. */
export function askWorker<Kind extends Message["kind"]>(
  job: Job,
  kind: Kind,
  { signal, onProgress }: Pick<TrustState, "signal"> & Partial<TrustState>,
): Promise<Extract<Message, { kind: Kind }>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let answer: Message | undefined;
    const cancel = pool[0].submit(job, (messages) => {
      for (const message of messages) {
        if (message.kind === kind) answer = message;
        if (message.kind === "progress") onProgress?.(message.stage, message.fraction);
        if (message.kind !== "done" && message.kind !== "failed") continue;
        signal.removeEventListener("abort", abort);
        if (message.kind === "failed") reject(new Error(message.reason));
        else resolve(answer as Extract<Message, { kind: Kind }>);
      }
    });
    function abort(): void {
      cancel();
      reject(signal.reason);
    }
    signal.addEventListener("abort", abort);
  });
}
