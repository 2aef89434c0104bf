import type { Job, Message } from "../../experiment/job.ts";
import type { Order } from "./order.ts";

/**
 * While a control moves, a job may finish before the next one starts, if it is younger than this.
 * Otherwise a slider that moves faster than its previews would show nothing until it stopped. For the same
 * reason the time doubles, up to the most, after each job that it was not enough for.
 */
const GRACE_MS = { least: 200, most: 1600 };

/** Jobs of one kind, of which only the newest matters. */
export class Lane {
  private readonly submit: (order: Order, receive: (messages: Message[]) => void) => () => void;
  private readonly receive: (messages: Message[], order: Order) => void;
  private readonly onStart: (order: Order) => void;
  private running?: { job: Job; cancel: () => void; since: number };
  private waiting?: { order: Order; timer: ReturnType<typeof setTimeout> };
  private latest?: string;
  private latestJob?: Job;
  private graceMs = GRACE_MS.least;

  constructor(
    submit: Lane["submit"],
    receive: Lane["receive"],
    onStart: Lane["onStart"] = () => {},
  ) {
    this.submit = submit;
    this.receive = receive;
    this.onStart = onStart;
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Does nothing if the newest job was the same. Without an order it drops whatever runs or waits. */
  request(order: Order | undefined): void {
    // A fit's job holds its data, which may be too many to write out at every frame.
    if (order && order.job === this.latestJob) return;
    this.latestJob = order?.job;
    const key = JSON.stringify(order?.job);
    if (key === this.latest) return;
    this.latest = key;
    if (!order) return this.halt();
    const { running } = this;
    const grace = running ? running.since + this.graceMs - performance.now() : 0;
    if (!order.isMoving) this.graceMs = GRACE_MS.least;
    if (!(order.isMoving && running?.job.preview === order.job.preview && grace > 0))
      return this.start(order);
    clearTimeout(this.waiting?.timer);
    const overrule = (): void => {
      if (order.job.preview) this.graceMs = Math.min(GRACE_MS.most, 2 * this.graceMs);
      this.start(order);
    };
    this.waiting = { order, timer: setTimeout(overrule, grace) };
  }

  private halt(): void {
    this.running?.cancel();
    clearTimeout(this.waiting?.timer);
    this.running = this.waiting = undefined;
  }

  private start(order: Order): void {
    this.halt();
    const cancel = this.submit(order, (messages) => {
      const isOver = messages.some(({ kind }) => kind === "done" || kind === "failed");
      const next = isOver ? this.waiting?.order : undefined;
      if (isOver && !next) this.halt();
      this.receive(messages, order);
      if (next && next === this.waiting?.order) this.start(next);
    });
    this.running = { job: order.job, cancel, since: performance.now() };
    this.onStart(order);
  }
}
