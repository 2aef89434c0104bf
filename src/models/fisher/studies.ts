import { placesOver, series, type Studies } from "../../contract/studies.ts";
import type { FisherParams } from "./parameters.ts";

export const studies: Studies<FisherParams> = {
  labels: {
    front: "Front $X$",
    rate: "Rate of $\\ln X$",
    speed: "Speed of $X$",
    time: "Final time",
  },
  followed: ["front"],
  refinements: ({ alpha, method }) => [
    {
      param: "N",
      values: series(256, 2, 4),
      order: () => (method === "three-point" || (method === "auto" && alpha === 2) ? 2 : undefined),
    },
    { param: "dt", values: series(0.04, 1 / 2, 4), order: () => 4 },
  ],
  places: () => placesOver(-20, 20),
};
