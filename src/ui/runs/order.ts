import type { Job } from "../../experiment/job.ts";

/** A job, with what the page must know to file its messages. */
export interface Order {
  job: Job;
  /** Names the run: its model, parameters and probes, and whether it is a preview. */
  run: string;
  /** Whether a control is moving, so that more orders are about to follow. */
  isMoving: boolean;
  /** Names the true solution, which a preview, a probe or a reading does not change. */
  solution?: string;
  /** The name of the run that this one extends to a later end. That run's results stay valid. */
  prolongs?: string;
}
