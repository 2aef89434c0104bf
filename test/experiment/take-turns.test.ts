import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { takeTurns } from "../../src/experiment/take-turns.ts";

/** A browser's channel, whose messages arrive only when the test delivers them. */
const undelivered = [];
class HeldChannel {
  port1 = {};
  port2 = { postMessage: () => undelivered.push(this.port1.onmessage) };
}

function deliverAll() {
  for (const deliver of undelivered.splice(0)) deliver();
}

function startTurn() {
  const turn = { isOver: false };
  takeTurns().then(() => (turn.isOver = true));
  return turn;
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  vi.stubGlobal("setImmediate", undefined);
  vi.stubGlobal("MessageChannel", HeldChannel);
});

afterEach(() => {
  deliverAll();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("a turn ends with its message, without waiting for a timer or leaving one", async () => {
  const turn = startTurn();
  deliverAll();
  await Promise.resolve();
  expect([turn.isOver, vi.getTimerCount()]).toEqual([true, 0]);
});

test("a turn ends although a busy page holds its message back, as in WebKit", async () => {
  const turn = startTurn();
  await vi.advanceTimersByTimeAsync(1);
  expect(turn.isOver).toBe(true);
});

test("a message that comes late does not cut a later turn short", async () => {
  startTurn();
  await vi.advanceTimersByTimeAsync(1);
  const later = startTurn();
  undelivered.shift()();
  await Promise.resolve();
  expect(later.isOver).toBe(false);
});
