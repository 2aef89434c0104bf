import { shallow } from "zustand/shallow";
import { isElementary } from "../../contract/formulas.ts";
import type { Message } from "../../experiment/job.ts";
import { modelOf } from "../../models/registry.ts";
import { frameAt } from "./frames.ts";
import { HoldBack } from "./hold-back.ts";
import { Lane } from "./lane.ts";
import { withMessage, withOrder } from "./messages.ts";
import type { Order } from "./order.ts";
import type { Orders } from "./orders.ts";
import { NO_RESULTS, type Results } from "./results.ts";
import { SolverWorker } from "./solver-worker.ts";

export type JobTaker = Pick<SolverWorker, "submit">;

/** One experiment's jobs, and what they have delivered. */
export class Run {
  results = NO_RESULTS;
  /** Where its next jobs go, and the name under which that worker keeps its recording. */
  place: { worker: JobTaker; name: string; frameBytes?: number };
  private readonly lanes: Record<"solve" | "frame" | "detail", Lane>;
  private orders: Orders = {};
  private holdBack = new HoldBack(false);

  constructor(place: Run["place"], onChange: () => void) {
    this.place = place;
    const submit = (
      { job, run, solution, prolongs }: Order,
      take: (messages: Message[]) => void,
    ): (() => void) => {
      const { sources, frames } = this.results;
      const shownUntil = [run, prolongs].includes(sources.frames) ? frames.at(-1)?.time : undefined;
      // The worker has no declarations, so it is told whether it can do without the special functions.
      const needs = { isElementary: isElementary(modelOf(job).parameters, job.params) };
      return this.place.worker.submit(
        { ...job, ...needs, run: this.place.name, solution, shownUntil },
        take,
      );
    };
    const receive = (messages: Message[], order: Order): void => {
      for (const message of messages)
        this.results = withMessage(this.results, message, order, this.place.frameBytes);
      onChange();
    };
    const start = (order: Order): void => {
      const { frames, order: before } = this.results;
      const holdsStill = before !== undefined && [order.run, order.prolongs].includes(before.run);
      const awaited = (): number => (this.orders.streams ? (this.orders.time ?? 0) : Infinity);
      this.holdBack = new HoldBack(frames.length > 0 && !holdsStill, awaited);
      this.results = withOrder(this.results, order);
    };
    this.lanes = {
      solve: new Lane(
        submit,
        (messages, order) => receive(this.holdBack.pass(messages), order),
        start,
      ),
      frame: new Lane(submit, receive),
      detail: new Lane(submit, receive),
    };
  }

  /** Starts and cancels jobs to match the orders. Its results stay the same object unless they change. */
  follow(orders: Orders): void {
    const { solve, frame, detail } = this.lanes;
    this.orders = orders;
    solve.request(orders.solve);
    frame.request(orders.frame);
    detail.request(orders.detail);
    const { results } = this;
    const { time, asking, secondsLeft, isStopped = false, isUnchecked = false } = orders;
    const now = {
      // With no order to solve, everything on screen counts as outdated.
      order: orders.solve && results.order,
      progress: solve.isBusy || frame.isBusy || detail.isBusy ? results.progress : undefined,
      frame: time === undefined ? results.frame : frameAt(results.frames, time),
      details: orders.detail || Object.keys(results.details).length === 0 ? results.details : {},
      asking: shallow(asking, results.asking) ? results.asking : asking,
      isBusy:
        orders.isHeld ||
        solve.isBusy ||
        detail.isBusy ||
        (frame.isBusy && orders.awaitsFrame === true),
      secondsLeft,
      isStopped,
      isUnchecked,
    };
    if (Object.entries(now).some(([name, value]) => results[name as keyof Results] !== value))
      this.results = { ...results, ...now };
  }
}
