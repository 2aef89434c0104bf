import { constantsParameter } from "../../contract/constants.ts";
import { changesParameter, timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import { lineFilter, lineMethod, type LineFilter, type LineMethod } from "../whole-line/methods.ts";

type Auto<Value> = Value | "auto";

export type FisherParams = {
  alpha: number;
  u0: string;
  reaction: string;
  a: number;
  T: Auto<number>;
  method: Auto<LineMethod>;
  N: Auto<number>;
  L: Auto<number>;
  centre: Auto<number>;
  remapFrom: Auto<number>;
  dt: Auto<number>;
  sampling: Auto<"nodes" | "means">;
  filter: LineFilter;
  fitFrom: Auto<number>;
  fitTo: Auto<number>;
};

/** The datum (1/2 − x/(2√(1+x²)))^α of Cayama, Cuesta and de la Hoz (2021), in a form that does not cancel in the far tail. */
export const PAPER_DATUM = "sin(atan2(1, x)/2)^(2 alpha)";
export const NODE_LIMITS = [16, 65536] as const;
const LATEST = 10_000;
const automatic = { kind: "number", auto: true, default: "auto", role: "numerics" } as const;

export const parameters: Model<FisherParams>["parameters"] = {
  alpha: {
    kind: "number",
    label: "Order",
    symbol: "\\alpha",
    meaning:
      "The order of the diffusion. At 2 it is ordinary diffusion. The lower it is, the more often individuals jump a long way.",
    role: "physics",
    default: 1,
    limits: [0.3, 2],
    slider: { from: 0.3, to: 2 },
    classical: 2,
  },
  changes: changesParameter(["alpha", "reaction", "a"]),
  u0: {
    kind: "formula",
    label: "Initial density",
    symbol: "u_0(x)",
    meaning:
      "The density at the start. It may have jumps, but must be finite, with a limit on each side.",
    role: "physics",
    default: PAPER_DATUM,
    variables: ["x", "r"],
  },
  reaction: {
    kind: "formula",
    label: "Reaction",
    symbol: "f(u)",
    meaning: "How fast the density grows where it is $u$. It may use the threshold $a$.",
    role: "physics",
    default: "u(1-u)",
    variables: ["u", "x", "r", "t"],
  },
  a: {
    kind: "number",
    label: "Threshold",
    symbol: "a",
    meaning: "A number for the formulas to use. In $u(1-u)(u-a)$, a density below it dies out.",
    role: "physics",
    onlyInFormulas: true,
    default: 0.25,
    limits: [-1000, 1000],
    slider: { from: 0.05, to: 0.95 },
  },
  constants: constantsParameter,
  T: {
    ...automatic,
    label: "Final time",
    symbol: "T",
    meaning:
      "The time at which the run ends. If automatic, it goes on for as long as its first grid can be trusted.",
    role: "physics",
    limits: [1e-6, LATEST],
  },
  method: lineMethod,
  N: {
    ...automatic,
    label: "Nodes",
    symbol: "N",
    meaning: "The number of grid points. A front can be followed to about $NL/20$.",
    integer: true,
    powerOfTwo: true,
    limits: NODE_LIMITS,
  },
  L: {
    ...automatic,
    label: "Grid scale",
    symbol: "L",
    meaning:
      "The scale of the grid. Half the nodes lie within $L$ of the centre, where they are $πL/N$ apart.",
    limits: [1e-3, 1e9],
  },
  centre: {
    ...automatic,
    label: "Grid centre",
    meaning: "Where the nodes are closest. It is 0 unless the initial density lies far from there.",
    limits: [-1e9, 1e9],
  },
  remapFrom: {
    ...automatic,
    label: "Move the grid from",
    meaning:
      "From this time on, $N$, $L$ and the centre change to follow the front. If automatic, they change once the front outruns the grid, provided that $T$ is given and $L$ is not.",
    isLater: true,
    limits: [0, LATEST],
  },
  dt: {
    ...automatic,
    label: "Time step",
    symbol: "\\Delta t",
    meaning: "The step of the Runge–Kutta method. It must be shorter the closer the nodes are.",
    limits: [1e-7, 10],
  },
  sampling: {
    kind: "choice",
    label: "Datum from",
    meaning:
      "How the initial density is put on the grid. Cayama et al. (2021) take its values at the nodes, which loses or invents mass where the grid does " +
      "not resolve it. Cell means keep the mass.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "nodes", label: "Nodes" },
      { value: "means", label: "Means" },
    ],
  },
  filter: lineFilter,
  fitFrom: {
    ...automatic,
    label: "Fit from",
    meaning: "The time at which the fit of the front’s rate and speed begins. Drag it in the plot.",
    role: "reading",
    limits: [0, LATEST],
  },
  fitTo: {
    ...automatic,
    label: "Fit to",
    meaning: "The time at which that fit ends.",
    role: "reading",
    limits: [0, LATEST],
  },
  times: timesParameter,
};
