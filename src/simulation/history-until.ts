import type { Progress, Task } from "../numerics/task.ts";
import { hasReached } from "../contract/solver.ts";

/** Follows a run that yields its history after each sample, until a sample reaches this time. */
export function* historyUntil<History extends { samples: { t: number }[] }>(
  run: Generator<Progress | History, History, void>,
  time: number,
): Task<History> {
  for (;;) {
    const { done, value } = run.next();
    if (!("samples" in value)) yield value;
    else if (done || hasReached(value.samples[value.samples.length - 1].t, time)) return value;
  }
}
