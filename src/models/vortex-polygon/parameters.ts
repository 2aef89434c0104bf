import type { Geometry } from "../filament/space.ts";
import type { Model } from "../model.ts";

export type PolygonParams = {
  geometry: Geometry;
  l: number;
  sides: number;
  p: number;
  q: number;
  method: "auto" | "exact";
  samples: number;
};

export const MAX_Q = 1_000_000;
export const SIDE_LIMITS = [0.01, 3] as const;
export const SIDES_LIMITS = [3, 200] as const;

/** The paper's number of time steps in a period. It is divisible by every number up to 10. */
export const PAPER_SAMPLES = 7560;

export const parameters: Model<PolygonParams>["parameters"] = {
  geometry: {
    kind: "choice",
    label: "Geometry",
    meaning:
      "In Euclidean space the polygon closes up. In Minkowski space its tangent lives on the " +
      "hyperbolic plane, and it is open and endless.",
    role: "physics",
    default: "hyperbolic",
    options: [
      { value: "hyperbolic", label: "Hyperbolic" },
      { value: "euclidean", label: "Euclidean" },
    ],
  },
  l: {
    kind: "number",
    label: "Side length",
    symbol: "l",
    meaning: "The length of a side, which is also the hyperbolic angle between two neighbours.",
    role: "physics",
    when: { geometry: ["hyperbolic"] },
    default: 0.6,
    limits: SIDE_LIMITS,
    slider: { from: SIDE_LIMITS[0], to: SIDE_LIMITS[1], log: true },
  },
  sides: {
    kind: "number",
    label: "Sides drawn",
    symbol: "M",
    meaning: "How many sides of the endless polygon are drawn. It does not change the motion.",
    role: "physics",
    default: 8,
    integer: true,
    limits: [1, SIDES_LIMITS[1]],
    slider: { from: SIDES_LIMITS[0], to: SIDES_LIMITS[1], log: true },
    cases: [
      {
        if: { geometry: ["euclidean"] },
        label: "Sides",
        meaning: "The number of sides. The perimeter is always $2π$, so a side has $l = 2π/M$.",
        limits: SIDES_LIMITS,
      },
    ],
  },
  p: {
    kind: "number",
    label: "Numerator of the time",
    symbol: "p",
    meaning: "The time is $p/q$ of a period. With $p > q$ the polygon has risen further.",
    role: "time",
    default: 1,
    integer: true,
    limits: [0, 1_000_000_000],
  },
  q: {
    kind: "number",
    label: "Denominator of the time",
    symbol: "q",
    meaning: "In lowest terms, each side has become $q$ sides if $q$ is odd, and $q/2$ if even.",
    role: "time",
    default: 1,
    integer: true,
    limits: [1, MAX_Q],
  },
  method: {
    kind: "choice",
    label: "Method",
    meaning: "The exact solution is built corner by corner from Gauss sums, with no time steps.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [{ value: "exact", label: "Exact" }],
  },
  samples: {
    kind: "number",
    label: "Times in a period",
    meaning:
      "How many equal steps of a period the corner's trajectory is computed at. The cost " +
      "grows with its square, and is least for a number with many divisors.",
    role: "numerics",
    default: PAPER_SAMPLES,
    integer: true,
    limits: [12, 200_000],
  },
};
