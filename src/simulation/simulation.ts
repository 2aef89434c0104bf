/** What a model that evolves supplies. `evolvingSolver` makes its whole solver of that. */
import type { TimedEvent } from "../contract/events.ts";
import type { Display, Frame } from "../contract/figures.ts";
import type { Values } from "../contract/parameters.ts";
import type { Solution } from "../contract/solver.ts";
import type { Progress, Task } from "../numerics/task.ts";

export interface Timed {
  t: number;
}

export type Fields = Record<string, Float64Array>;

/** Why a run cannot be trusted from here on, and what to change. */
export interface Diagnosis {
  /** A "fault" and a foreseen "end" stop the run. After a "doubt" it goes on. */
  kind: "fault" | "end" | "doubt";
  /** What went wrong, as a clause that can follow "The run stopped at t = 2:". */
  cause: string;
  remedy?: string;
  /** Whether the fields are still a solution, at the time that the state holds. */
  isSound: boolean;
  /** For a doubt: whether a finer run has the same fault, so that its agreement would prove nothing. */
  isShared?: boolean;
}

/** An equation under way. */
export interface Process<State extends Timed, Row> {
  /**
   * Everything that later steps depend on, as plain data. A process that starts from a copy gives the
   * same numbers.
   */
  readonly state: State;
  /** The solution at the state's time. */
  readonly fields: Fields;
  /** Goes to any later time, unless it fails on the way. It keeps `state.t` up to date. */
  advance(to: number): Task<void>;
  /** Called once at each stop of the timetable, in order. A process that cannot fail has none. */
  diagnose?(): Diagnosis | undefined;
  /** Takes an event into the state, at the present time. The driver then starts a new process from that. */
  apply?(event: TimedEvent): void;
  /** What the plots against time need of the present. It must not share the process's arrays. */
  measure(isShown: boolean): Row;
}

/** The times at which a run stops to be judged and measured. They are counted from 0. */
export interface Timetable {
  end: number;
  /** Where the run will probably stop by itself, if that is before its end. */
  expectedEnd?: number;
  /** The time's name in messages, if it is not t. */
  symbol?: string;
  /** The time of a stop. It rises from 0 without bound, and the driver cuts the last stop short at `end`. */
  timeAt(stop: number): number;
  /** Which stops have a row of measures, if not all. */
  isMeasured?(stop: number): boolean;
  /**
   * Which stops have a frame. Without this the driver spreads the frames evenly, and can reuse a
   * recording for any later end.
   */
  isShown?(stop: number): boolean;
  /** Beyond these counts, the rows and the kept fields are thinned. */
  mostRows: number;
  mostSamples: number;
}

/** The solution at one time. */
export interface Sample<Row> extends Timed {
  row: Row & Timed;
  fields: Fields;
}

/** A run as far as it has come. Its lists are in order of time, and end with the latest. */
export interface History<Row> {
  rows: (Row & Timed)[];
  samples: Sample<Row>[];
  latest: Sample<Row>;
  /** Whether the run has ended, at its final time or before. */
  isWhole: boolean;
  /** The first doubt, with its time. */
  doubt?: Diagnosis & Timed;
  /** The sentence that says why it stopped early: for a fault, and for a foreseen end. */
  fault?: string;
  ending?: string;
}

/** One experiment, with its automatic settings decided. */
export interface Simulation<State extends Timed, Row> {
  /** Names all that the states depend on. A run that differs only in its end or its events must have the same. */
  key: string;
  timetable: Timetable;
  /** In order of time. */
  events?: readonly TimedEvent[];
  /** From t = 0, or from a state that becomes the process's own. `changed` holds what events have set by then. */
  start(state?: State, changed?: Values): Task<Process<State, Row>>;
  frame(sample: Sample<Row>, rows: readonly (Row & Timed)[]): Task<Frame> | Frame;
  /** The figures of the whole history. A slow one may follow the others in a report of its own. */
  reports(history: History<Row>): Iterable<Progress | Display>;
  solution(history: History<Row>): Task<Solution> | Solution;
}
