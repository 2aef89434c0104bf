import { vi } from "vitest";

/** Stands for a worker. Its jobs send nothing until a test says so, and every message names its job's run. */
export class FakeWorker {
  jobs = [];

  submit(job, receive) {
    const entry = { job, receive, script: scriptOf(job) };
    this.jobs.push(entry);
    return () => (this.jobs = this.jobs.filter((each) => each !== entry));
  }

  /** The job at this place sends its next messages. */
  reply(index = 0, count = 1) {
    const entry = this.jobs[index % this.jobs.length];
    if (!entry) return;
    const messages = entry.script.splice(0, count);
    if (entry.script.length === 0) this.jobs = this.jobs.filter((each) => each !== entry);
    entry.receive(messages);
  }
}

export function originOf({ model, params, probes }) {
  return JSON.stringify([model, params, probes]);
}

function scriptOf(job) {
  const origin = originOf(job);
  const end = Number(job.params.T) || 1;
  const frame = (time) => ({ kind: "frame", time, origin, figures: [], probes: [] });
  const report = (isPartial) => ({
    kind: "report",
    isPartial,
    figures: [{ id: "field", origin }],
    readouts: [{ origin }],
    warnings: [],
  });
  const early = [frame(0), frame(end / 4), report(true)];
  const messages = {
    frame: [frame(job.time)],
    redraw: early,
    point: [{ kind: "point", point: { origin } }],
    fit: [
      { kind: "fit", origin },
      { kind: "fit", origin, result: {} },
    ],
    solve: [
      { kind: "progress", stage: "Stepping", fraction: 0 },
      ...early,
      frame(end / 2),
      frame(end),
      report(false),
      { kind: "solved", resolved: { dt: 0.05, T: end } },
      ...(job.estimates ? [{ kind: "estimate", estimate: { origin, figures: [] } }] : []),
    ],
  };
  return [...messages[job.kind], { kind: "done" }];
}

/** Lets every job finish, and every one that follows from that. */
export function finishAll(workers) {
  for (let round = 0; round < 100; round++) {
    vi.advanceTimersByTime(250);
    if (workers.every(({ jobs }) => jobs.length === 0)) return;
    for (const worker of workers) worker.reply(0, Infinity);
  }
  throw new Error("The jobs never end.");
}
