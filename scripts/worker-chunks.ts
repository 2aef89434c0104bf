import type { Rolldown } from "vite";

/**
 * Moves all that a worker's entry imports into a chunk of its own, so that nothing imports the entry.
 *
 * The bundler would otherwise keep shared code in the entry, and each solver would import it from
 * there. WebKit runs a worker's entry a second time when it is imported. A second runner then
 * answers the page that a job has no messages, and no model ever finishes. Vite overrides
 * `preserveEntrySignatures` in workers, so that option cannot prevent it.
 */
export const workerChunks: Rolldown.OutputOptions["codeSplitting"] = {
  groups: [
    {
      name: (id, modules) => (modules.getModuleInfo(id)?.isEntry ? null : "runner"),
      tags: ["$initial"],
    },
  ],
};
