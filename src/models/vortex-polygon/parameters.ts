import { timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import type { Geometry } from "../../numerics/filament/space.ts";

export type PolygonParams = {
  geometry: Geometry;
  l: number;
  sides: number;
  pitch: number;
  p: number;
  q: number;
  method: "auto" | "exact" | "finite-difference";
  samples: number;
  nodesPerSide: number;
  ends: "periodic" | "fixed";
  dt: number | "auto";
};

export const MAX_Q = 1_000_000;
export const SIDE_LIMITS = [0.01, 3] as const;
export const SIDES_LIMITS = [3, 200] as const;

/** The number of time steps in a period in de la Hoz, Kumar and Vega (2021). It is divisible by every number up to 10. */
export const PAPER_SAMPLES = 7560;

export const SIMULATED = { method: ["finite-difference"] } as const;

export function isSimulated({ method }: PolygonParams): boolean {
  return method === "finite-difference";
}

export function isHelical({ geometry, pitch }: PolygonParams): boolean {
  return geometry === "euclidean" && pitch > 0;
}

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
      { value: "euclidean", label: "Euclidean", sets: { ends: "periodic" } },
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
      {
        if: { ...SIMULATED, ends: ["fixed"] },
        label: "Sides",
        meaning: "How many sides are simulated between the two fixed ends.",
      },
    ],
  },
  pitch: {
    kind: "number",
    label: "Pitch",
    symbol: "b",
    meaning:
      "How much the polygon climbs along a unit of its length. At 0 it is flat and closed. Otherwise it is " +
      "an endless helix of straight sides, of which one turn is drawn, and its corners slide and turn.",
    role: "physics",
    isLater: true,
    when: { geometry: ["euclidean"], method: ["auto", "exact"] },
    default: 0,
    limits: [0, 0.99],
    slider: { from: 0, to: 0.99 },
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
    cases: [
      {
        if: SIMULATED,
        role: "physics",
        label: "Periods simulated",
        meaning: "The simulation runs from 0 to $p/q$ of a period.",
      },
    ],
  },
  q: {
    kind: "number",
    label: "Denominator of the time",
    symbol: "q",
    meaning:
      "The denominator of the time. With $p/q$ in lowest terms, each side has become $q$ sides if $q$ is odd, and $q/2$ if even.",
    role: "time",
    default: 1,
    integer: true,
    limits: [1, MAX_Q],
    cases: [{ if: SIMULATED, role: "physics", label: "Divided by" }],
  },
  method: {
    kind: "choice",
    label: "Method",
    meaning:
      "The exact solution is built corner by corner from Gauss sums, with no time steps. " +
      "Finite differences simulate the equation in small steps, and are measured against the exact solution.",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "exact", label: "Exact" },
      { value: "finite-difference", label: "Finite differences", sets: { p: 1, q: 1, pitch: 0 } },
    ],
  },
  samples: {
    kind: "number",
    label: "Times in a period",
    meaning:
      "How many equal steps of a period the corner's trajectory is computed at. The cost " +
      "grows with its square, and is least for a number with many divisors.",
    role: "numerics",
    when: { method: ["auto", "exact"] },
    default: PAPER_SAMPLES,
    integer: true,
    limits: [12, 200_000],
  },
  nodesPerSide: {
    kind: "number",
    label: "Nodes a side",
    symbol: "N/M",
    meaning:
      "The number of grid points on a side. Doubling it divides the error by about 1.6, which is all that the corners allow, and " +
      "takes eight times as long.",
    role: "numerics",
    when: SIMULATED,
    default: 64,
    integer: true,
    limits: [8, 8192],
    slider: { from: 8, to: 512, log: true },
  },
  ends: {
    kind: "choice",
    label: "Ends",
    meaning:
      "Periodic ends compute one side and repeat it, so there is no boundary. Fixed ends are " +
      "those of de la Hoz et al. (2021): $M$ sides of the hyperbolic polygon, with the tangent held at both ends.",
    role: "numerics",
    when: { ...SIMULATED, geometry: ["hyperbolic"] },
    default: "periodic",
    options: [
      { value: "periodic", label: "Periodic" },
      { value: "fixed", label: "Fixed", when: { geometry: ["hyperbolic"] } },
    ],
  },
  dt: {
    kind: "number",
    label: "Time step",
    symbol: "\\Delta t",
    meaning:
      "The time step. It is stable up to $0.5303\\,Δs^2$, where $Δs$ is the distance between nodes, and the " +
      "automatic step is just below that. It is shortened a little to divide the period.",
    role: "numerics",
    when: SIMULATED,
    auto: true,
    default: "auto",
    limits: [1e-15, 10],
  },
  times: timesParameter,
};
