import { constantsParameter } from "../../contract/constants.ts";
import { changesParameter, timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import type { NumberParameter, PaintedField, Params } from "../../contract/parameters.ts";
import { named } from "../../formula/equations/algebra.ts";
import { toTex } from "../../formula/tex.ts";
import { robinParameter } from "../bounded/conditions.ts";
import { boundedParameters, isGivenMesh } from "../bounded/declarations.ts";
import { adapted } from "./adapted.ts";
import { channelsIn } from "./channels.ts";
import { datumOf, entriesOf, equationsOf } from "./reading.ts";
import { hasSides, isPlanar, MOST_NODES, placeOf, type SystemParams } from "./settings.ts";

const own = (params: Params): SystemParams => params as SystemParams;
const automatic = {
  kind: "number",
  role: "numerics",
  auto: true,
  default: "auto",
} satisfies Partial<NumberParameter>;

function paintedFields(params: Params): PaintedField[] {
  return channelsIn(own(params))
    .filter(({ isEvolving, part }) => isEvolving && part !== "phase")
    .map(({ field, view, ink }) => ({ name: field, label: field, view, ink }));
}

export const parameters: Model<SystemParams>["parameters"] = {
  equations: {
    kind: "equations",
    label: "Equations",
    meaning:
      "The equations, one to a line, such as u_t = -(-Δ)^s u + u - u^3. Up to four fields can evolve, by u_t, u_tt, i u_t or D_t^beta u. A line such as p = u^2 defines a field, and mass = integral(u) a number that is plotted against time.",
    role: "physics",
    default: "u_t = -(-Δ)^0.5 u",
    read: (params) => equationsOf(own(params)),
    adapted: (params) => adapted(own(params)),
  },
  constants: constantsParameter,
  changes: changesParameter(["equations"]),
  initial: {
    kind: "formulas",
    label: "Initial state",
    meaning:
      "Each field at $t = 0$, and its first derivative in time if its order is above 1. A formula may be complex, and noise(0.2) is a random field with features of that size.",
    role: "physics",
    default: { u: "exp(-x^2)" },
    entries: (params) =>
      entriesOf(own(params)).map((name) => ({
        name,
        symbol: name.endsWith("_t") ? `{${toTex(named(name.slice(0, -2)))}}_t` : toTex(named(name)),
      })),
    read: (params, entry) => datumOf(own(params), entry),
  },
  strokes: {
    kind: "strokes",
    label: "Brush strokes",
    meaning: "What the brush has painted over the fields.",
    role: "physics",
    default: [],
    fields: paintedFields,
  },
  domain: {
    kind: "domain",
    label: "Domain",
    symbol: "\\Omega",
    meaning:
      "Where the equations hold. An interval or a rectangle takes every operator, and is the fastest. The whole line takes diffusion, drift and reactions, and any other shape diffusion and reactions.",
    role: "physics",
    default: { shape: "interval", from: -10, to: 10 },
    unbounded: ["line"],
    sizedBy: "h",
    sets: (domain, params) => ({
      ...((domain.shape === "line" || (!hasSides(domain) && params.boundary === "periodic")) && {
        boundary: "auto",
      }),
      ...(isPlanar(own({ domain })) !== isPlanar(own(params)) || domain.shape === "line"
        ? { N: "auto" }
        : {}),
    }),
  },
  boundary: {
    kind: "choice",
    label: "Boundary",
    meaning:
      "Periodic joins opposite sides. Walls that reflect let nothing through (Neumann), walls that absorb hold every field at 0 (Dirichlet), and walls that leak lie between the two (Robin). If automatic, an interval or a rectangle is periodic, and any other shape absorbs.",
    role: "physics",
    auto: true,
    default: "auto",
    hasEffect: (params) => placeOf(own(params)) !== "line" && params.operator === "spectral",
    options: [
      { value: "periodic", label: "Periodic" },
      { value: "neumann", label: "Reflecting walls" },
      { value: "dirichlet", label: "Absorbing walls" },
      { value: "robin", label: "Leaking walls" },
    ],
  },
  robin: robinParameter,
  operator: {
    ...boundedParameters.operator,
    kind: "choice",
    default: "spectral",
    hasEffect: (params) => own(params).domain.shape !== "line",
    options: [
      { value: "spectral", label: "Spectral" },
      { value: "integral", label: "Integral", sets: { boundary: "auto" } },
    ],
  },
  T: {
    kind: "number",
    label: "Final time",
    symbol: "T",
    meaning: "The time at which the run ends. “Keep going” carries it further.",
    role: "physics",
    default: 1,
    limits: [1e-9, 1e9],
  },
  seed: {
    kind: "number",
    label: "Seed",
    meaning: "Another whole number gives another draw of noise and whitenoise.",
    role: "physics",
    default: 1,
    integer: true,
    limits: [0, 1e9],
    hasEffect: (params) => /noise|seed/i.test(JSON.stringify([params.equations, params.initial])),
  },
  N: {
    ...automatic,
    label: "Nodes",
    symbol: "N",
    meaning: `The number of nodes along the longer side, rounded up to a count that the transforms take: up to ${MOST_NODES.interval} on an interval, ${MOST_NODES.rectangle} on a rectangle and ${MOST_NODES.line} on the whole line. If automatic, it grows as the solution needs.`,
    integer: true,
    limits: [8, MOST_NODES.interval],
    hasEffect: (params) => placeOf(own(params)) !== "mesh",
  },
  h: {
    ...(boundedParameters.h as NumberParameter),
    default: "auto",
    hasEffect: (params) => placeOf(own(params)) === "mesh" && !isGivenMesh(params),
  },
  subdivision: boundedParameters.subdivision,
  L: {
    ...automatic,
    label: "Scale of the line",
    symbol: "L",
    meaning: "Half of the nodes on the whole line lie within this distance of their centre.",
    limits: [1e-3, 1e9],
    hasEffect: (params) => placeOf(own(params)) === "line",
  },
  dt: {
    ...automatic,
    label: "Time step",
    symbol: "\\Delta t",
    meaning:
      "The time step. If automatic, it adapts to the tolerance. A Caputo derivative, the whole line and a mesh need equal steps, which trial runs choose.",
    limits: [1e-13, 1e9],
  },
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning:
      "The relative error that one automatic step may make. The automatic nodes follow it too.",
    role: "numerics",
    default: 5e-6,
    limits: [1e-12, 1e-2],
    slider: { from: 1e-10, to: 1e-3, log: true },
  },
  frameStep: {
    ...automatic,
    label: "Time between frames",
    meaning:
      "The time between two frames. If automatic, a run has 360 frames. An automatic time step is never longer than this.",
    limits: [1e-13, 1e9],
  },
  times: timesParameter,
};
