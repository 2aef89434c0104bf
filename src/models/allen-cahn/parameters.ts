import { constantsParameter } from "../../contract/constants.ts";
import { changesParameter, timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import type { BrushStroke } from "../../numerics/paint.ts";
import {
  boundedParameters,
  strokesParameter,
  type BoundedParams,
} from "../bounded/declarations.ts";
import { formulaOf } from "../../contract/formulas.ts";
import { partsOf, type Formula } from "../../formula/tree.ts";

export type AllenCahnParams = BoundedParams & {
  eps2: number;
  beta: number;
  T: number;
  u0: string;
  seed: number;
  strokes: readonly BrushStroke[];
  reaction: string;
  method: "one-solve" | "implicit" | "auto";
  sampling: "nodes" | "means";
  mass: "lumped" | "consistent" | "auto";
  dt: number | "auto";
};

export const MOST_STEPS = 1_000_000;
const USUAL_STEP = 0.05;
const FEWEST_STEPS = 40;
/** The fixed-point iteration contracts by 2·dt^β, and an automatic step keeps dt^β below this. */
const CONTRACTING = 0.35;

const { s, domain, operator, boundary, robin, conductivity, h, grading, subdivision } =
  boundedParameters;

export const parameters: Model<AllenCahnParams>["parameters"] = {
  s,
  eps2: {
    kind: "number",
    label: "Diffusion",
    symbol: "\\varepsilon^2",
    meaning:
      "$ε^2$: how strongly neighbours pull each other along. An interface is about $2ε^{1/s}$ wide, and moves faster when $ε^2$ is larger.",
    role: "physics",
    default: 0.02,
    limits: [1e-9, 1e3],
    slider: { from: 0.001, to: 0.5, log: true },
  },
  beta: {
    kind: "number",
    label: "Order in time",
    symbol: "\\beta",
    meaning:
      "The order of the Caputo derivative in time. Below 1 the material remembers its past, and the pattern coarsens ever more slowly.",
    role: "physics",
    default: 1,
    limits: [1e-3, 1],
    slider: { from: 0.1, to: 1 },
    classical: 1,
  },
  changes: changesParameter(["s", "eps2", "reaction"]),
  operator: { ...operator, default: "integral" } as typeof operator,
  T: {
    kind: "number",
    label: "Final time",
    symbol: "T",
    meaning: "The time at which the run ends. “Keep going” raises it as the run plays.",
    role: "physics",
    default: 10,
    limits: [1e-9, 1e9],
    slider: { from: 1, to: 200, log: true },
  },
  domain,
  u0: {
    kind: "formula",
    label: "Initial state",
    symbol: "u_0",
    meaning:
      "The state at the start. It may have jumps. noise(length) is a random field that is the same on every mesh.",
    role: "physics",
    default: "0.1 noise(0.1)",
    variables: ["x", "y", "r"],
  },
  seed: {
    kind: "number",
    label: "Seed",
    meaning: "Each whole number gives another random field for noise(length).",
    role: "physics",
    default: 0,
    integer: true,
    onlyInFormulas: true,
    limits: [-(2 ** 31), 2 ** 32 - 1],
  },
  strokes: strokesParameter,
  reaction: {
    kind: "formula",
    label: "Reaction",
    symbol: "g",
    meaning: "The reaction $g$. Its stable zeros are the phases: $+1$ and $-1$ for the usual one.",
    role: "physics",
    default: "u - u^3",
    variables: ["u", "x", "y", "r", "t"],
  },
  constants: constantsParameter,
  boundary,
  robin,
  conductivity,
  h,
  grading,
  subdivision,
  method: {
    kind: "choice",
    label: "Method",
    meaning:
      "The automatic method takes one linear solve a step, and is stable for any step. The implicit scheme of Mastroberti Bersetche (2019) iterates that solve, and needs $Δt^β < 1/2$.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "one-solve", label: "One solve" },
      { value: "implicit", label: "Implicit" },
    ],
  },
  mass: {
    kind: "choice",
    label: "Mass matrix",
    meaning:
      "A lumped (diagonal) mass matrix keeps $|u| ≤ 1$ from $s = 1/4$ up. Below that it leaves a spike beside an interface, so the consistent one is chosen there. The consistent one is also chosen for fine noise with the integral operator up to $s = 1/2$, where it is several times as accurate.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "lumped", label: "Lumped" },
      { value: "consistent", label: "Consistent" },
    ],
  },
  sampling: {
    kind: "choice",
    label: "Datum from",
    meaning:
      "How the initial state is put on the mesh. Its values at the nodes can miss a spot that is narrower than a cell. Its means around the nodes keep the mass of such a spot.",
    role: "numerics",
    default: "nodes",
    options: [
      { value: "nodes", label: "Nodes" },
      { value: "means", label: "Means" },
    ],
  },
  dt: {
    kind: "number",
    label: "Time step",
    symbol: "\\Delta t",
    meaning:
      "The time step. It is shortened so that a whole number of steps ends at $T$. Within a step, the reaction is followed through its jumps and pulses.",
    role: "numerics",
    auto: true,
    default: "auto",
    limits: [1e-12, 1e9],
  },
  times: timesParameter,
};

export function methodOf({ method }: AllenCahnParams): "one-solve" | "implicit" {
  return method === "auto" ? "one-solve" : method;
}

/** Noise with a grain of fewer cells than this is too fine for a lumped mass. */
const FINE_GRAIN = 5;

function hasFineNoise(formula: Formula, h: number): boolean {
  if (formula.kind !== "noise") return partsOf(formula).some((part) => hasFineNoise(part, h));
  return formula.length.kind === "number" && formula.length.value < FINE_GRAIN * h;
}

/**
 * Lumping damps fine noise wrongly, which changes the pattern that grows from it. The consistent mass
 * is taken for it where that keeps |u| ≤ 1: the interface is resolved, and long jumps hold the phases short of ±1.
 */
export function massOf(params: AllenCahnParams): "lumped" | "consistent" {
  const { mass, s: order, eps2, h } = params;
  if (mass !== "auto") return mass;
  if (order < 0.25) return "consistent";
  const isSafe =
    params.operator === "integral" && order <= 0.5 && eps2 ** (0.5 / order) >= 0.75 * h;
  return isSafe && hasFineNoise(formulaOf(parameters, params, "u0") as Formula, h)
    ? "consistent"
    : "lumped";
}

/** The largest of 1, 2 or 5 times a power of ten that is at most the value. */
export function roundedDown(value: number): number {
  const [digits, exponent] = value.toExponential(9).split("e");
  return Number(`${[5, 2, 1].find((round) => round <= Number(digits)) ?? 0}e${exponent}`);
}

/** `shortening` is how many times as quick as u − u³ the reaction is. It shortens an automatic step. */
export function stepsOf(params: AllenCahnParams, shortening = 1): number {
  const { T, dt, beta } = params;
  const contracting =
    params.method === "implicit" ? (CONTRACTING / shortening) ** (1 / beta) : Infinity;
  const step =
    dt === "auto"
      ? roundedDown(Math.min(USUAL_STEP / shortening, T / FEWEST_STEPS, contracting))
      : dt;
  return Math.max(1, Math.ceil((T / step) * (1 - 1e-12)));
}
