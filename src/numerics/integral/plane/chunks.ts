import { progress, type Task } from "../../task.ts";

/** Calls `work` for each index below `count`, with a pause after every `chunk` of them. */
export function* inChunks(
  stage: string,
  count: number,
  chunk: number,
  work: (index: number) => void,
): Task<void> {
  for (let from = 0; from < count; from += chunk) {
    const to = Math.min(count, from + chunk);
    for (let index = from; index < to; index++) work(index);
    yield progress(stage, to / count);
  }
}
