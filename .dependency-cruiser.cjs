/** Imports point one way: ui, cli, workers → experiment → models → formula → numerics. */
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid(
      "mathematics-knows-no-model",
      { path: "^src/(numerics|formula)/" },
      { path: "^(src/(models|experiment|ui|cli)|workers)/" },
    ),
    forbid(
      "models-know-no-experiment",
      { path: "^src/models/" },
      { path: "^(src/(experiment|ui|cli)|workers)/" },
    ),
    forbid(
      "experiments-know-no-face",
      { path: "^src/(experiment/|library)" },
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
        path: "^src/(experiment/(run|runner)|models/load-solver)\\.ts$",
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
      { path: "^src/models/sources\\.ts$" },
      { path: "^src/models/([^/]+/solver\\.ts$|measures/)", reachable: true },
    ),
    forbid(
      "published-numbers-load-on-demand",
      { path: "^(workers/|src/library\\.ts$|src/ui/pages/(Lab|Gallery)\\.tsx$)" },
      { path: "^src/models/sources", reachable: true },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
