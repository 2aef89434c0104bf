/** The settings of the method `sinc` for the integral operator. */
import type { Model } from "../../contract/model.ts";

export type SincParams = {
  truncation: number | "auto";
  spacing: number | "auto";
  sincMass: "whole" | "printed";
};

const setting = {
  role: "numerics",
  when: { operator: ["integral"], method: ["sinc"] },
  isLater: true,
} as const;
const number = { ...setting, kind: "number", auto: true, default: "auto" } as const;

export const sincParameters: Model<SincParams>["parameters"] = {
  spacing: {
    ...number,
    label: "Quadrature spacing",
    meaning:
      "The step $k$ of the sinc quadrature. If it is given, the rule of Lei (2018) sets the nodes, with an error like $e^{-π^2/2k}$.",
    limits: [0.05, 4],
    slider: { from: 0.2, to: 2, log: true },
  },
  truncation: {
    ...number,
    label: "Truncation",
    symbol: "M",
    meaning:
      "The space around the domain is cut off at $2 + M$ times its radius, or farther, for this number $M$. If automatic, it is 6 on an interval and 4 in the plane.",
    limits: [1, 50],
    slider: { from: 1, to: 20 },
  },
  sincMass: {
    ...setting,
    kind: "choice",
    label: "Mass matrix",
    meaning:
      "The mass matrix as printed in (V.74) of Lei (2018) lacks its columns at the boundary, which adds an error of order $h$.",
    default: "whole",
    options: [
      { value: "whole", label: "Whole" },
      { value: "printed", label: "As printed" },
    ],
  },
};
