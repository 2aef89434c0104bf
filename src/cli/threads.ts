import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import type { PointSolver } from "../experiment/run.ts";
import type { Outcome } from "../experiment/study/point.ts";
import { messageOf } from "../experiment/wording.ts";

/** Solves one point at a time in a thread of its own. One that dies loses only that point. */
export function inThread(): PointSolver {
  let worker: Worker | undefined;
  return async (request) => {
    // Most runs need no thread, and so are spared the loading of this module.
    const threads = await import("node:worker_threads");
    // This file is built into a folder beside thread.cjs.
    const thread = (worker ??= new threads.Worker(
      new URL(/* @vite-ignore */ "../thread.cjs", import.meta.url),
    ));
    try {
      thread.ref();
      thread.postMessage(request);
      const [outcome] = await once(thread, "message");
      return outcome as Outcome;
    } catch (error) {
      worker = undefined;
      return { failure: `The solver crashed (${messageOf(error)}).` };
    } finally {
      thread.unref();
    }
  };
}
