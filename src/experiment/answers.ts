/** The jobs that give one answer at their end: a run of a study, and the data of an export. */
import type { Context, Solver } from "../contract/solver.ts";
import type { Job, Message } from "./job.ts";
import { dataOf, stateDataOf } from "./result.ts";
import { solvePoint } from "./study/point.ts";

export function* answerTo(
  job: Job,
  solver: Solver,
  { cache }: Context,
): Generator<Message, void, void> {
  if (job.kind === "point") yield { kind: "point", point: yield* solvePoint(job, solver, cache) };
  if (job.kind === "data") {
    const { experiment, time } = job;
    const task =
      time === undefined
        ? dataOf(experiment, solver, false)
        : stateDataOf(experiment, solver, time);
    yield { kind: "data", data: yield* task };
  }
  yield { kind: "done" };
}
