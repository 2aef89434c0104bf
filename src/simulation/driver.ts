import { changesUpTo, type TimedEvent } from "../contract/events.ts";
import { hasReached } from "../contract/solver.ts";
import type { Progress, Task } from "../numerics/task.ts";
import { Pace } from "./pace.ts";
import type { Diagnosis, Process, Sample, Simulation, Timed, Timetable } from "./simulation.ts";

/** A state from which a run can go on. `stop` is the last one at or before its time. */
export interface Checkpoint<State> extends Timed {
  stop: number;
  /** How many of the events have taken place. */
  events: number;
  state: State;
}

export const STEPPING = "Stepping in time";

/** Takes one process along a timetable. */
export class Driver<State extends Timed, Row> {
  /** The index of the last stop that the process has reached. */
  stop: number;
  private events: number;
  private process: Process<State, Row>;
  private readonly simulation: Simulation<State, Row>;
  private readonly timetable: Timetable;
  private readonly pace: Pace;

  private constructor(
    simulation: Simulation<State, Row>,
    timetable: Timetable,
    process: Process<State, Row>,
    from?: Checkpoint<State>,
  ) {
    this.simulation = simulation;
    this.timetable = timetable;
    this.process = process;
    this.stop = from?.stop ?? -1;
    this.events = from?.events ?? 0;
    this.pace = new Pace(process.state.t);
  }

  /** A driver that starts from a checkpoint, or without one just before the first stop, at t = 0. */
  static *from<State extends Timed, Row>(
    simulation: Simulation<State, Row>,
    timetable: Timetable,
    checkpoint?: Checkpoint<State>,
  ): Task<Driver<State, Row>> {
    const changed = changesUpTo(simulation.events?.slice(0, checkpoint?.events ?? 0) ?? []);
    const process = yield* simulation.start(structuredClone(checkpoint?.state), changed);
    return new Driver(simulation, timetable, process, checkpoint);
  }

  get t(): number {
    return this.process.state.t;
  }

  /** The time of the next stop, or the end if that comes first. */
  get next(): number {
    const { end } = this.timetable;
    const t = this.timetable.timeAt(this.stop + 1);
    return hasReached(t, end) ? end : t;
  }

  get isAtEnd(): boolean {
    return this.stop >= 0 && this.t === this.timetable.end;
  }

  private progress(): Progress {
    const { end, expectedEnd = end } = this.timetable;
    return this.pace.progress(STEPPING, this.t, this.t < expectedEnd ? expectedEnd : end);
  }

  private isEventDue(by: number): boolean {
    const event = this.simulation.events?.[this.events];
    return event !== undefined && hasReached(by, event.t);
  }

  /** Goes to a time that is no later than the next stop, through any events, and judges the solution there. */
  *goTo(time: number): Task<Diagnosis | undefined> {
    const { events = [] } = this.simulation;
    for (let hasEvents = true; hasEvents;) {
      const due = this.isEventDue(time) ? events[this.events].t : time;
      const to = hasReached(due, time) ? time : due;
      if (this.t < to) {
        let hasReported = false;
        for (const own of this.process.advance(to)) {
          // Before its time has moved the process is in its set-up, so its own progress is passed on.
          hasReported = this.pace.hasMoved(this.t);
          yield hasReported ? this.progress() : own;
        }
        if (!hasReported) yield this.progress();
      }
      hasEvents = this.isEventDue(this.t);
      if (hasEvents) yield* this.takeEvents(events);
    }
    if (hasReached(this.t, this.timetable.timeAt(this.stop + 1))) this.stop++;
    return this.process.diagnose?.();
  }

  private *takeEvents(events: readonly TimedEvent[]): Task<void> {
    for (; this.isEventDue(this.t); this.events++) this.process.apply?.(events[this.events]);
    const changed = changesUpTo(events.slice(0, this.events));
    this.process = yield* this.simulation.start(this.process.state, changed);
  }

  /** Goes from stop to stop up to this time, and on to it. Returns what stopped it, if anything did. */
  *replayTo(time: number): Task<Diagnosis | undefined> {
    while (this.stop < 0 || !hasReached(this.t, time)) {
      const diagnosis = yield* this.goTo(hasReached(time, this.next) ? this.next : time);
      if (diagnosis && diagnosis.kind !== "doubt") return diagnosis;
    }
    return undefined;
  }

  checkpoint(): Checkpoint<State> {
    return {
      t: this.t,
      stop: this.stop,
      events: this.events,
      state: structuredClone(this.process.state),
    };
  }

  /** A copy of the present solution. It reuses the arrays of `spare`, if that is given. */
  sample(isShown: boolean, spare?: Sample<Row>): Sample<Row> {
    const { t, process } = this;
    const fields = spare?.fields ?? {};
    for (const [name, values] of Object.entries(process.fields)) {
      if (fields[name]?.length === values.length) fields[name].set(values);
      else fields[name] = values.slice();
    }
    return { t, row: Object.assign(process.measure(isShown) as Row & object, { t }), fields };
  }
}
