/** Each folder imports only from those before it. `ui`, `cli` and `workers` stand side by side at the end. */
const LAYERS = [
  "numerics",
  "formula",
  "contract",
  "simulation",
  "models",
  "published",
  "experiment",
];
const UI_LAYERS = ["kit", "state", "runs", "figures", "features", "lab", "pages"];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** For each layer under `root`, a rule against imports from later ones and from those `above` them all. */
const noUpwardImports = (root, layers, above) =>
  layers.map((layer, i) =>
    forbid(
      `${layer}-imports-downwards`,
      { path: `^${root}/${layer}/` },
      { path: [...layers.slice(i + 1).map((later) => `^${root}/${later}/`), above] },
    ),
  );

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    ...noUpwardImports("src", LAYERS, "^(src/(ui/|cli/|library)|workers/)"),
    ...noUpwardImports("src/ui", UI_LAYERS, "^src/ui/(App|main)"),
    forbid(
      "the-library-knows-no-face",
      { path: "^src/library" },
      { path: "^(src/(ui|cli)|workers)/" },
    ),
    forbid(
      "faces-keep-apart",
      { path: "^(src/ui|src/cli|workers)/" },
      { path: "^(src/ui|src/cli|workers)/", pathNot: "^$1/" },
    ),
    forbid(
      "only-ui-draws",
      { pathNot: "^src/ui/" },
      { path: "node_modules/(@types/)?(react|three|@react-three|plotly|zustand|katex)" },
    ),
    forbid(
      "no-model-by-name",
      { path: "^(src/(experiment|ui|cli)|workers)/" },
      { path: "^src/models/[^/]+/" },
    ),
    forbid(
      "the-page-holds-no-solver",
      { path: "^src/ui/" },
      {
        path: "^src/experiment/(run|runner|load-solver)\\.ts$",
        dependencyTypesNot: ["type-only"],
      },
    ),
    forbid(
      "definitions-hold-no-solver",
      { path: "^src/models/(registry|[^/]+/definition)\\.ts$" },
      { path: "^src/models/[^/]+/solver\\.ts$", reachable: true },
    ),
    forbid(
      "published-numbers-hold-no-solver",
      { path: "^src/published/sources\\.ts$" },
      { path: "^src/(models/[^/]+/solver\\.ts$|published/measures/)", reachable: true },
    ),
    forbid(
      "published-numbers-load-on-demand",
      { path: "^(workers/|src/library\\.ts$|src/ui/pages/(Lab|Gallery)\\.tsx$)" },
      { path: "^src/published/sources", reachable: true },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
