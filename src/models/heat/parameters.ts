import { constantsParameter } from "../../contract/constants.ts";
import { changesParameter, timesParameter } from "../../contract/events.ts";
import { formulaOf } from "../../contract/formulas.ts";
import type { Model } from "../../contract/model.ts";
import { namesIn } from "../../formula/tree.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import type { QuadratureScheme } from "../../numerics/time/convolution-quadrature.ts";
import { valuesParameter } from "../bounded/conditions.ts";
import {
  boundedParameters,
  degreeParameter,
  exactParameter,
  isPlanar,
  nodesParameter,
  strokesParameter,
  type BoundedParams,
} from "../bounded/declarations.ts";

export type HeatMethod =
  | "lanczos"
  | "bdf2"
  | "backward-euler"
  | "backward-euler-mean"
  | "newmark"
  | "contour"
  | "pseudo-midpoint"
  | "crank-nicolson";

export type HeatParams = BoundedParams & {
  beta: number;
  u0: string;
  strokes: readonly BrushStroke[];
  v0: string;
  k: number;
  against: "nothing" | "green";
  f: string;
  g: string;
  D: number;
  drift: readonly string[];
  decay: number;
  T: number;
  method: HeatMethod | "auto";
  dt: number | "auto";
  nodes: number | "auto";
  rule: "balanced" | "log";
  b: number | "auto";
  exact: string;
};

export const MOST_STEPS = 1_000_000;
const USUAL_STEPS = 160;

const { s, domain, operator, boundary, robin, conductivity, ...numerics } = boundedParameters;
const transport = {
  role: "physics",
  group: "Diffusivity, drift and decay",
  isLater: true,
} as const;
const SPECTRAL = { operator: ["spectral"] };

export const parameters: Model<HeatParams>["parameters"] = {
  s,
  beta: {
    kind: "number",
    label: "Order in time",
    symbol: "\\beta",
    meaning:
      "The order of the Caputo derivative in time. Below 1 the medium has memory: heat is trapped, and leaves ever more slowly. Above 1 it overshoots, and at 2 it is a wave.",
    role: "physics",
    default: 1,
    limits: [1e-3, 2],
    slider: { from: 0.05, to: 2 },
    classical: 1,
  },
  changes: changesParameter(["s", "k", "D", "decay"], { beta: [1] }),
  operator,
  k: degreeParameter,
  T: {
    kind: "number",
    label: "Final time",
    symbol: "T",
    meaning: "The time at which the run ends.",
    role: "physics",
    default: 0.5,
    limits: [1e-9, 1e9],
    slider: { from: 0.001, to: 100, log: true },
  },
  domain,
  u0: {
    kind: "formula",
    label: "Initial state",
    symbol: "u_0",
    meaning:
      "The temperature at the start. It may have jumps. The run starts from its best fit on the mesh (the $L^2$ projection), which keeps the heat of a spot that is narrower than a cell.",
    role: "physics",
    default: "1 - x^2 - y^2",
    variables: ["x", "y", "r"],
  },
  strokes: strokesParameter,
  v0: {
    kind: "formula",
    label: "Initial velocity",
    symbol: "v_0",
    meaning: "How fast $u$ changes at the start.",
    role: "physics",
    when: { beta: { above: 1 } },
    default: "0",
    variables: ["x", "y", "r"],
  },
  f: {
    kind: "formula",
    label: "Source",
    symbol: "f",
    meaning:
      "The heat added at each point. It may depend on $t$, with jumps and pulses, which takes longer.",
    role: "physics",
    default: "0",
    variables: ["x", "y", "r", "t"],
  },
  constants: constantsParameter,
  boundary,
  robin,
  g: { ...valuesParameter, variables: ["x", "y", "r", "t"] },
  conductivity,
  D: {
    ...transport,
    kind: "number",
    label: "Diffusivity",
    symbol: "D",
    meaning: "The factor before the fractional Laplacian.",
    default: 1,
    limits: [1e-12, 1e12],
    slider: { from: 0.01, to: 10, log: true },
  },
  drift: {
    ...transport,
    kind: "vector",
    label: "Drift",
    symbol: "b",
    meaning:
      "The velocity of a steady current that carries the heat, in the term $b·∇u$. It needs $β ≤ 1$.",
    default: [],
    variables: ["x", "y", "r"],
  },
  decay: {
    ...transport,
    kind: "number",
    label: "Decay",
    symbol: "c",
    meaning: "The rate at which heat is lost everywhere, in the term $cu$.",
    default: 0,
    limits: [0, 1e12],
    slider: { from: 0, to: 5 },
  },
  ...numerics,
  method: {
    kind: "choice",
    label: "Method",
    meaning:
      "How time is treated. If automatic, it is Lanczos, which usually needs no time steps, or with a drift BDF2, which takes steps. Newmark is for $β = 2$. The two Euler methods are those of Mastroberti Bersetche (2019). The last three are those of Lei (2018), for $β = 1$.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "lanczos", label: "Lanczos" },
      { value: "bdf2", label: "BDF2" },
      { value: "backward-euler", label: "Backward Euler" },
      { value: "backward-euler-mean", label: "Euler, mean source" },
      { value: "newmark", label: "Newmark", when: { beta: [2] } },
      { value: "contour", label: "Contour", when: SPECTRAL },
      { value: "pseudo-midpoint", label: "Pseudo-midpoint", when: SPECTRAL },
      { value: "crank-nicolson", label: "Crank–Nicolson", when: SPECTRAL },
    ],
  },
  dt: {
    kind: "number",
    label: "Time step",
    symbol: "\\Delta t",
    meaning:
      "The time step, where the method takes steps. It is shortened so that a whole number of steps ends at $T$.",
    role: "numerics",
    auto: true,
    default: "auto",
    limits: [1e-12, 1e9],
  },
  nodes: {
    ...nodesParameter,
    symbol: "N",
    meaning:
      "The method’s quadrature has $2N + 1$ nodes, for this number $N$. If automatic, it is 40 for the contour, and otherwise 160.",
    when: { method: ["contour", "pseudo-midpoint", "crank-nicolson"] },
  },
  rule: {
    kind: "choice",
    label: "Step rule",
    meaning:
      "How the nodes are spaced along the contour. The balanced rule suits them to the final time. The log rule does not, and fails for a short run.",
    role: "numerics",
    when: { method: ["contour"] },
    default: "balanced",
    options: [
      { value: "balanced", label: "Balanced" },
      { value: "log", label: "Log" },
    ],
  },
  b: {
    kind: "number",
    label: "Contour offset",
    symbol: "b",
    meaning:
      "Where the contour crosses the real axis. It must stay well below the lowest eigenvalue of $-Δ$.",
    role: "numerics",
    when: { method: ["contour", "pseudo-midpoint"] },
    auto: true,
    default: "auto",
    limits: [1e-14, 1e14],
  },
  exact: {
    ...exactParameter,
    variables: ["x", "y", "r", "t"],
    solves: [
      "s",
      "beta",
      "operator",
      "domain",
      "u0",
      "v0",
      "f",
      "boundary",
      "robin",
      "g",
      "conductivity",
      "D",
      "drift",
      "decay",
    ],
  },
  against: {
    kind: "choice",
    label: "Set it against",
    meaning: "On an interval, draws the solution beside the Green function of the whole line.",
    role: "reading",
    default: "nothing",
    options: [
      { value: "nothing", label: "Nothing" },
      { value: "green", label: "Green function" },
    ],
  },
  times: timesParameter,
};

export function showsGreen({ against, domain }: HeatParams): boolean {
  return against === "green" && domain.shape === "interval";
}

export function usesTime(params: HeatParams, name: "f" | "g"): boolean {
  const formula = formulaOf(parameters, params, name);
  return formula !== undefined && namesIn(formula).has("t");
}

/** Boundary values act as a source too. */
export function sourceVaries(params: HeatParams): boolean {
  return usesTime(params, "f") || usesTime(params, "g");
}

export function hasDrift(params: HeatParams): boolean {
  return params.drift.slice(0, isPlanar(params) ? 2 : 1).some((text) => Number(text) !== 0);
}

/** Whether the operator in space is the fractional one alone. */
export function isPlain(params: HeatParams): boolean {
  return params.D === 1 && params.decay === 0 && !hasDrift(params);
}

export function methodOf(params: HeatParams): HeatMethod {
  if (params.method !== "auto") return params.method;
  return hasDrift(params) ? "bdf2" : "lanczos";
}

/** The scheme that steps whatever Lanczos or the chosen method leaves to stepping. */
export function schemeOf({ method, beta }: HeatParams): QuadratureScheme | "newmark" {
  if (method === "bdf2" || method === "backward-euler" || method === "backward-euler-mean")
    return method;
  return beta === 2 ? "newmark" : "bdf2";
}

/** The number of time steps; 0 if nothing is stepped. A quick source or wave raises an automatic one. */
export function stepsOf(params: HeatParams): number {
  const method = methodOf(params);
  if (method === "contour" || (method === "lanczos" && !sourceVaries(params))) return 0;
  return params.dt === "auto" ? USUAL_STEPS : Math.max(1, Math.ceil(params.T / params.dt - 1e-9));
}

/** The numbers of Lei (2018), unless given. Undefined for a method without a quadrature. */
export function nodesOf({ method, nodes }: HeatParams): number | undefined {
  if (method !== "contour" && method !== "pseudo-midpoint" && method !== "crank-nicolson")
    return undefined;
  return nodes !== "auto" ? nodes : method === "contour" ? 40 : 160;
}
