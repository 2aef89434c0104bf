import { constantsParameter } from "../../contract/constants.ts";
import type { Model } from "../../contract/model.ts";
import type { Extension } from "../../numerics/whole-line/grid.ts";
import {
  lineFilter,
  lineMethod,
  PAPER_L_LIM,
  type LineFilter,
  type LineMethod,
} from "../whole-line/methods.ts";

export type OperatorParams = {
  alpha: number;
  u: string;
  exact: string;
  method: LineMethod | "auto";
  N: number | "auto";
  L: number | "auto";
  centre: number | "auto";
  lLim: number;
  extension: Extension;
  filter: LineFilter;
};

export const MOST_NODES = 32768;
export const SCALE_LIMITS = [1e-4, 1e7] as const;

export const parameters: Model<OperatorParams>["parameters"] = {
  alpha: {
    kind: "number",
    label: "Order",
    symbol: "\\alpha",
    meaning:
      "The operator multiplies a wave of wavenumber $ξ$ by $|ξ|^α$. At 0 it gives $u$, and at 2 it gives $-u''$.",
    role: "physics",
    default: 1,
    limits: [0, 2],
    slider: { from: 0, to: 2 },
    classical: 2,
  },
  u: {
    kind: "formula",
    label: "Function",
    symbol: "u(x)",
    meaning:
      "The function that the operator acts on. It must be finite, with a limit on each side. The smoother it is, the more digits are right.",
    role: "physics",
    default: "exp(-x^2)",
    variables: ["x", "r"],
  },
  exact: {
    kind: "formula",
    label: "Exact result",
    meaning: "A closed form to measure the error against. Without one, the error is estimated.",
    role: "physics",
    default: "",
    optional: true,
    solves: ["alpha", "u"],
    variables: ["x", "r"],
  },
  method: lineMethod,
  N: {
    kind: "number",
    label: "Nodes",
    symbol: "N",
    meaning: "The number of grid points, and of terms in the series.",
    role: "numerics",
    auto: true,
    default: "auto",
    integer: true,
    powerOfTwo: true,
    limits: [4, MOST_NODES],
  },
  L: {
    kind: "number",
    label: "Grid scale",
    symbol: "L",
    meaning:
      "The scale of the grid. The nodes are $x = L\\cot s$ for equally spaced $s$, so half of them lie within $L$ of the centre.",
    role: "numerics",
    auto: true,
    default: "auto",
    limits: SCALE_LIMITS,
    slider: { from: 0.1, to: 100, log: true },
  },
  centre: {
    kind: "number",
    label: "Grid centre",
    meaning:
      "Where the nodes are closest. It is 0 unless $L$ is automatic and the steepest part of $u$ lies far from there.",
    role: "numerics",
    auto: true,
    default: "auto",
    limits: [-1e9, 1e9],
  },
  lLim: {
    kind: "number",
    label: "Aliases summed",
    symbol: "l_{\\lim}",
    meaning:
      "Where the method of Cayama et al. (2021) cuts the infinite sum behind each entry of its matrix.",
    role: "numerics",
    when: { method: ["matrix"] },
    default: PAPER_L_LIM,
    integer: true,
    limits: [0, 1000],
  },
  extension: {
    kind: "choice",
    label: "Extension",
    meaning:
      "Even makes $u$ a cosine series in $s$. Odd makes it a sine series, which suits only a function that decays.",
    role: "numerics",
    when: { method: ["matrix"] },
    default: "even",
    options: [
      { value: "even", label: "Even" },
      { value: "odd", label: "Odd" },
    ],
  },
  filter: lineFilter,
  constants: constantsParameter,
};
