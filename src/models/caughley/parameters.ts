import { constantsParameter } from "../../contract/constants.ts";
import { changesParameter, timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import type { ChoiceParameter, NumberParameter } from "../../contract/parameters.ts";
import type { Kinetics } from "./kinetics.ts";

type Auto<Value> = Value | "auto";

/** The equations without diffusion: their seven coefficients, and how their denominators are read. */
export type Ecology = Record<"a" | "K" | "c" | "g" | "A" | "k" | "B", number> & {
  kinetics: Kinetics;
};
export type Method = "positive" | "spectral";

export type CaughleyParams = Ecology & {
  a1: number;
  a2: number;
  u0: string;
  v0: string;
  T: number;
  method: Auto<Method>;
  filter: "off" | "on";
  guard: "off" | "on";
  N: Auto<number>;
  L: Auto<number>;
  dt: Auto<number>;
  reach: Auto<number>;
};

/** The means are taken over |x| ≤ WINDOW. */
export const WINDOW = 20;
export const NODE_LIMITS = [8, 16384] as const;

const ecology = { kind: "number", role: "physics", default: 1 } as const;
const rate = { ...ecology, limits: [0, 1000] } as const;
const density = { ...ecology, limits: [1e-6, 1e6] } as const;
const group = "More of the ecology";
const automatic = { kind: "number", auto: true, default: "auto", role: "numerics" } as const;
const spread: Omit<NumberParameter, "label" | "meaning"> = {
  ...rate,
  slider: { from: 1e-6, to: 1, log: true },
};
const datum = { kind: "formula", role: "physics", variables: ["x", "r"] } as const;
const swapped = { kinetics: ["swapped"] };
const printed = { kinetics: ["printed"] };
const spectralSwitch: Omit<ChoiceParameter, "label" | "meaning" | "default"> = {
  kind: "choice",
  role: "numerics",
  when: { method: ["spectral"] },
  options: [
    { value: "off", label: "Off" },
    { value: "on", label: "On" },
  ],
};

export const parameters: Model<CaughleyParams>["parameters"] = {
  K: {
    ...density,
    label: "Forest capacity",
    symbol: "K",
    meaning:
      "The carrying capacity: the density of a forest without elephants. Raising it turns a steady balance into booms and crashes.",
    default: 100,
    slider: { from: 1, to: 100, log: true },
    cases: [
      { if: printed, meaning: "The carrying capacity: the density of a forest without elephants." },
    ],
  },
  A: {
    ...rate,
    label: "Herd mortality",
    symbol: "A",
    meaning: "How fast the elephants decline where there are no trees.",
    default: 0.2,
    slider: { from: 0.05, to: 1 },
  },
  a1: {
    ...spread,
    label: "Seed dispersal",
    symbol: "a_1",
    meaning: "The diffusion coefficient of the trees.",
    default: 1e-5,
  },
  a2: {
    ...spread,
    label: "Herd roaming",
    symbol: "a_2",
    meaning: "The diffusion coefficient of the elephants.",
    default: 1e-6,
  },
  kinetics: {
    kind: "choice",
    label: "Kinetics",
    meaning:
      "Which denominators the terms for grazing and for births have. Shindin and Parumasur (2010) print $v+g$ and $u+B$, which give no cycle. Saturating has $u+g$ and $u+B$, and Swapped has $u+g$ and $v+B$.",
    role: "physics",
    isLater: true,
    default: "saturating",
    options: [
      { value: "saturating", label: "Saturating" },
      { value: "swapped", label: "Swapped" },
      { value: "printed", label: "Printed" },
    ],
  },
  changes: changesParameter(["K", "A", "a1", "a2", "a", "c", "g", "k", "B", "kinetics"]),
  u0: {
    ...datum,
    label: "Trees at first",
    symbol: "u_0(x)",
    meaning:
      "The density of trees at the start. It must be finite and nowhere negative. The spectral method needs it to decay too.",
    default: "1/sqrt(1+x^2) - x^3/(1+x^2)^2",
  },
  v0: {
    ...datum,
    label: "Elephants at first",
    symbol: "v_0(x)",
    meaning:
      "The density of elephants at the start, under the same conditions as that of the trees.",
    default: "2/sqrt(1+x^2) + x/(1+x^2)^2",
  },
  strokes: {
    kind: "strokes",
    label: "Brush strokes",
    meaning: "The trees and the elephants that the brush has put down.",
    role: "physics",
    default: [],
    fields: () => [
      { name: "u", label: "Trees", view: "profile", ink: "solution" },
      { name: "v", label: "Elephants", view: "profile", ink: "companion" },
    ],
    least: 0,
  },
  constants: constantsParameter,
  T: {
    ...ecology,
    label: "Final time",
    symbol: "T",
    meaning: "How long the run lasts.",
    default: 100,
    limits: [1e-6, 1e5],
  },
  a: {
    ...rate,
    group,
    label: "Tree growth",
    symbol: "a",
    meaning: "How fast a thin forest grows when nothing eats it.",
    slider: { from: 0.1, to: 2 },
  },
  c: {
    ...rate,
    group,
    label: "Grazing rate",
    symbol: "c",
    meaning: "How fast one elephant destroys trees where they are plentiful.",
    slider: { from: 0.1, to: 3 },
    cases: [{ if: printed, meaning: "The rate at which a very large herd destroys each tree." }],
  },
  g: {
    ...density,
    group,
    label: "Grazing threshold",
    symbol: "g",
    meaning:
      "Half-saturation: the density of trees at which an elephant destroys them at half its full rate.",
    cases: [
      { if: printed, meaning: "The density of elephants that destroys trees at the rate $c/2$." },
    ],
    slider: { from: 0.2, to: 5, log: true },
  },
  k: {
    ...rate,
    group,
    label: "Herd fertility",
    symbol: "k",
    meaning:
      "How fast the elephants breed where trees are plentiful. They die out unless it exceeds $A$.",
    cases: [
      { if: swapped, meaning: "How fast a large herd breeds with one tree to each elephant." },
    ],
    slider: { from: 0.1, to: 2 },
  },
  B: {
    ...density,
    group,
    label: "Fertility threshold",
    symbol: "B",
    meaning:
      "Half-saturation: the density of trees at which the elephants breed at half their full rate.",
    cases: [
      {
        if: swapped,
        meaning: "The density of elephants above which their births depend on the trees alone.",
      },
    ],
    slider: { from: 0.2, to: 5, log: true },
  },
  method: {
    kind: "choice",
    label: "Method",
    meaning:
      "Positive is of second order, never gives a negative density, and suits long runs. Spectral is " +
      "that of Shindin and Parumasur (2010): far more accurate at first, but its rounding noise reseeds an empty forest.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "positive", label: "Positive" },
      { value: "spectral", label: "Spectral" },
    ],
  },
  filter: {
    ...spectralSwitch,
    label: "Filter",
    meaning:
      "Damps the short waves of the reaction terms, by the raised cosine of Shindin and Parumasur (2010). It lowers the order of accuracy in space to 2.",
    default: "off",
  },
  guard: {
    ...spectralSwitch,
    label: "Guard",
    meaning:
      "Sets negative densities to 0. Without it the experiments of Shindin and Parumasur (2010) blow up.",
    default: "on",
  },
  N: {
    ...automatic,
    label: "Nodes",
    symbol: "N",
    meaning: "The number of grid points.",
    integer: true,
    powerOfTwo: true,
    limits: NODE_LIMITS,
  },
  L: {
    ...automatic,
    label: "Grid scale",
    symbol: "L",
    meaning:
      "The scale of the grid. Half the nodes lie within $L$ of 0. At 0 they are $πL/N$ apart.",
    limits: [0.01, 1e6],
  },
  dt: {
    ...automatic,
    label: "Time step",
    symbol: "\\Delta t",
    meaning: "The time step. The last one is shortened to end at $T$.",
    limits: [1e-7, 10],
  },
  reach: {
    ...automatic,
    label: "Half-width shown",
    meaning:
      "How far from 0 the figures and the error estimate go. The means are always taken from $-20$ to 20.",
    limits: [0.01, 1e6],
  },
  times: timesParameter,
};
