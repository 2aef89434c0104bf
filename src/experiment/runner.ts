import { Refusal } from "../contract/refusal.ts";
import type { Context, Solver } from "../contract/solver.ts";
import { buffersIn } from "../numerics/buffers.ts";
import type { Job, Message } from "./job.ts";
import { failToLoad, LoadFailure, loadSolver, type Purpose } from "./load-solver.ts";
import { SetupCache } from "./setup-cache.ts";
import { SLICE_MS, takeTurns } from "./take-turns.ts";
import { messageOf } from "./wording.ts";

interface Running {
  outbox: Message[];
  isOver: boolean;
  takenAt: number;
  /** Whether all its messages wait as progress does. A quick preview then costs the page one answer. */
  isBatched: boolean;
  /** Ends the wait of a `take` that found no news. */
  wake?: () => void;
}

/** Progress alone goes out at most this often: the page's answer to it takes time from the solvers. */
const PROGRESS_MS = 100;

function hasNews({ outbox, isOver, takenAt, isBatched }: Running): boolean {
  const isDue = performance.now() - takenAt >= PROGRESS_MS;
  if (isBatched && !isDue) return isOver;
  return isOver || outbox.some(({ kind }) => isDue || kind !== "progress");
}

function* messagesOf(job: Job, solver: Solver, context: Context): Generator<Message, void, void> {
  if (job.kind === "solve") {
    const solution = yield* solver.solve(job.params, context);
    yield { kind: "solved", resolved: solution.resolved };
    if (job.estimates && solver.estimate) {
      const estimate = yield* solver.estimate(job.params, context, solution);
      if (estimate) yield { kind: "estimate", estimate };
    }
  }
  if (job.kind === "redraw" && solver.redraw) yield* solver.redraw(job.params, context);
  if (job.kind === "frame" && solver.frame)
    yield yield* solver.frame(job.params, context, job.time);
  if (job.kind === "detail" && solver.detail) {
    const figure = yield* solver.detail(job.params, context, job.figure, job.inView);
    yield { kind: "detail", figure };
  }
  yield { kind: "done" };
}

/** Only studies and exports need these scripts, which hold every model's definition. */
async function answererOf(job: Job): Promise<typeof messagesOf> {
  if (job.kind === "point" || job.kind === "data") return (await import("./answers.ts")).answerTo;
  if (job.kind !== "fit") return messagesOf;
  const { fit } = await import("./fit/fit.ts");
  return function* (_job, solver, { cache }) {
    yield* fit(job, solver, cache);
    yield { kind: "done" };
  };
}

/**
 * Runs the page's jobs side by side, in short slices and with one cache. A job does not wait for
 * the page: its messages collect until the page takes them, in order.
 */
export class Runner {
  private readonly cache = new SetupCache();
  private readonly jobs = new Map<number, Running>();
  private readonly load: (model: string, measure?: string, purpose?: Purpose) => Promise<Solver>;

  constructor(
    load: Runner["load"] = (model, measure, purpose) => loadSolver({ id: model }, measure, purpose),
  ) {
    this.load = load;
  }

  start(id: number, job: Job): void {
    const running: Running = {
      outbox: [],
      isOver: false,
      takenAt: job.preview ? performance.now() : -Infinity,
      isBatched: job.preview,
    };
    this.jobs.set(id, running);
    this.pump(job, running)
      .catch((error: unknown) => {
        const parameter = error instanceof Refusal ? error.parameter : undefined;
        running.outbox.push({
          kind: "failed",
          reason: messageOf(error),
          parameter,
          ...(error instanceof LoadFailure && { isUnloaded: true }),
        });
      })
      .finally(() => {
        running.isOver = true;
        running.wake?.();
      });
  }

  cancel(id: number): void {
    const running = this.jobs.get(id);
    this.jobs.delete(id);
    if (running) Object.assign(running, { isOver: true, outbox: [] }).wake?.();
  }

  /** The job's new messages, as soon as there is news. None means that there will be no more. */
  async take(id: number): Promise<Message[]> {
    const running = this.jobs.get(id);
    if (!running) return [];
    while (!hasNews(running)) await new Promise<void>((resolve) => (running.wake = resolve));
    running.takenAt = performance.now();
    if (running.isOver) this.jobs.delete(id);
    return running.outbox.splice(0);
  }

  /** The memory that can be handed over with these messages: that of frames, less any set-up. */
  transferable(messages: Message[]): ArrayBuffer[] {
    const frames = messages.filter((message) => message.kind === "frame");
    return [...buffersIn(frames)].filter((buffer) => !this.cache.owns(buffer));
  }

  private async pump(job: Job, running: Running): Promise<void> {
    const solver = await this.load(
      job.model,
      "measure" in job ? job.measure : undefined,
      // A fit may take its parameters anywhere.
      job.kind === "fit" ? undefined : job,
    );
    const { probes, preview, run, solution, prolongs, shownUntil } = job;
    const context = {
      cache: this.cache,
      draws: true,
      probes,
      preview,
      run,
      solution,
      prolongs,
      shownUntil,
    };
    const answerTo = await answererOf(job).catch(failToLoad);
    let sliceEnd = performance.now() + SLICE_MS;
    for (const message of answerTo(job, solver, context)) {
      if (running.isOver) return;
      // Only the latest progress is worth sending.
      if (running.outbox.at(-1)?.kind === "progress") running.outbox.pop();
      running.outbox.push(message);
      // A finished picture goes out at once, ahead of the work that follows it.
      if (performance.now() < sliceEnd && (message.kind !== "solved" || preview)) continue;
      running.wake?.();
      await takeTurns();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }
}
