import type { Experiment } from "../../experiment/experiment.ts";
import type { Job, Message } from "../../experiment/runner.ts";
import { clockOf } from "../../contract/model.ts";
import { modelOf } from "../../models/registry.ts";
import { reduce } from "../../numerics/fraction.ts";
import { timeless, timeOf, timeParams } from "../state/fraction-time.ts";
import { frameAt } from "./frames.ts";
import { Lane } from "./lane.ts";
import { NO_RESULTS, withMessage, type Results } from "./results.ts";
import type { SolverWorker } from "./solver-worker.ts";

const FRAME_BYTES = 70e6;

/** A run beside the lab's own, which follows that one's clock. */
export class PinnedRun {
  results: Results = NO_RESULTS;
  private readonly lanes: { solve: Lane; frame: Lane };
  private readonly job: Omit<Job, "kind">;
  private readonly onChange: () => void;

  constructor({ model, params, probes }: Experiment, worker: SolverWorker, onChange: () => void) {
    const receive = (messages: Message[], job: Job): void => {
      const results = messages.reduce(
        (sum, message) => withMessage(sum, message, job, FRAME_BYTES),
        this.results,
      );
      this.results = { ...results, isBusy: this.lanes.solve.isBusy };
      onChange();
    };
    this.lanes = { solve: new Lane(worker, receive), frame: new Lane(worker, receive) };
    this.job = { model, params: timeless(modelOf({ model }), params), probes, preview: false };
    this.onChange = onChange;
  }

  get isBusy(): boolean {
    return this.lanes.solve.isBusy || (this.lanes.frame.isBusy && !this.results.frame);
  }

  start(): void {
    this.lanes.solve.request({ ...this.job, kind: "solve", estimates: true });
  }

  /** Shows the time that the leading run shows. */
  follow({ frame: shown, frameParams }: Results): void {
    const clock = clockOf(modelOf(this.job), this.job.params);
    if (clock.kind === "fraction") {
      // A leader that is simulated counts its time in periods too.
      const time = frameParams
        ? timeOf(clock, frameParams)
        : reduce({ p: Math.round((shown?.time ?? 0) * clock.grid), q: clock.grid });
      const params = { ...this.job.params, ...timeParams(clock, time) };
      return this.lanes.frame.request({ ...this.job, kind: "frame", params }, true);
    }
    const frame = frameAt(this.results.frames, shown?.time);
    if (frame === this.results.frame) return;
    this.results = { ...this.results, frame };
    this.onChange();
  }

  stop(): void {
    for (const lane of Object.values(this.lanes)) lane.clear();
  }
}
