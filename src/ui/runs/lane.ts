import type { Job, Message } from "../../experiment/runner.ts";
import type { SolverWorker } from "./solver-worker.ts";

/**
 * While a control moves, a job may finish before the next one starts, if it is younger than this.
 * Otherwise a slider that moves faster than its previews would show nothing until it stopped.
 */
const GRACE_MS = 200;

/** Jobs of one kind, of which only the newest matters. */
export class Lane {
  private readonly worker: Pick<SolverWorker, "submit">;
  private readonly receive: (messages: Message[], job: Job) => void;
  private readonly onStart: (job: Job) => void;
  private running?: { job: Job; cancel: () => void; since: number };
  private waiting?: { job: Job; timer: ReturnType<typeof setTimeout> };
  private latest?: string;

  constructor(
    worker: Lane["worker"],
    receive: Lane["receive"],
    onStart: Lane["onStart"] = () => {},
  ) {
    this.worker = worker;
    this.receive = receive;
    this.onStart = onStart;
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Does nothing if the newest job was the same. `isMoving` says that more are about to follow. */
  request(job: Job, isMoving = job.preview): void {
    const key = JSON.stringify(job);
    if (key === this.latest) return;
    this.latest = key;
    const { running } = this;
    const grace = running ? running.since + GRACE_MS - performance.now() : 0;
    if (!(isMoving && running?.job.preview === job.preview && grace > 0)) return this.start(job);
    clearTimeout(this.waiting?.timer);
    this.waiting = { job, timer: setTimeout(() => this.start(job), grace) };
  }

  /** Drops whatever runs or waits. The same request then counts as new. */
  clear(): void {
    this.halt();
    this.latest = undefined;
  }

  /** Drops whatever runs or waits, until a different request comes. */
  halt(): void {
    this.running?.cancel();
    clearTimeout(this.waiting?.timer);
    this.running = this.waiting = undefined;
  }

  private start(job: Job): void {
    this.halt();
    const cancel = this.worker.submit(job, (messages) => {
      const isOver = messages.some(({ kind }) => kind === "done" || kind === "failed");
      const next = isOver ? this.waiting?.job : undefined;
      if (isOver && !next) this.halt();
      this.receive(messages, job);
      if (next) this.start(next);
    });
    this.running = { job, cancel, since: performance.now() };
    this.onStart(job);
  }
}
