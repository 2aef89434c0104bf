import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { clockOf } from "../../src/contract/model.ts";
import { fromLink } from "../../src/library.ts";
import { modelOf } from "../../src/models/registry.ts";
import { fractionPlayer } from "../../src/ui/runs/fraction-player.ts";
import { framesPlayer, useKeepGoingEnd } from "../../src/ui/runs/frames-player.ts";
import { RunManager } from "../../src/ui/runs/manager.ts";
import { useResults } from "../../src/ui/runs/results.ts";
import { steer } from "../../src/ui/runs/steering.ts";
import { currentExperiment, open, release, setParams, useLab } from "../../src/ui/state/lab.ts";
import { usePlayhead } from "../../src/ui/state/playhead.ts";
import { FakeWorker, finishAll } from "./fake-worker.ts";

let worker, stops;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  usePlayhead.setState({}, true);
  worker = new FakeWorker();
  const manager = new RunManager({ own: worker, pool: [] }, (results) =>
    useResults.setState(results, true),
  );
  const watch = () => manager.watch({ ...useLab.getState(), playhead: usePlayhead.getState() });
  stops = [useLab.subscribe(watch), usePlayhead.subscribe(watch)];
});

afterEach(() => {
  stops.forEach((stop) => stop());
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function playerOf(route, view) {
  const experiment = { ...fromLink(`#/${route}`), view: { playing: true, ...view } };
  const model = modelOf(experiment);
  const clock = clockOf(model, experiment.params);
  open(experiment, "address");
  return clock.kind === "frames" ? framesPlayer(clock) : fractionPlayer(clock, model);
}

function after(player, seconds) {
  player.advance(seconds);
  return usePlayhead.getState().time;
}

test("a run plays in twelve seconds, rests on its last frame, and begins again", () => {
  const player = playerOf("allen-cahn?T=24");
  finishAll([worker]);
  expect([3, 9, 1, 1].map((seconds) => after(player, seconds))).toEqual([6, 24, 26, 0]);
});

test("playing never outruns what is computed", () => {
  const player = playerOf("allen-cahn?T=24");
  worker.reply(0, 4);
  expect(after(player, 10)).toBe(6);
  finishAll([worker]);
  expect(after(player, 1)).toBe(8);
});

test("a link's time waits for the run, whether it plays on or is paused", () => {
  const player = playerOf("allen-cahn?T=24", { time: 20 });
  worker.reply(0, 4);
  expect(after(player, 1)).toBe(20);
  player.keep();
  expect(currentExperiment().view.time).toBe(20);
  finishAll([worker]);
  expect(after(player, 1)).toBe(22);
});

test("when the final time changes, playing goes on at the same share of the run", () => {
  const player = playerOf("allen-cahn?T=24");
  finishAll([worker]);
  after(player, 6);
  setParams({ T: 6 });
  finishAll([worker]);
  expect(after(player, 2)).toBe(4);
});

test.each(["allen-cahn", "caughley", "fisher", "heat"])(
  "%s keeps going at one pace, without an estimate",
  (model) => {
    const player = playerOf(`${model}?T=12`, { keepGoing: 12 });
    for (let second = 1; second <= 30; second++) {
      finishAll([worker]);
      expect(after(player, 1)).toBe(second);
    }
    expect(currentExperiment().params.T).toBe(36);
    expect(useResults.getState()).toMatchObject({ isUnchecked: true, estimate: undefined });
  },
);

test("at a limit of its model, keeping going ends and says why", () => {
  const player = playerOf("fisher?T=9000", { keepGoing: 9000 });
  finishAll([worker]);
  after(player, 11);
  expect(currentExperiment().view.keepGoing).toBeUndefined();
  expect(useKeepGoingEnd.getState().reason).toContain("to 10000");
});

test("a drag that steers is one change, at the time when it began", () => {
  const player = playerOf("allen-cahn?T=24");
  finishAll([worker]);
  for (const s of [0.6, 0.7]) {
    after(player, 3);
    steer({ s }, true);
  }
  release();
  expect(currentExperiment().params).toMatchObject({
    s: 0.5,
    T: 24,
    changes: [{ t: 6, set: { s: 0.7 } }],
  });
});

test("a change at the end makes the run longer, and plays on from there", () => {
  playerOf("allen-cahn?T=24", { playing: undefined });
  finishAll([worker]);
  steer({ s: 0.7 }, false);
  expect(currentExperiment()).toMatchObject({
    params: { T: 36 },
    view: { time: 24, playing: true },
  });
});

test("a period plays in thirty seconds, in fractions, and a pause keeps the one that is shown", () => {
  const player = playerOf("vortex-polygon?p=0");
  player.advance(10);
  finishAll([worker]);
  player.advance(5);
  player.keep();
  expect(currentExperiment().params).toMatchObject({ p: 1, q: 3 });
});
