import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { restore, withParams } from "../../src/experiment/restore.ts";
import { fromLink } from "../../src/library.ts";
import { RunManager } from "../../src/ui/runs/manager.ts";
import { isOutdated, NO_RESULTS } from "../../src/ui/runs/results.ts";
import { NO_STUDY_RUNS, schedule, studyRunsOf } from "../../src/ui/runs/schedule.ts";
import { FakeWorker, finishAll, originOf } from "./fake-worker.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const [HEAT, PHASES, ECOLOGY] = ["heat?h=0.01", "allen-cahn?T=4", "caughley?T=40"].map((route) =>
  fromLink(`#/${route}`),
);
const sweepOf = (experiment, values) =>
  restore({ ...experiment, study: { kind: "sweep", param: "T", values } });
const at = (experiment, time) => ({ ...experiment, view: { time } });

function newPage() {
  const [own, ...pool] = [0, 1, 2].map(() => new FakeWorker());
  const page = { own, pool, workers: [own, ...pool], lab: { opened: 0, playhead: {} } };
  page.manager = new RunManager({ own, pool }, (results, study) =>
    Object.assign(page, { results, study }),
  );
  page.set = (changes) => page.manager.watch(Object.assign(page.lab, changes));
  page.open = (experiment, linked) =>
    page.set({ experiment, linked, held: undefined, opened: page.lab.opened + 1 });
  page.jobs = () => own.jobs.map(({ job }) => `${job.kind}${job.preview ? " preview" : ""}`);
  return page;
}

function firstJob(lab) {
  const page = {
    lab: { isLeading: true, allowed: { seconds: 8, megabytes: 600 }, ...lab },
    study: NO_STUDY_RUNS,
  };
  const [{ orders }] = schedule(page, () => NO_RESULTS);
  return [orders.solve?.job.preview, orders.solve?.job.estimates, orders.asking !== undefined];
}

test.each([
  ["a slow run has its preview first", { experiment: HEAT }, [true, false, false]],
  [
    "a heavy one has only its preview, and asks",
    { experiment: withParams(HEAT, { h: 0.004, f: "t" }) },
    [true, false, true],
  ],
  [
    "a coarsening one has no preview, however long",
    { experiment: withParams(PHASES, { T: 5000 }) },
    [false, true, false],
  ],
  ["unless a slider is held", { experiment: PHASES, held: "parameter" }, [true, false, false]],
  [
    "a slider that steers gets the true run",
    { experiment: PHASES, held: "steering" },
    [false, false, false],
  ],
  [
    "a prolonged run has no estimate",
    { experiment: HEAT, prolonged: PHASES.params },
    [false, false, false],
  ],
  [
    "one that needs too much memory waits",
    { experiment: withParams(PHASES, { h: 0.0045 }) },
    [undefined, undefined, true],
  ],
])("%s", (_, lab, expected) => expect(firstJob(lab)).toEqual(expected));

test("a study's runs go out a few at a time, and those that stay in it are not done again", () => {
  const study = studyRunsOf(sweepOf(PHASES, [1, 2, 3, 4]));
  const known = new Set([study.points[1].key]);
  const wanted = schedule({ lab: { experiment: PHASES }, study, known, width: 2 }, () => undefined);
  expect(wanted.slice(1).map(({ orders }) => orders.solve.job.params.T)).toEqual([1, 3]);

  const page = newPage();
  page.open(sweepOf(PHASES, [1, 2, 3]));
  finishAll(page.workers);
  page.set({ experiment: sweepOf(PHASES, [2, 3, 5]) });
  expect(page.pool.flatMap(({ jobs }) => jobs.map(({ job }) => job.params.T))).toEqual([5]);
});

test("the true run follows its preview, and a new probe needs no second preview", () => {
  const page = newPage();
  page.open(HEAT);
  expect(page.jobs()).toEqual(["solve preview"]);
  page.own.reply(0, Infinity);
  expect([page.jobs(), page.results.isPreview]).toEqual([["solve"], true]);
  page.set({ experiment: { ...HEAT, probes: [[0, 0]] } });
  expect(page.jobs()).toEqual(["solve"]);
});

test("a time between two frames is computed, and stays through a change of the resolution", () => {
  const page = newPage();
  for (const h of [0.1, 0.05]) {
    page.set({ experiment: at(withParams(HEAT, { h }), 0.033) });
    finishAll(page.workers);
    expect(page.results.frame).toMatchObject({
      time: 0.033,
      origin: originOf(page.lab.experiment),
    });
  }
});

test("Stop draws what there is, a probe does not start it again, and Continue does", () => {
  const page = newPage();
  page.open(ECOLOGY);
  page.manager.stop();
  finishAll(page.workers);
  expect(page.results).toMatchObject({
    isStopped: true,
    isBusy: false,
    isUnchecked: true,
    frame: { time: 10 },
  });
  page.set({ experiment: { ...ECOLOGY, probes: [[1]] } });
  expect(page.jobs()).toEqual(["redraw"]);
  page.manager.goOn();
  expect(page.jobs()).toEqual(["solve"]);
});

test.each([
  ["pauses and asks when too long is left", undefined, 60, ["redraw"]],
  ["goes on when little is left", undefined, 15, ["solve"]],
  ["goes on for longer towards a link's time", ECOLOGY.params, 60, ["solve"]],
  ["asks even then, beyond two minutes", ECOLOGY.params, 200, ["redraw"]],
])("a run %s", (_, linked, secondsLeft, jobs) => {
  const page = newPage();
  const tell = () => page.own.jobs[0].receive([{ kind: "progress", fraction: 0.1, secondsLeft }]);
  page.open(at(ECOLOGY, 30), linked);
  tell();
  expect(page.jobs()).toEqual(jobs);
  page.manager.goOn();
  tell();
  expect([page.jobs(), page.results.secondsLeft]).toEqual([["solve"], undefined]);
});

test("a lesson's next step is computed beside the lab, and opens without another job", () => {
  const page = newPage();
  page.open(PHASES);
  page.manager.prepare(HEAT);
  finishAll(page.workers);
  page.open(HEAT);
  expect(page.jobs()).toEqual([]);
  expect(page.results).toMatchObject({ isBusy: false, frame: { origin: originOf(HEAT) } });
});

test("after any changes, stops and replies, what is shown belongs to the open experiment", () => {
  const experiments = [HEAT, PHASES, ECOLOGY];
  const pinned = ({ params }) => ({ kind: "compare", runs: [{ ...params, T: 3 }] });
  const actions = {
    open: (page, k) => page.open(experiments[k % 3]),
    change: (page, k) =>
      page.set({
        experiment: withParams(page.lab.experiment, { T: 1 + (k % 3) }),
        held: undefined,
      }),
    drag: (page, k) =>
      page.set({
        experiment: withParams(page.lab.experiment, { T: 1 + (k % 3) }),
        held: "parameter",
      }),
    release: (page) => page.set({ held: undefined }),
    time: (page, k) => page.set({ experiment: at(page.lab.experiment, (k % 5) / 7) }),
    probe: ({ set, lab: { experiment } }, k) =>
      set({
        experiment: {
          ...experiment,
          probes: [experiment.model === "caughley" ? [k % 2] : [k % 2, 0]],
        },
      }),
    study: ({ set, lab: { experiment } }, k) =>
      set({
        experiment:
          k % 2
            ? sweepOf(experiment, [1, 2, 3])
            : restore({ ...experiment, study: pinned(experiment) }),
      }),
    prepare: (page, k) => page.manager.prepare(experiments[k % 4]),
    stop: (page) => page.manager.stop(),
    goOn: (page) => page.manager.goOn(),
    stopStudy: (page) => page.manager.stopStudy(),
    reply: (page, k) => page.workers[k % 3].reply(k >> 2, 1 + (k % 5)),
    replyAgain: (page, k) => page.own.reply(k, 1 + (k % 7)),
    wait: (_, k) => vi.advanceTimersByTime(20 * k),
  };
  const anyAction = fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(60));

  /** Whatever is neither marked as outdated nor as a preview is the open experiment's own. */
  function expectHonest({ results, lab }) {
    const own = originOf(lab.experiment);
    if (results.order?.job.preview) return;
    if (results.frame && !isOutdated(results, "frames")) expect(results.frame.origin).toBe(own);
    if (results.figures.field && !isOutdated(results, "field"))
      expect(results.figures.field.origin).toBe(own);
    if (results.estimate) expect(results.estimate.origin).toBe(own);
  }

  fc.assert(
    fc.property(fc.array(anyAction, { maxLength: 40, size: "max" }), (sequence) => {
      const page = newPage();
      page.open(HEAT);
      for (const [name, k] of sequence) {
        actions[name](page, k);
        expectHonest(page);
      }
      page.set({ held: undefined });
      finishAll(page.workers);
      expectHonest(page);
      expect(page.results.isBusy).toBe(false);

      page.manager.goOn();
      page.manager.startStudy({ seconds: 1e9, megabytes: 1e9 });
      finishAll(page.workers);
      const { results, study, lab } = page;
      const shown = [results.frame, results.figures.field, results.readouts[0], results.estimate];
      expect(shown.map((each) => each?.origin)).toEqual(shown.map(() => originOf(lab.experiment)));
      expect(results.frame.time).toBe(
        Math.min(lab.experiment.view?.time ?? Infinity, lab.experiment.params.T),
      );
      expect(study.outcomes.map(({ origin }) => origin)).toEqual(
        study.plan.map(({ experiment }) => originOf({ ...experiment, probes: [] })),
      );
      for (const { frame, solvedParams } of study.pinned)
        expect([frame.time, solvedParams.T]).toEqual([Math.min(3, results.frame.time), 3]);
      expect([results.isBusy, results.isPreview, study.isBusy]).toEqual([false, false, false]);
    }),
    { numRuns: 400 },
  );
});

test("a fit runs in the pool, keeps its best curve when stopped, and starts again after a change", () => {
  const page = newPage();
  const study = {
    kind: "fit",
    params: ["s"],
    quantity: "mass",
    data: { t: [0.1, 0.2], value: [1, 2] },
  };
  const experiment = restore({ ...fromLink("#/heat?domain=interval"), study });
  const fits = () => page.pool.flatMap(({ jobs }) => jobs.map(({ job }) => job.kind));
  page.open(experiment);
  expect(fits()).toEqual(["fit"]);
  page.pool[0].reply();
  page.manager.stopStudy();
  expect(fits()).toEqual([]);
  expect(page.study).toMatchObject({
    isStopped: true,
    isBusy: false,
    fit: { origin: originOf(experiment) },
  });
  page.manager.startStudy();
  finishAll(page.workers);
  expect(page.study).toMatchObject({ isBusy: false, isFitOutdated: false, fit: { result: {} } });

  page.set({ experiment: { ...experiment, probes: [[0.5]], view: { time: 0.1 } } });
  expect(fits()).toEqual([]);
  page.set({ experiment: withParams(experiment, { beta: 0.5 }) });
  expect([fits(), page.study.isFitOutdated]).toEqual([["fit"], true]);
  page.set({ experiment: restore({ ...experiment, study: { ...study, quantity: "msd" } }) });
  expect(page.study.fit).toBeUndefined();
});
