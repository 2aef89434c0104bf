import { wrap, type Remote } from "comlink";
import type { Job, Message } from "../../experiment/job.ts";
import type { Runner } from "../../experiment/runner.ts";
import { type Thread } from "./spawn.ts";

/** A worker that answers no call in this many ticks is stuck. A busy page skips ticks. */
const PATIENCE_TICKS = 12;

interface Submitted {
  job: Job;
  receive: (messages: Message[]) => void;
  /** Whether the worker has begun it. */
  isStarted: boolean;
}

interface Connection {
  thread: Thread;
  runner: Remote<Pick<Runner, "start" | "cancel" | "take">>;
  /** Whether the worker has ever answered. Until then it may still be downloading, and is not taken to be stuck. */
  hasAnswered: boolean;
  /** A worker remembers a script that failed to load, and would never fetch it again. */
  hasFailedToLoad?: boolean;
}

/**
 * The page's end of the solver's worker. Every job that is not cancelled ends with "done" or
 * "failed", even if the worker dies or stops yielding; a new worker then takes its place.
 */
export class SolverWorker {
  private readonly jobs = new Map<number, Submitted>();
  private readonly spawn: () => Thread;
  private readonly tickMs: number;
  private readonly idleMs: number;
  private idleTimer?: ReturnType<typeof setTimeout>;
  private connection?: Connection;
  private nextId = 1;

  /** With `idleMs`, the worker ends when it has had no job for that long. */
  constructor(spawn: () => Thread, { tickMs = 250, idleMs = Infinity } = {}) {
    this.idleMs = idleMs;
    this.spawn = spawn;
    this.tickMs = tickMs;
  }

  /** Starts the job, and returns the function that cancels it. */
  submit(job: Job, receive: Submitted["receive"]): () => void {
    const id = this.nextId++;
    const submitted = { job, receive, isStarted: false };
    this.jobs.set(id, submitted);
    void this.follow(id, submitted);
    return () => {
      const { connection } = this;
      if (this.jobs.delete(id) && connection)
        void this.watch(connection, connection.runner.cancel(id));
      this.restLater();
    };
  }

  private restLater(): void {
    clearTimeout(this.idleTimer);
    if (this.connection?.hasFailedToLoad) this.end();
    else if (this.jobs.size === 0 && this.idleMs < Infinity)
      this.idleTimer = setTimeout(() => this.end(), this.idleMs);
  }

  /** Ends the worker if it has no job. The next job gets a new one. */
  private end(): void {
    if (this.jobs.size > 0) return;
    this.connection?.thread.terminate();
    this.connection = undefined;
  }

  private connect(): Connection {
    if (this.connection) return this.connection;
    const thread = this.spawn();
    const connection: Connection = { thread, runner: wrap(thread), hasAnswered: false };
    thread.onerror = (event) => {
      const reason = event.message ? `crashed (${event.message})` : "could not be loaded";
      this.replace(connection, `The solver ${reason}.`, false);
    };
    return (this.connection = connection);
  }

  private async follow(id: number, submitted: Submitted): Promise<void> {
    const connection = this.connect();
    const isLive = (): boolean => this.connection === connection && this.jobs.has(id);
    const started = connection.runner.start(id, submitted.job);
    // Asked for at once, so that a quick job's answer need not wait for a busy page to ask.
    let taken = connection.runner.take(id);
    await this.watch(connection, started);
    submitted.isStarted = true;
    while (isLive()) {
      const messages = await taken;
      if (!isLive()) return;
      connection.hasFailedToLoad ||= messages.some(
        (each) => each.kind === "failed" && each.isUnloaded,
      );
      if (messages.some(({ kind }) => kind === "done" || kind === "failed")) this.jobs.delete(id);
      else taken = connection.runner.take(id);
      this.restLater();
      submitted.receive(messages);
    }
  }

  /** Waits for a call that a healthy worker answers within a slice. */
  private async watch(connection: Connection, call: Promise<unknown>): Promise<void> {
    let ticks = 0;
    const timer = setInterval(() => {
      if (this.connection !== connection) clearInterval(timer);
      else if (connection.hasAnswered && ++ticks >= PATIENCE_TICKS) {
        this.replace(connection, "The solver stopped responding, and was restarted.", true);
      }
    }, this.tickMs);
    await call.finally(() => clearInterval(timer));
    connection.hasAnswered = true;
  }

  /** Jobs that had begun fail, since one of them is the cause. The others may move to a new worker. */
  private replace(connection: Connection, reason: string, retriesWaiting: boolean): void {
    if (this.connection !== connection) return;
    connection.thread.terminate();
    this.connection = undefined;
    for (const [id, submitted] of [...this.jobs]) {
      if (retriesWaiting && !submitted.isStarted) void this.follow(id, submitted);
      else if (this.jobs.delete(id)) submitted.receive([{ kind: "failed", reason }]);
    }
  }
}
