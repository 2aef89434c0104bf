/** The page's manager of runs, joined to the open experiment and to the stores that components read. */
import { shallow } from "zustand/shallow";
import { useLab } from "../state/lab.ts";
import { usePlayhead } from "../state/playhead.ts";
import { useReportedOpening } from "../state/use-steady.ts";
import { RunManager } from "./manager.ts";
import { pool } from "./pool.ts";
import { useResults, type Results } from "./results.ts";
import { SolverWorker } from "./solver-worker.ts";
import { useStudy, type StudyState } from "./study-results.ts";
import { spawnSolver } from "./spawn.ts";
import { useDragPace } from "./drag-pace.ts";

function publish(results: Results, study: StudyState): void {
  // A list that holds the same items stays the same list, so that nothing is drawn again.
  const before = useStudy.getState();
  const changed = Object.entries(study).filter(
    ([name, value]) => !shallow(value, before[name as keyof StudyState]),
  );
  if (changed.length > 0) useStudy.setState(Object.fromEntries(changed));
  useResults.setState(results, true);
  const { opened } = useLab.getState();
  const hasReported = results.order !== undefined && results.sources.report === results.order.run;
  if (hasReported && useReportedOpening.getState().opened !== opened)
    useReportedOpening.setState({ opened });
}

let waiting: [Results, StudyState] | undefined;
/** The times of the last two frames that showed new results during a drag. */
let shownAt = [0, 0];

function flush(): void {
  const due = waiting;
  waiting = undefined;
  if (due) publish(...due);
}

function flushInFrame(now: number): void {
  if (now - shownAt[0] < useDragPace.getState().twoResults)
    return void requestAnimationFrame(flushInFrame);
  shownAt = [shownAt[1], now];
  flush();
}

/** During a drag, all that arrives within a frame is drawn once. */
function publishInTime(...latest: [Results, StudyState]): void {
  const isRequested = waiting !== undefined;
  const { experiment, held } = useLab.getState();
  waiting = latest;
  if (held !== "parameter" || !experiment) flush();
  else if (!isRequested) requestAnimationFrame(flushInFrame);
}

export const runs = new RunManager({ own: new SolverWorker(spawnSolver), pool }, publishInTime);

export function startRuns(): () => void {
  const watch = (): void => runs.watch({ ...useLab.getState(), playhead: usePlayhead.getState() });
  const stops = [useLab.subscribe(watch), usePlayhead.subscribe(watch)];
  return () => {
    stops.forEach((stop) => stop());
    runs.watch({ opened: -1, playhead: {} });
  };
}
