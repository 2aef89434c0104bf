import type { Experiment } from "../../experiment/experiment.ts";
import { toLink } from "../../experiment/link.ts";

/** The link that an export carries. */
export function linkOf(experiment: Experiment): string {
  return toLink(experiment, location.origin + location.pathname);
}
