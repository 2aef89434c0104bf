/** Where a long computation stands. */
export interface Progress {
  kind: "progress";
  /** What it is doing, in words for the user. */
  stage: string;
  /** How much of this stage is done, from 0 to 1. */
  fraction: number;
  /** For the rest of the stage, at the pace that has been measured. */
  secondsLeft?: number;
}

/** A computation that pauses every few milliseconds, so that its caller can drop or resume it. */
export type Task<Result> = Generator<Progress, Result, void>;

export function progress(stage: string, fraction: number): Progress {
  return { kind: "progress", stage, fraction };
}

/** Runs `task` as part `index` of `count` equal parts of a larger stage. */
export function* asPart<Result>(
  stage: string,
  index: number,
  count: number,
  task: Task<Result>,
): Task<Result> {
  for (let step = task.next(); ; step = task.next()) {
    yield progress(stage, (index + (step.done ? 1 : step.value.fraction)) / count);
    if (step.done) return step.value;
  }
}

/** Runs a generator to its end without a pause. */
export function finish<Result>(task: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A task whose result is already there. */
export function* ready<Result>(result: Result): Task<Result> {
  yield* [];
  return result;
}
