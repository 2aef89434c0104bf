import { expect, test } from "vitest";
import { Runner } from "../../src/experiment/runner.ts";
import { SetupCache } from "../../src/experiment/setup-cache.ts";
import { run } from "../../src/library.ts";
import { finish, progress } from "../../src/numerics/task.ts";

const job = { kind: "solve", model: "any", params: {}, probes: [], preview: false };

async function drain(runner, id) {
  const all = [];
  for (let batch; (batch = await runner.take(id)).length > 0;) all.push(...batch);
  return all;
}

test("an endless job lets another finish, and stops when it is cancelled", async () => {
  let isCleanedUp = false;
  const runner = new Runner(async () => ({
    *solve({ isEndless }) {
      if (!isEndless) return { resolved: { N: 4 } };
      try {
        for (;;) yield progress("Spinning", 0);
      } finally {
        isCleanedUp = true;
      }
    },
  }));
  runner.start(1, { ...job, params: { isEndless: true } });
  expect(await runner.take(1)).toEqual([progress("Spinning", 0)]);
  runner.start(2, job);
  expect(await drain(runner, 2)).toEqual([
    { kind: "solved", resolved: { N: 4 } },
    { kind: "done" },
  ]);
  runner.cancel(1);
  expect(await runner.take(1)).toEqual([]);
  await expect.poll(() => isCleanedUp).toBe(true);
});

test("a solver that throws keeps its frames and gives the reason", async () => {
  const runner = new Runner(async () => ({
    *solve() {
      yield { kind: "frame", time: 1 };
      throw new Error("It blew up.");
    },
  }));
  runner.start(1, job);
  expect(await drain(runner, 1)).toEqual([
    { kind: "frame", time: 1 },
    { kind: "failed", reason: "It blew up." },
  ]);
});

test("a frame's own arrays are handed over, and those of the set-up are not", async () => {
  const fresh = new Float64Array(4);
  const runner = new Runner(async () => ({
    *frame(_, { cache }) {
      const kept = yield* cache.remember(["grid"], function* () {
        yield progress("Set-up", 0);
        return new Float64Array(8);
      });
      return { kind: "frame", figures: [{ x: kept.subarray(1), y: fresh }] };
    },
  }));
  runner.start(1, { ...job, kind: "frame" });
  expect(runner.transferable(await drain(runner, 1))).toEqual([fresh.buffer]);
});

test("set-up is made once, and the least recently used gives way to the budget", () => {
  const cache = new SetupCache(250_000);
  const made = [];
  for (const name of "abacab") {
    finish(
      cache.remember([name], function* () {
        yield progress("Set-up", 0);
        made.push(name);
        return { values: new Float64Array(12_500) };
      }),
    );
  }
  expect(made.join("")).toBe("abcb");
});

test("a long run reports its progress, and can be aborted", async () => {
  const abort = new AbortController();
  const running = run(
    { model: "vortex-polygon", params: { samples: 199_999 } },
    { signal: abort.signal, onProgress: ({ stage }) => abort.abort(new Error(stage)) },
  );
  await expect(running).rejects.toThrow("Following the corner");
});
