/** Keeps the runs of the open experiment's study going. */
import type { Cost } from "../../contract/model.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import { costOf, planOf } from "../../experiment/study/plan.ts";
import { modelOf } from "../../models/registry.ts";
import { timeless } from "../state/fraction-time.ts";
import { useLab } from "../state/lab.ts";
import { Consent } from "./consent.ts";
import { PinnedRun } from "./pinned-run.ts";
import { PointRuns } from "./point-runs.ts";
import { pool } from "./pool.ts";
import { NO_RESULTS, useResults } from "./results.ts";
import { useStudy } from "./study-results.ts";

const points = new PointRuns();
const consent = new Consent();
let pinned: { key: string; experiment: Experiment; run?: PinnedRun }[] = [];
/** What the runs were last planned for. A turn of the camera must not plan them again. */
let planned: unknown[] = [];

function publishPinned(): void {
  const leader = useResults.getState();
  for (const { run } of pinned) run?.follow(leader);
  const results = pinned.map(({ run }) => run?.results ?? NO_RESULTS);
  const isBusy = pinned.some(({ run }) => run?.isBusy);
  const state = useStudy.getState();
  const isSame =
    results.length === state.pinned.length && results.every((each, i) => each === state.pinned[i]);
  if (!isSame) useStudy.setState({ pinned: results });
  if ((pinned.length > 0 || !isSame) && isBusy !== state.isBusy) useStudy.setState({ isBusy });
}

/** Returns whether they are others than before. */
function planPinned(experiment: Experiment | undefined): boolean {
  const before = pinned;
  const spare = [...before];
  const runs = experiment
    ? planOf(experiment)
        .slice(0, -1)
        .flatMap((each) => each.experiment ?? [])
    : [];
  pinned = runs.map((run) => {
    const key = JSON.stringify([run.model, timeless(modelOf(run), run.params), run.probes]);
    const index = spare.findIndex((each) => each.key === key);
    return index < 0 ? { key, experiment: run } : spare.splice(index, 1)[0];
  });
  for (const { run } of spare) run?.stop();
  publishPinned();
  return pinned.some((each) => !before.includes(each));
}

function start(): void {
  const { plan, isStopped } = useStudy.getState();
  const waiting = [
    ...points.missing.flatMap((i) => plan[i].experiment ?? []),
    ...pinned.flatMap(({ run, experiment }) => (run ? [] : experiment)),
  ];
  const cost = costOf(waiting, pool.length);
  const asking = isStopped || consent.covers(cost) ? undefined : cost;
  useStudy.setState({ asking });
  if (asking || isStopped) return;
  pinned.forEach((each, i) => {
    each.run ??= new PinnedRun(each.experiment, pool[i % pool.length], publishPinned);
    each.run.start();
  });
  publishPinned();
  points.start();
}

function schedule(): void {
  const { experiment: open, badLink, held } = useLab.getState();
  const experiment = badLink === undefined && open?.study ? open : undefined;
  const inputs = [experiment?.params, experiment?.probes, experiment?.study];
  if (held || inputs.every((input, i) => input === planned[i])) return;
  planned = inputs;
  const compares = experiment?.study?.kind === "compare";
  const changes = [
    planPinned(compares ? experiment : undefined),
    points.plan(compares ? undefined : experiment),
  ];
  if (changes.includes(true)) useStudy.setState({ isStopped: false });
  start();
}

/** Allows a study of this cost, and takes up one that waited or was stopped. */
export function startStudy(cost?: Cost): void {
  if (cost) consent.give(cost);
  useStudy.setState({ isStopped: false });
  start();
}

export function stopStudy(): void {
  points.stop();
  for (const each of pinned.filter(({ run }) => run?.isBusy)) {
    each.run?.stop();
    each.run = undefined;
  }
  useStudy.setState({ isStopped: true });
  publishPinned();
}

export function startStudyEngine(): () => void {
  const stops = [
    useLab.subscribe(schedule),
    useResults.subscribe(
      ({ frame }, before) => frame !== before.frame && pinned.length > 0 && publishPinned(),
    ),
  ];
  return () => {
    stops.forEach((stop) => stop());
    planned = [];
    planPinned(undefined);
    points.plan(undefined);
  };
}
