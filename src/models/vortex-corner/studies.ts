import type { Studies } from "../../contract/studies.ts";
import { PROBE_COMPONENTS } from "../filament/declarations.ts";
import { hasPolygon, PAPER_QS, type CornerParams } from "./parameters.ts";

export const studies: Studies<CornerParams> = {
  labels: {
    A1: "Limit $A_1$",
    A2: "Limit $A_2$",
    A3: "Limit $A_3$",
    error: "Error of the limit",
    angle: "Angle of the corner",
    recoveredC0: "$c_0$ from the polygon",
    recoveryError: "Error of that $c_0$",
    mismatch: "Distance from the polygon",
    time: "Final time",
  },
  errors: ["recoveryError", "mismatch"],
  components: () => PROBE_COMPONENTS,
  refinements: (params) => [
    {
      param: "q",
      values: PAPER_QS.slice(0, 6),
      order: (of) => (of === "recoveryError" ? 1 : undefined),
      isIdle: !hasPolygon(params),
    },
  ],
};
