import { FIELD_LABELS, meshRefinement } from "../bounded/studies.ts";
import { series, type Studies } from "../../contract/studies.ts";
import { stepsOf, type AllenCahnParams } from "./parameters.ts";

export const studies: Studies<AllenCahnParams> = {
  labels: {
    energy: "Energy",
    time: "Final time",
    ...FIELD_LABELS,
    positiveShare: "Share where $u > 0$",
    negativeShare: "Share where $u < 0$",
    interface: "Interface",
    largest: "Largest $|u|$",
  },
  refinements(params) {
    const mesh = meshRefinement(params);
    return [
      // Only a mesh that resolves the interfaces tells an order, so these start near the present one.
      {
        ...mesh,
        values: series(2 * params.h, Math.SQRT1_2, 4).map((h) => Number(h.toPrecision(3))),
      },
      {
        param: "dt",
        values: series(params.T / Math.ceil(stepsOf(params) / 2), 1 / 2, 4),
        order: () => 1,
      },
    ];
  },
};
