import type { Plugin } from "vite";

/** The manual of each attribute, which Plotly's sources carry and only its schema shows. */
const DESCRIPTION = /^( *)description: (\[\n[^]*?\n\1\]\.join\(' ?'\)|'[^'\n]*'(?=,?$))/gm;
/** The icons of the mode bar, and what draws it. No plot shows one. */
const MODE_BAR = /(fonts\/ploticon|modebar\/manage)\.js$/;

/** The components of the core that no plot uses. Plotly skips one that is not registered. */
const UNUSED =
  /^ *require\('\.\/components\/(annotations|annotations3d|images|updatemenus|sliders|rangeslider|rangeselector|errorbars|colorbar)'\),?$/gm;

/** Leaves all three out of the build. */
export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler: (code, id) =>
        MODE_BAR.test(id)
          ? "module.exports = function () {};"
          : (id.endsWith("src/core.js") ? code.replace(UNUSED, "") : code).replace(
              DESCRIPTION,
              '$1description: ""',
            ),
    },
  };
}
