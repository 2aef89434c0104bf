import type { Plugin } from "vite";

/** The manual of each attribute, which Plotly's sources carry and only its schema shows. */
const DESCRIPTION = /^( *)description: (\[\n[^]*?\n\1\]\.join\(' ?'\)|'[^'\n]*'(?=,?$))/gm;
/** The icons of the mode bar, which no plot shows. */
const ICONS = /fonts\/ploticon\.js$/;

/** The components of the core that no plot uses. Plotly skips one that is not registered. */
const UNUSED =
  /^ *require\('\.\/components\/(annotations|annotations3d|images|updatemenus|sliders|rangeslider|rangeselector|errorbars|colorbar|modebar)'\),?$/gm;

/** Leaves all three out of the build. */
export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler: (code, id) =>
        ICONS.test(id)
          ? "module.exports = {};"
          : (id.endsWith("src/core.js") ? code.replace(UNUSED, "") : code).replace(
              DESCRIPTION,
              '$1description: ""',
            ),
    },
  };
}
