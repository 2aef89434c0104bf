/** A run that is computed before it is asked for, and then handed over as if it had just been. */
import type { Job, Message } from "../../experiment/runner.ts";
import { pool } from "./pool.ts";
import type { SolverWorker } from "./solver-worker.ts";

interface Recording {
  key: string;
  messages: Message[];
  cancel(): void;
  /** Whoever has taken it over. */
  receive?: (messages: Message[]) => void;
}

let recording: Recording | undefined;

/** Only one is kept. Undefined drops it. */
export function computeAhead(job: Job | undefined): void {
  const key = JSON.stringify(job);
  if (recording?.key === key) return;
  recording?.cancel();
  recording = undefined;
  if (!job) return;
  const started: Recording = {
    key,
    messages: [],
    cancel: pool[pool.length - 1].submit(job, (messages) => {
      if (started.receive) started.receive(messages);
      else started.messages.push(...messages);
    }),
  };
  recording = started;
}

export function isAhead(job: Job): boolean {
  return recording?.key === JSON.stringify(job);
}

/** The worker, except for a job that was computed ahead. */
export function withAhead(worker: SolverWorker): Pick<SolverWorker, "submit"> {
  return {
    submit(job, receive) {
      if (!recording || !isAhead(job)) return worker.submit(job, receive);
      const taken = recording;
      recording = undefined;
      // As from a worker, nothing comes before this call has returned.
      const timer = setTimeout(() => {
        taken.receive = receive;
        if (taken.messages.length > 0) receive(taken.messages.splice(0));
      });
      return () => {
        clearTimeout(timer);
        taken.cancel();
      };
    },
  };
}
