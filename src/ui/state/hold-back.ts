import type { Message } from "../../experiment/runner.ts";

/** A run that takes longer than this replaces the old picture with as much as it has. */
const PATIENCE_MS = 1000;

/**
 * Keeps back the frames and partial reports of a run until there is a picture to show, so that a
 * whole picture is not replaced by the first moments of the next one.
 */
export class HoldBack {
  private readonly until: number;
  private held: Message[] | undefined = [];

  constructor(hasOlderPicture: boolean) {
    this.until = performance.now() + (hasOlderPicture ? PATIENCE_MS : 0);
  }

  /** The messages to act on now. */
  pass(batch: Message[]): Message[] {
    if (!this.held) return batch;
    const isEarly = (message: Message): boolean =>
      message.kind === "frame" || (message.kind === "report" && message.isPartial === true);
    const others = batch.filter((message) => !isEarly(message));
    const hasReport = [...this.held, ...batch].some(({ kind }) => kind === "report");
    if (
      others.every(({ kind }) => kind === "progress") &&
      !(hasReport && performance.now() >= this.until)
    ) {
      this.held.push(...batch.filter(isEarly));
      return others;
    }
    const all = [...this.held, ...batch];
    this.held = undefined;
    return all;
  }
}
