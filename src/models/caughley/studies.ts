import { placesOver, series, type Studies } from "../../contract/studies.ts";
import type { CaughleyParams } from "./parameters.ts";

export const studies: Studies<CaughleyParams> = {
  labels: {
    meanU: "Mean of the trees",
    meanV: "Mean of the elephants",
    normU: "$L^2$ norm of $u$",
    normV: "$L^2$ norm of $v$",
    normsUntil: "Norms converged until $t$",
    equilibriumU: "Trees at equilibrium",
    equilibriumV: "Elephants at equilibrium",
    period: "Period without diffusion",
    time: "Final time",
  },
  followed: ["meanU"],
  components: () => ["u", "v"],
  refinements: ({ method, filter }) => [
    { param: "dt", values: series(0.1, 1 / 2, 4), order: () => (method === "spectral" ? 4 : 2) },
    {
      param: "N",
      values: series(method === "spectral" ? 64 : 256, 2, 4),
      order: () => (method === "spectral" && filter !== "on" ? undefined : 2),
    },
  ],
  places: () => placesOver(-20, 20),
};
