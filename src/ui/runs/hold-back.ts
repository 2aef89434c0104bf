import type { Message } from "../../experiment/job.ts";

/** A run that takes longer than this replaces the old picture with as much as it has. */
const PATIENCE_MS = 1000;

/**
 * Keeps back the frames and partial reports of a run until there is a picture to show, so that a
 * whole picture is not replaced by the first moments of the next one.
 */
export class HoldBack {
  private readonly until: number;
  private readonly awaited: () => number;
  private held: Message[] | undefined = [];

  /** `awaited` gives the time whose frame is picture enough, without the rest of the run. */
  constructor(hasOlderPicture: boolean, awaited = (): number => Infinity) {
    this.awaited = awaited;
    this.until = performance.now() + (hasOlderPicture ? PATIENCE_MS : 0);
  }

  /** The messages to act on now. */
  pass(batch: Message[]): Message[] {
    if (!this.held) return batch;
    const isEarly = (message: Message): boolean =>
      message.kind === "frame" || (message.kind === "report" && message.isPartial === true);
    const others = batch.filter((message) => !isEarly(message));
    const all = [...this.held, ...batch];
    const isEnough =
      all.some(({ kind }) => kind === "report") &&
      (performance.now() >= this.until ||
        all.some((message) => message.kind === "frame" && message.time >= this.awaited()));
    if (others.every(({ kind }) => kind === "progress") && !isEnough) {
      this.held.push(...batch.filter(isEarly));
      return others;
    }
    this.held = undefined;
    return all;
  }
}
