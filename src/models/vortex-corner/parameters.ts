import { timesParameter } from "../../contract/events.ts";
import type { Model } from "../../contract/model.ts";
import type { Geometry } from "../../numerics/filament/space.ts";
import { cornerAngle, inDegrees, strengthAt } from "./closed-form.ts";
import { Refusal } from "../../contract/refusal.ts";

export type CornerParams = {
  geometry: Geometry;
  c0: number;
  T: number;
  L: number;
  q: number;
};

/** The slider's range of c₀. Its top is also the sharpest corner whose polygon is built. */
const WEAKEST = 0.02;
export const STRONGEST: Record<Geometry, number> = { hyperbolic: 1.2, euclidean: 2 };
/** The polygon of a weaker corner is so small that rounding would blur the comparison. */
const WEAKEST_COMPARED = 0.002;

/** The denominators of Figure 11 and Table 3 of de la Hoz, Kumar and Vega (2021). */
export const PAPER_QS = [502, 1002, 2002, 4002, 8002, 16_002, 32_002, 64_002, 128_002];

/** Whether the corner is compared with its polygon. */
export function hasPolygon({ geometry, c0 }: CornerParams): boolean {
  return c0 >= WEAKEST_COMPARED && c0 <= STRONGEST[geometry];
}

export const parameters: Model<CornerParams>["parameters"] = {
  geometry: {
    kind: "choice",
    label: "Geometry",
    meaning:
      "In Euclidean space the tangent lives on the sphere. In Minkowski space it lives on the " +
      "hyperbolic plane.",
    role: "physics",
    default: "hyperbolic",
    options: [
      { value: "hyperbolic", label: "Hyperbolic" },
      { value: "euclidean", label: "Euclidean" },
    ],
  },
  c0: {
    kind: "number",
    label: "Corner strength",
    symbol: "c_0",
    meaning:
      "The strength of the corner. The curvature is $c_0/\\sqrt t$ all along the curve. The larger it is, the sharper the " +
      "corner that the curve came from.",
    role: "physics",
    default: 0.5,
    limits: [0, 10],
    slider: { from: WEAKEST, to: STRONGEST.hyperbolic },
    twin: {
      label: "Angle in degrees",
      meaning:
        "The same corner, by its angle. In Euclidean space that is between the arms: 180 is a straight line, and 60 a triangle’s corner. In the hyperbolic case it is the hyperbolic angle between their tangents, 0 for a straight line.",
      of: (c0, { geometry }) =>
        inDegrees(geometry as Geometry, cornerAngle(geometry as Geometry, c0)),
      from(degrees, { geometry }) {
        const isAllowed =
          geometry === "euclidean"
            ? degrees >= 0.001 && degrees <= 180
            : degrees >= 0 && degrees <= 3600;
        if (isAllowed) return strengthAt(geometry as Geometry, degrees);
        throw new Refusal(
          `The angle must be from ${geometry === "euclidean" ? "0.001 to 180" : "0 to 3600"} degrees, not ${degrees}.`,
        );
      },
    },
    cases: [
      { if: { geometry: ["euclidean"] }, slider: { from: WEAKEST, to: STRONGEST.euclidean } },
    ],
  },
  T: {
    kind: "number",
    label: "Final time",
    symbol: "T",
    meaning: "The time at which the run ends. The curve keeps its shape and grows like $\\sqrt t$.",
    role: "physics",
    default: 1,
    limits: [0, 1e6],
    slider: { from: 0.1, to: 10, log: true },
  },
  L: {
    kind: "number",
    label: "Length drawn",
    symbol: "L",
    meaning: "The endless curve is drawn and listed for $|s| ≤ L$. It does not change the motion.",
    role: "numerics",
    default: 10,
    limits: [1e-6, 1e6],
    slider: { from: 2, to: 40, log: true },
  },
  q: {
    kind: "number",
    label: "Parts of a period",
    symbol: "q",
    meaning:
      "The corner is laid over the polygon with the same angle, at $1/q$ of its period. It is " +
      "rounded to twice an odd number, so that the polygon has the middle of a side at $s = 0$.",
    role: "physics",
    default: 502,
    integer: true,
    limits: [6, 256_002],
    slider: { from: 10, to: 128_002, log: true },
  },
  times: timesParameter,
};
