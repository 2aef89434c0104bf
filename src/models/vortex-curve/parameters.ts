import { constantsParameter } from "../../contract/constants.ts";
import { timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import { titleOf } from "../../contract/naming.ts";
import type { Corners, OwnConstants } from "../../contract/parameters.ts";
import { sidesOf, type Side } from "../../numerics/filament/sides.ts";

export type CurveParams = {
  given: "points" | "curvature" | "corners" | "rings";
  constants: OwnConstants;
  X1: string;
  X2: string;
  X3: string;
  curvature: string;
  torsion: string;
  length: number;
  corners: Corners;
  ends: "joined" | "repeated";
  ringSpacing: number;
  ringCount: number;
  ringRatio: number;
  ringOffset: number;
  ringTilt: number;
  ringCirculation: number;
  coreRadius: number;
  T: number;
  N: number | "auto";
  dt: number | "auto";
  tolerance: number;
};

export const MOST_POINTS = 8192;

const POINTS = { given: ["points"] };
const CURVATURE = { given: ["curvature"] };
const CORNERS = { given: ["corners"] };
const RINGS = { given: ["rings"] };

const coordinate = {
  kind: "formula",
  role: "physics",
  when: POINTS,
  variables: ["theta", "t"],
} as const;
const intrinsic = { kind: "formula", role: "physics", when: CURVATURE, variables: ["s"] } as const;
const ofRings = { kind: "number", role: "physics", when: RINGS } as const;
const ofOtherRings = { ...ofRings, when: { ...RINGS, ringCount: { above: 1 } } };

export const parameters: Model<CurveParams>["parameters"] = {
  given: {
    kind: "choice",
    label: "Given by",
    meaning:
      "The curve at time 0: by formulas for its points, by its curvature and torsion, or by its corners. Rings move by another equation, the smoothed Biot–Savart law, in which far parts feel each other.",
    role: "physics",
    default: "points",
    options: [
      { value: "points", label: "Points" },
      { value: "curvature", label: "Curvature" },
      { value: "corners", label: "Corners", sets: { T: 0.5, N: "auto", dt: "auto" } },
      { value: "rings", label: "Rings", sets: { T: 9, N: "auto", dt: "auto" } },
    ],
  },
  constants: constantsParameter,
  X1: {
    ...coordinate,
    label: "First coordinate",
    symbol: "X_1(\\theta)",
    meaning:
      "The curve is $(X_1, X_2, X_3)$ as $θ$, typed as theta or t, runs from 0 to $2π$. It must end in the direction in which it starts. If it ends at another point, it repeats from there without end, like a helix.",
    default: "cos(theta)",
  },
  X2: {
    ...coordinate,
    label: "Second coordinate",
    symbol: "X_2(\\theta)",
    meaning: "The second coordinate of the curve, given like $X_1$.",
    default: "sin(theta)",
  },
  X3: {
    ...coordinate,
    label: "Height",
    symbol: "X_3(\\theta)",
    meaning: "The third coordinate of the curve, given like $X_1$.",
    default: "0",
  },
  curvature: {
    ...intrinsic,
    label: "Curvature",
    symbol: "\\kappa(s)",
    meaning:
      "How sharply the curve bends at the arc length $s$, from $-L/2$ to $L/2$: 1 over the radius of the bend. It may be negative. At $s = 0$ the curve is at the origin, points along $X_1$ and bends towards $X_2$.",
    default: "2*sech(s)",
  },
  torsion: {
    ...intrinsic,
    label: "Torsion",
    symbol: "\\tau(s)",
    meaning: "How fast the plane of the bend turns along the curve. A flat curve has 0.",
    default: "1",
  },
  length: {
    kind: "number",
    label: "Length",
    symbol: "L",
    meaning:
      "After this length the curvature and the torsion repeat, so the curve closes or goes on without end.",
    role: "physics",
    when: CURVATURE,
    default: 50,
    limits: [1e-3, 1e4],
    slider: { from: 5, to: 100, log: true },
  },
  corners: {
    kind: "corners",
    label: "Corners",
    meaning:
      "The corners of a polygon in space, in order. The arc length $s$ counts from the first.",
    role: "physics",
    when: CORNERS,
    default: [
      [0, 0, 0],
      [2, 0, 0],
      [2, 1, 0],
      [0, 1, 0],
    ],
    isClosed: ({ ends }) => ends === "joined",
  },
  ends: {
    kind: "choice",
    label: "Ends",
    meaning:
      "Joined ends close the polygon with a side from the last corner to the first. Otherwise a shifted copy of it starts at the last corner, and so on without end.",
    role: "physics",
    when: CORNERS,
    default: "joined",
    options: [
      { value: "joined", label: "Joined" },
      { value: "repeated", label: "Repeated" },
    ],
  },
  ringSpacing: {
    ...ofOtherRings,
    label: "Spacing",
    meaning: "How far each ring starts above the one before. The first has the radius 1.",
    default: 0.5,
    limits: [-20, 20],
    slider: { from: 0.2, to: 3 },
  },
  ringCount: {
    ...ofRings,
    label: "Number of rings",
    meaning: "How many rings there are.",
    default: 2,
    integer: true,
    limits: [1, 3],
    labels: ["One", "Two", "Three"],
  },
  ringRatio: {
    ...ofOtherRings,
    label: "Ratio of radii",
    meaning: "The radius of each ring, over that of the one before.",
    default: 1,
    limits: [0.3, 1.5],
    slider: { from: 0.5, to: 1.5 },
  },
  ringOffset: {
    ...ofOtherRings,
    label: "Sideways shift",
    meaning: "How far along $X_1$ each ring is from the one before.",
    default: 0,
    limits: [-20, 20],
    slider: { from: 0, to: 3 },
  },
  ringTilt: {
    ...ofOtherRings,
    label: "Tilt in degrees",
    meaning: "How far each ring is turned about the direction $X_2$, against the one before.",
    default: 0,
    limits: [-180, 180],
    slider: { from: -90, to: 90 },
  },
  ringCirculation: {
    ...ofOtherRings,
    label: "Ratio of circulations",
    meaning:
      "The strength $Γ$ of each ring, over that of the one before. The first has 1. A negative one travels the other way.",
    default: 1,
    limits: [-3, 3],
    slider: { from: -1.5, to: 1.5 },
  },
  coreRadius: {
    ...ofRings,
    label: "Core radius",
    symbol: "\\delta",
    meaning:
      "The thickness $δ$ of a ring’s core, over which the Biot–Savart law is smoothed. A thinner ring is faster, and needs more points.",
    default: 0.1,
    limits: [0.03, 1],
    slider: { from: 0.06, to: 0.5, log: true },
  },
  T: {
    kind: "number",
    label: "Final time",
    symbol: "T",
    meaning:
      "The time at which the run ends. A single filament that is twice as large takes four times as long to change.",
    role: "physics",
    default: 6,
    limits: [1e-9, 1e9],
    slider: { from: 0.1, to: 100, log: true },
    cases: [
      { if: CORNERS, slider: { from: 0.02, to: 5, log: true } },
      { if: RINGS, slider: { from: 1, to: 30, log: true } },
    ],
  },
  N: {
    kind: "number",
    label: "Resolution",
    symbol: "N",
    meaning:
      "The number of points along the curve, or along each ring. If automatic, they are doubled during the run whenever the curve needs it. Corners take 512, and are rounded over a few of them.",
    role: "numerics",
    auto: true,
    default: "auto",
    integer: true,
    powerOfTwo: true,
    limits: [16, MOST_POINTS],
    cases: [{ if: RINGS, limits: [16, 512] }],
  },
  dt: {
    kind: "number",
    label: "Time step",
    symbol: "\\Delta t",
    meaning:
      "The time step. If automatic, it is lengthened and shortened during the run to meet the tolerance. With corners it follows from $N$.",
    role: "numerics",
    auto: true,
    default: "auto",
    limits: [1e-15, 1e6],
  },
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning:
      "The error over the whole run that the automatic settings aim at, as a share of the curve’s size.",
    role: "numerics",
    when: { given: ["points", "curvature", "rings"] },
    default: 1e-6,
    limits: [1e-10, 1e-2],
    slider: { from: 1e-9, to: 1e-2, log: true },
  },
  times: timesParameter,
};

export function named(name: keyof CurveParams): string {
  return titleOf(name, parameters[name]);
}

export function polygonSides({ corners, ends }: CurveParams): Side[] {
  return sidesOf(corners, ends === "joined");
}
