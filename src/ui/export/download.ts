import type { Experiment } from "../../experiment/experiment.ts";
import { toLink } from "../../experiment/link.ts";

/** The link that an export carries. */
export function linkOf(experiment: Experiment): string {
  return toLink(experiment, location.origin + location.pathname);
}

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
