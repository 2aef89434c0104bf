import type { Plugin } from "vite";

/** The manual of each attribute, which Plotly's sources carry and only its schema shows. */
const DESCRIPTION = /^( *)description: \[\n[^]*?\n\1\]\.join\(' ?'\)/gm;

/** Leaves that out of the build, as Plotly's own bundles do. */
export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler: (code) => code.replace(DESCRIPTION, '$1description: ""'),
    },
  };
}
