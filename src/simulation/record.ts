/** The run loop that every evolving model shares. */
import { hasReached } from "../contract/solver.ts";
import type { Progress } from "../numerics/task.ts";
import { Driver } from "./driver.ts";
import { Recording } from "./recording.ts";
import type { Diagnosis, History, Sample, Simulation, Timed, Timetable } from "./simulation.ts";

/** A checkpoint follows this much work, so that any time is about this far from one. */
const CHECKPOINT_MS = 25;

/** A stop that the run has come to, or its end. */
export interface Arrival<State extends Timed, Row> {
  kind: "arrival";
  driver: Driver<State, Row>;
  /** The solution at the stop, if it was measured there. Its fields are valid until the next arrival. */
  sample?: Sample<Row>;
  isShown: boolean;
}

export function timeText(t: number, digits = 6, symbol = "t"): string {
  return `${symbol} = ${Number(t.toPrecision(digits))}`;
}

function outcomeOf(
  { kind, cause, remedy = "", isSound }: Diagnosis,
  [last, now]: [number, number],
  { symbol }: Timetable,
): Pick<History<unknown>, "fault" | "ending"> {
  const by = isSound ? "" : `by ${timeText(now, 6, symbol)} `;
  const text = `The run stopped at ${timeText(last, 6, symbol)}: ${by}${cause}. ${remedy}`.trim();
  return kind === "end" ? { ending: text } : { fault: text };
}

/** Whether a stop has a frame, in a run that goes on from the time `from`. */
function shownStops<Row>(
  { timetable, samples }: Recording<Timed, Row>,
  from: number,
): (stop: number) => boolean {
  const { isShown, end, timeAt, mostSamples } = timetable;
  const stopsAFrame = (end - from) / timeAt(1) / (samples?.most ?? mostSamples);
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(stopsAFrame) - 1e-9));
  return isShown ?? ((stop) => stop % stride === 0);
}

/**
 * Carries a recording on to the end of its timetable. It can be dropped at any point, and a later
 * call goes on from there. A run that `isDrawn` also keeps checkpoints and its recent frames.
 */
export function* record<State extends Timed, Row>(
  simulation: Simulation<State, Row>,
  recording: Recording<State, Row>,
  isDrawn: boolean,
): Generator<Progress | Arrival<State, Row>, void, void> {
  if (recording.outcome) return;
  const { timetable, latest, rows } = recording;
  const from = latest?.t ?? 0;
  const driver = yield* Driver.from(simulation, timetable, recording.checkpointFor(from));
  if (latest) yield* driver.replayTo(from);

  let hasFrame = shownStops(recording, from);
  let [spare, isLatestShown, checkpointAt]: [Sample<Row> | undefined, boolean, number] = [
    undefined,
    true,
    0,
  ];

  /** Records the stop that the driver has come to from the one `before`. A run that stops may have nothing new to show. */
  function arrive(before: number, diagnosis?: Diagnosis): Arrival<State, Row> | undefined {
    const { stop, t } = driver;
    const isStopped = diagnosis !== undefined && diagnosis.kind !== "doubt";
    if (isStopped && recording.latest && (!diagnosis.isSound || t === recording.latest.t)) {
      const sample = recording.latest;
      recording.outcome = outcomeOf(diagnosis, [sample.t, t], timetable);
      return isLatestShown ? undefined : { kind: "arrival", driver, sample, isShown: true };
    }
    if (isStopped) recording.outcome = outcomeOf(diagnosis, [t, t], timetable);
    else if (driver.isAtEnd) recording.outcome = {};
    if (diagnosis?.kind === "doubt") recording.doubt ??= { ...diagnosis, t };

    // A final time between two stops is not kept as a row or a sample, since a longer run would not stop there.
    const isStop = stop > before && hasReached(timetable.timeAt(stop), t);
    const isShown = recording.outcome !== undefined || hasFrame(stop);
    const isRow = isStop && (timetable.isMeasured?.(stop) ?? true) && rows.wants(t);
    const isKept =
      isStop && (timetable.isShown?.(stop) ?? (isShown || recording.samples?.wants(t) !== false));
    let sample: Sample<Row> | undefined;
    if (isShown || isRow || isKept) {
      sample = recording.latest = driver.sample(isShown, spare);
      if (isRow) rows.offer(sample.row);
      spare = isKept && recording.keep(sample, isDrawn && isShown) ? undefined : sample;
      isLatestShown = isShown;
    }
    if (stop === 0) hasFrame = shownStops(recording, from);
    if (
      isDrawn &&
      isStop &&
      sample &&
      !isStopped &&
      (driver.isAtEnd || performance.now() >= checkpointAt)
    ) {
      recording.addCheckpoint(driver.checkpoint());
      checkpointAt = performance.now() + CHECKPOINT_MS;
    }
    return { kind: "arrival", driver, sample, isShown };
  }

  while (!recording.outcome) {
    const arrival = arrive(driver.stop, yield* driver.goTo(driver.next));
    if (arrival) yield arrival;
  }
}
