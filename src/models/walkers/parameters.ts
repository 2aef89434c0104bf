import { timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import { titleOf } from "../../contract/naming.ts";
import type { Params, Region } from "../../contract/parameters.ts";
import type { Domain } from "../../numerics/mesh/domain.ts";
import type { Walk } from "../../numerics/walks/walk.ts";

export type WalkersParams = {
  s: number;
  beta: number;
  beside: "nothing" | "brownian";
  domain: Region;
  dimension: number;
  operator: "integral" | "spectral";
  T: number;
  start: readonly number[] | "auto";
  skew: number;
  tempering: number;
  count: number;
  seed: number;
};

/** The domain, if it has walls. */
export function wallsOf({ domain }: Params): Domain | undefined {
  const region = domain as Region;
  return region.shape === "free" || region.shape === "line" ? undefined : region;
}

export function dimensionOf({ domain, dimension }: Params): number {
  const { shape } = domain as Region;
  return shape === "free" ? Number(dimension) : shape === "line" || shape === "interval" ? 1 : 2;
}

function canSkew(params: Params): boolean {
  return dimensionOf(params) === 1 && !(wallsOf(params) && params.operator === "spectral");
}

/** The walk, without the settings that have no effect on it. */
export function walkOf(params: WalkersParams): Walk {
  const { s, beta, skew, tempering } = params;
  return {
    dimension: dimensionOf(params),
    s,
    beta,
    skew: s < 1 && canSkew(params) ? skew : 0,
    tempering: s < 1 ? tempering : 0,
  };
}

/** A skew that is given where it cannot act would otherwise pass unseen, since its control is hidden. */
export function idleSkewWarnings(params: WalkersParams): string[] {
  return params.skew !== 0 && !canSkew(params)
    ? [
        `${titleOf("skew", parameters.skew)} has no effect here: it acts only on a line, and not with the spectral operator.`,
      ]
    : [];
}

const physics = { kind: "number", role: "physics" } as const;

export const parameters: Model<WalkersParams>["parameters"] = {
  s: {
    ...physics,
    label: "Jumps",
    symbol: "s",
    meaning:
      "The power of $-Δ$. The chance of a jump longer than $r$ falls like $r^{-2s}$. At 1 there are only small steps.",
    default: 0.75,
    limits: [0.05, 1],
    slider: { from: 0.2, to: 1 },
    classical: 1,
  },
  beta: {
    ...physics,
    label: "Waits",
    symbol: "\\beta",
    meaning:
      "The order of the Caputo derivative in time. The chance of a wait longer than $t$ falls like $t^{-β}$. At 1 a walker never rests.",
    default: 1,
    limits: [0.05, 1],
    slider: { from: 0.2, to: 1 },
    classical: 1,
  },
  operator: {
    kind: "choice",
    label: "Operator",
    meaning:
      "Under the integral operator a walker flies, so it may jump over a wall or a hole. Under the spectral one each jump is a quick run along the ground, which ends at the first wall.",
    role: "physics",
    hasEffect: (params) => wallsOf(params) !== undefined,
    default: "integral",
    options: [
      { value: "integral", label: "Integral" },
      { value: "spectral", label: "Spectral" },
    ],
  },
  skew: {
    ...physics,
    label: "Skew",
    symbol: "\\kappa",
    meaning:
      "Above 0 the long jumps favour the right, and at 1 they all go that way. It acts on a line, and not with the spectral operator.",
    hasEffect: canSkew,
    default: 0,
    limits: [-1, 1],
    slider: { from: -1, to: 1 },
  },
  tempering: {
    ...physics,
    label: "Tempering",
    symbol: "\\lambda",
    meaning:
      "Jumps longer than about $1/λ$ become very rare, so that in the long run the walk is an ordinary one. At 0 nothing limits them.",
    default: 0,
    limits: [0, 1e6],
    slider: { from: 0, to: 3 },
  },
  beside: {
    kind: "choice",
    label: "Beside them",
    meaning:
      "Adds a second crowd to compare with. Brownian walkers take small steps and never wait, as in ordinary diffusion.",
    role: "physics",
    default: "nothing",
    options: [
      { value: "nothing", label: "Nothing" },
      { value: "brownian", label: "Brownian walkers" },
    ],
  },
  domain: {
    kind: "domain",
    label: "Domain",
    symbol: "\\Omega",
    meaning:
      "Where the walkers move. One that leaves the domain stops for good. A domain can be drawn, typed or opened from a file.",
    role: "physics",
    default: { shape: "free" },
    unbounded: ["free", "line"],
    sets: () => ({ start: "auto" }),
  },
  dimension: {
    ...physics,
    label: "Space",
    meaning: "1 for the line, and 2 for the plane. A domain with walls has its own dimension.",
    hasEffect: ({ domain }) => (domain as Region).shape === "free",
    default: 2,
    integer: true,
    limits: [1, 2],
    labels: ["Line", "Plane"],
  },
  start: {
    kind: "point",
    label: "Start",
    meaning:
      "Where every walker begins. If automatic, it is the origin, or in a domain a point far from the walls.",
    role: "physics",
    auto: true,
    default: "auto",
  },
  T: {
    ...physics,
    label: "Final time",
    symbol: "T",
    meaning:
      "The time at which the run ends. For the mean exit time the walkers are followed beyond it.",
    default: 1,
    limits: [1e-6, 1e6],
    slider: { from: 0.01, to: 100, log: true },
  },
  count: {
    ...physics,
    label: "Walkers",
    symbol: "n",
    meaning: "The number of walkers. Four times as many halve every standard error.",
    default: 10_000,
    integer: true,
    limits: [10, 1e6],
    slider: { from: 100, to: 100_000, log: true },
  },
  seed: {
    ...physics,
    label: "Seed",
    meaning: "Another whole number gives other walks. The same one gives the same walks.",
    default: 1,
    integer: true,
    limits: [0, 1e9],
  },
  times: timesParameter,
};
