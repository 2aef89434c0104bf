import { expose } from "comlink";
import { afterEach, expect, test, vi } from "vitest";
import { Runner } from "../../src/experiment/runner.ts";
import { LoadFailure } from "../../src/experiment/load-solver.ts";
import { progress } from "../../src/numerics/task.ts";
import { Lane } from "../../src/ui/runs/lane.ts";
import { SolverWorker } from "../../src/ui/runs/solver-worker.ts";

const jobOf = (params, preview = false) => ({
  kind: "solve",
  model: "any",
  params,
  probes: [],
  preview,
});
const threads = [];

/** A worker in this thread. Setting `isDeaf` makes it as silent as one stuck in a loop. */
function spawn(isOffline = false) {
  const { port1, port2 } = new MessageChannel();
  const runner = new Runner(async () => ({
    *solve({ isEndless }) {
      if (isOffline) throw new LoadFailure("No network.");
      while (isEndless && !thread.isDeaf) yield progress("Spinning", 0);
      return { resolved: {} };
    },
  }));
  const answer =
    (name) =>
    (...args) =>
      thread.isDeaf ? new Promise(() => {}) : runner[name](...args);
  const take = async (id) => {
    const messages = await runner.take(id);
    return thread.isDeaf ? new Promise(() => {}) : messages;
  };
  expose({ start: answer("start"), cancel: answer("cancel"), take }, port2);
  const thread = Object.assign(port1, {
    terminate: vi.fn(() => {
      thread.isDeaf = true;
      port1.close();
    }),
  });
  threads.push(thread);
  return thread;
}

afterEach(() => {
  threads.splice(0).forEach((thread) => thread.terminate());
  vi.useRealTimers();
});

function submit(worker, params) {
  const messages = [];
  worker.submit(jobOf(params), (batch) => messages.push(...batch));
  return () => messages.at(-1);
}

test("a worker that stops answering is replaced: its job fails and the new one runs", async () => {
  const worker = new SolverWorker(spawn, { tickMs: 10 });
  const stuck = submit(worker, { isEndless: true });
  await expect.poll(() => stuck()?.kind).toBe("progress");
  threads[0].isDeaf = true;
  const next = submit(worker, {});
  await expect.poll(() => next()?.kind, { timeout: 20_000 }).toBe("done");
  expect(stuck().reason).toContain("stopped responding");
  expect(threads[0].terminate).toHaveBeenCalled();
});

test("a worker that crashes fails its jobs, and the next job gets a new one", async () => {
  const worker = new SolverWorker(spawn);
  const first = submit(worker, { isEndless: true });
  threads[0].onerror({ message: "out of memory" });
  expect(first()).toEqual({ kind: "failed", reason: "The solver crashed (out of memory)." });
  const second = submit(worker, {});
  await expect.poll(() => second()?.kind).toBe("done");
});

test("a worker that could not load a solver is not used again", async () => {
  const worker = new SolverWorker(() => spawn(threads.length === 0));
  const first = submit(worker, {});
  await expect.poll(() => first()?.reason).toBe("No network.");
  const second = submit(worker, {});
  await expect.poll(() => second()?.kind).toBe("done");
});

test("a preview may finish before the newest starts, and a full run takes over at once", () => {
  vi.useFakeTimers();
  const jobs = [];
  const record = ({ job }, receive) => {
    const entry = { value: job.params.value, receive, cancel: vi.fn() };
    jobs.push(entry);
    return entry.cancel;
  };
  const lane = new Lane(record, () => {});
  const orderOf = (params, preview) => ({ job: jobOf(params, preview), isMoving: preview });
  for (const value of [1, 2, 3]) lane.request(orderOf({ value }, true));
  jobs[0].receive([{ kind: "done" }]);
  lane.request(orderOf({ value: 4 }, true));
  vi.advanceTimersByTime(250);
  lane.request(orderOf({ value: 5 }, true));
  lane.request(orderOf({ value: 6 }));
  lane.request(orderOf({ value: 6 }));
  vi.advanceTimersByTime(1000);
  expect(jobs.map(({ value }) => value)).toEqual([1, 3, 4, 6]);
  expect(jobs.slice(1).map(({ cancel }) => cancel.mock.calls.length)).toEqual([1, 1, 0]);
});
