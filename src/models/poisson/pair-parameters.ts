/** The settings of the method `element-pairs`. */
import type { Model } from "../../contract/model.ts";

export type PairParams = { pairRules: "adaptive" | "fixed"; ballRadius: number };

const setting = { role: "numerics", when: { method: ["element-pairs"] }, isLater: true } as const;

export const pairParameters: Model<PairParams>["parameters"] = {
  pairRules: {
    ...setting,
    kind: "choice",
    label: "Quadrature rules",
    meaning:
      "How a pair of cells is integrated. Adaptive rules take more points for nearer cells. The fixed ones, for triangles, are those of Mastroberti Bersetche (2019), and are less accurate.",
    default: "adaptive",
    options: [
      { value: "adaptive", label: "Adaptive" },
      { value: "fixed", label: "Fixed" },
    ],
  },
  ballRadius: {
    ...setting,
    kind: "number",
    label: "Auxiliary ball",
    symbol: "R",
    meaning:
      "The outside is meshed out to a ball of $R$ times the domain’s radius. At 0 there is none. Mastroberti Bersetche (2019) takes 1.1.",
    default: 0,
    limits: [0, 4],
  },
};
