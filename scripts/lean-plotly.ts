import type { Plugin } from "vite";

/** Parts of Plotly's core that no figure uses. Plotly skips whatever is not registered. */
const UNUSED = [
  "annotations",
  "annotations3d",
  "images",
  "updatemenus",
  "sliders",
  "rangeslider",
  "rangeselector",
  "errorbars",
  "colorbar",
  "modebar",
];
const PREFIX = "\0unused-plotly:";
/** The manual of each attribute, which Plotly's sources carry and only its schema shows. */
const DESCRIPTION = /^( *)description: \[\n[^]*?\n\1\]\.join\('[ ]?'\)/gm;

/** Leaves both out of the build, which keeps the lab's scripts under a megabyte. */
export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    enforce: "pre",
    resolveId(source, importer) {
      const name = source.replace("./components/", "");
      return importer?.endsWith("plotly.js/src/core.js") && UNUSED.includes(name)
        ? PREFIX + name
        : undefined;
    },
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler: (code) => code.replace(DESCRIPTION, '$1description: ""'),
    },
    load: (id) =>
      id.startsWith(PREFIX)
        ? `export const moduleType = "component", name = "unused-${id.slice(PREFIX.length)}";`
        : undefined,
  };
}
