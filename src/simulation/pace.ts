import { progress, type Progress } from "../numerics/task.ts";

/** The time left is estimated only after this much work. */
const LEAST_MS = 700;

/** Measures how fast a run's time moves. It counts from the first step's end, which leaves out set-up. */
export class Pace {
  private readonly start: number;
  private first?: { t: number; ms: number };

  constructor(start: number) {
    this.start = start;
  }

  hasMoved(t: number): boolean {
    return t > this.start;
  }

  progress(stage: string, t: number, end: number): Progress {
    const now = performance.now();
    const first = (this.first ??= { t, ms: now });
    const isKnown = now - first.ms >= LEAST_MS && t > first.t;
    const secondsLeft = ((now - first.ms) / 1000) * ((end - t) / (t - first.t));
    const update = progress(stage, t / end);
    if (isKnown) update.secondsLeft = secondsLeft;
    return update;
  }
}
