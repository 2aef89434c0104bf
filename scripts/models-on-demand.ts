import { resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { modelTitles } from "../src/models/registry.ts";

const TITLES = "virtual:model-titles";

/** Gives a build `models/on-demand.ts` in place of the registry, so that one model does not wait for the others. */
export function modelsOnDemand(): Plugin {
  return {
    name: "models-on-demand",
    enforce: "pre",
    apply: (_, { mode }) => mode !== "test",
    resolveId(id) {
      if (id === TITLES) return `\0${TITLES}`;
      const onDemand = normalizePath(resolve(import.meta.dirname, "../src/models/on-demand.ts"));
      return id.endsWith("/models/registry.ts") ? onDemand : undefined;
    },
    load: (id) =>
      id === `\0${TITLES}` ? `export default ${JSON.stringify(modelTitles)};` : undefined,
  };
}
