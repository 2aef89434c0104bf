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
  /** The run that this one only carries further, so that all that it delivered still holds. */
  prolongs?: string;
}
