import type { Plugin } from "vite";

/** The manual of each attribute, which Plotly's sources carry and only its schema shows. */
const DESCRIPTION = /^( *)description: (\[\n[^]*?\n\1\]\.join\(' ?'\)|'[^'\n]*'(?=,?$))/gm;
/** The icons of the mode bar, which no plot shows. */
const ICONS = /fonts\/ploticon\.js$/;

/** Leaves both out of the build. */
export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler: (code, id) =>
        ICONS.test(id) ? "module.exports = {};" : code.replace(DESCRIPTION, '$1description: ""'),
    },
  };
}
