/** What the models on a bounded domain declare alike. */
import type { Domain } from "../../numerics/mesh/domain.ts";
import { estimatedUnknowns, stepGiving } from "../../numerics/mesh/mesh-size.ts";
import type { Model, Outputs } from "../../contract/model.ts";
import { plainNumber, texNumber } from "../../contract/number-text.ts";
import type {
  FormulaParameter,
  NumberParameter,
  Params,
  StrokesParameter,
} from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { View } from "../../contract/view.ts";
import { outlineOf } from "../../numerics/mesh/outline.ts";
import { widthOf } from "../../numerics/mesh/polygon.ts";
import {
  checkConditions,
  conditionParameters,
  hasConductivity,
  robinOf,
  type Conditions,
} from "./conditions.ts";

export type BoundedParams = Conditions & {
  domain: Domain;
  s: number;
  operator: "spectral" | "integral";
  /** It may be given as "auto". `withAutomaticStep` and `withAutomaticMesh` turn that into a number. */
  h: number;
  grading: number;
  subdivision: number;
};

/** The integral operator's keep it within a gigabyte. On a graded interval its matrix is stored whole. */
const MOST_UNKNOWNS = { usual: 300_000, edges: 180_000, gradedEdges: 70_000, dense: 4000 };

const LEI =
  "W. Lei (2018), Numerical Approximation of Partial Differential Equations Involving Fractional " +
  "Differential Operators.";

export const MASTROBERTI =
  "F. Mastroberti Bersetche (2019), Numerical methods for non-local evolution problems.";

export const BOTH_SOURCES = `Spectral operator: ${LEI} Integral operator: ${MASTROBERTI}`;

export const SYMMETRIC_INTERVAL: Domain = { shape: "interval", from: -1, to: 1 };
export const UNIT_INTERVAL: Domain = { shape: "interval", from: 0, to: 1 };
export const UNIT_SQUARE: Domain = { shape: "rectangle", from: [0, 0], to: [1, 1] };
export const HAT = "1 - abs(2x - 1)";
export const CHECKERBOARD = "step((x - 0.5)(y - 0.5))";

/** Looks into the L-shape's inner corner. */
export const INTO_CORNER: View = {
  cameras: { field: { azimuth: 28, elevation: 32, zoom: 1, pan: [0, 0] } },
};

/** Shows the plan of a shape more than the heights over it. */
export const FROM_ABOVE: View = {
  cameras: { field: { azimuth: -80, elevation: 58, zoom: 1, pan: [0, 0] } },
};

/** Two rooms and a corridor. */
export const ROOMS: Domain = {
  shape: "polygon",
  vertices: [
    [-1, -0.6],
    [-0.3, -0.7],
    [-0.16, -0.2],
    [0.2, -0.2],
    [0.4, -0.56],
    [1, -0.4],
    [0.96, 0.5],
    [0.36, 0.56],
    [0.2, 0.16],
    [-0.16, 0.16],
    [-0.36, 0.7],
    [-1, 0.56],
  ],
};

export function isGivenMesh({ domain }: Params): boolean {
  return (domain as Domain).shape === "mesh";
}

export const boundedParameters: Model<Omit<BoundedParams, "g">>["parameters"] = {
  s: {
    kind: "number",
    label: "Order in space",
    symbol: "s",
    meaning:
      "The power of $-Δ$. At 1 it is the ordinary Laplacian, and near 0 it hardly smooths at all.",
    role: "physics",
    default: 0.5,
    limits: [0.005, 1],
    slider: { from: 0.005, to: 1 },
    classical: 1,
  },
  domain: {
    kind: "domain",
    label: "Domain",
    symbol: "\\Omega",
    meaning: "Where the equation holds. It can be drawn, typed or opened from a file.",
    role: "physics",
    default: { shape: "disc" },
    sizedBy: "h",
  },
  operator: {
    kind: "choice",
    label: "Operator",
    meaning:
      "Which fractional Laplacian is meant. The spectral one has the eigenfunctions of $-Δ$, with each eigenvalue raised to the power $s$. The integral one is that of the whole space, where jumps can leave the domain.",
    role: "physics",
    default: "spectral",
    options: [
      { value: "spectral", label: "Spectral" },
      { value: "integral", label: "Integral" },
    ],
  },
  ...conditionParameters,
  h: {
    kind: "number",
    label: "Mesh step",
    symbol: "h",
    meaning:
      "The size of the mesh’s cells: a side of length 1 has $1/h$ cells, and the disc $1/h$ rings. If automatic, it follows the size of the domain and the detail of the data.",
    role: "numerics",
    hasEffect: (params) => !isGivenMesh(params),
    auto: true,
    default: 0.025,
    limits: [1e-9, 1e6],
    slider: { from: 0.008, to: 0.25, log: true },
  },
  grading: {
    kind: "number",
    label: "Grading",
    symbol: "\\mu",
    meaning:
      "With a grading $μ$ above 1, the cells shrink towards the boundary, to a size of about $h^μ$ there.",
    role: "numerics",
    hasEffect: (params) => !isGivenMesh(params),
    default: 1,
    limits: [1, 3],
    slider: { from: 1, to: 2 },
  },
  subdivision: {
    kind: "number",
    label: "Subdivision",
    meaning:
      "Into how many parts each edge of a given mesh is cut. At 1 the mesh is used as it is.",
    role: "numerics",
    isLater: true,
    hasEffect: isGivenMesh,
    default: 1,
    integer: true,
    limits: [1, 512],
    slider: { from: 1, to: 8 },
  },
};

export const exactParameter = {
  kind: "formula",
  label: "Exact solution",
  meaning: "A closed form to measure the error against. Without one, the error is estimated.",
  role: "numerics",
  default: "",
  optional: true,
} satisfies Partial<FormulaParameter>;

export const strokesParameter: StrokesParameter = {
  kind: "strokes",
  label: "Brush strokes",
  meaning: "What the brush has painted over the solution.",
  role: "physics",
  default: [],
  fields: () => [{ name: "u", label: "Solution", view: "field", ink: "solution" }],
};

export const degreeParameter: NumberParameter = {
  kind: "number",
  label: "Degree",
  symbol: "k",
  meaning: "A whole number for the formulas to use, such as the degree of a known solution.",
  role: "physics",
  default: 0,
  integer: true,
  onlyInFormulas: true,
  limits: [0, 80],
  slider: { from: 0, to: 10 },
};

/** On the unit ball the integral operator takes weight·polynomial to eigenvalue·polynomial. */
export const BALL = {
  weight: "max(1 - r^2, 0)^s",
  disc: {
    polynomial: "jacobi(k, s, 0, 2r^2 - 1)",
    eigenvalue: "4^s (gamma(1 + s + k)/gamma(1 + k))^2",
  },
  interval: {
    polynomial: "gegenbauer(k, s + 1/2, x)",
    eigenvalue: "gamma(2s + k + 1)/gamma(k + 1)",
  },
};

export const nodesParameter = {
  kind: "number",
  label: "Quadrature nodes",
  role: "numerics",
  auto: true,
  default: "auto",
  integer: true,
  limits: [4, 2000],
} satisfies Partial<NumberParameter>;

export function isPlanar({ domain }: BoundedParams): boolean {
  return domain.shape !== "interval";
}

/** At s = 1 both operators are the ordinary Laplacian, which the spectral methods solve best. */
export function isIntegral({ operator, s }: BoundedParams): boolean {
  return operator === "integral" && s < 1;
}

export function mostUnknowns(params: BoundedParams): number {
  const { usual, edges, gradedEdges, dense } = MOST_UNKNOWNS;
  if (!isIntegral(params)) return usual;
  if (params.grading > 1) return isPlanar(params) ? gradedEdges : dense;
  return isPlanar(params) ? edges : usual;
}

/**
 * The orders in h of the error, for smooth data. The integral operator's are set by the layer
 * distanceˢ at the boundary, and grading lifts them.
 */
export function ordersOf(params: BoundedParams): { l2: number; energy: number } {
  const [{ s }, grading] = [params, isGivenMesh(params) ? 1 : params.grading];
  if (!isIntegral(params)) return { l2: 2, energy: 2 - s };
  return { l2: Math.min(2, grading * Math.min(1, s + 0.5)), energy: Math.min(2 - s, grading / 2) };
}

export function unknownsOf({ domain, h, grading, subdivision }: BoundedParams): number {
  return estimatedUnknowns(domain, h, grading, subdivision);
}

/** A mesh step that gives about this many unknowns, as far as the shape allows. */
export function stepForUnknowns(params: BoundedParams, count: number): number {
  const width = widthOf(outlineOf(params.domain).bounds);
  return stepGiving(count, (h) => unknownsOf({ ...params, h }), [width / count, width]);
}

export function probeCoordinates(params: BoundedParams): ReturnType<Model["probeCoordinates"]> {
  return (isPlanar(params) ? ["x", "y"] : ["x"]).map((name) => ({ name, range: [-1e9, 1e9] }));
}

/** Of a solution on a mesh, whose last series is its nodes. `before` are the others. */
export function meshOutputs(params: BoundedParams, before: string[] = []): Outputs {
  const shapes = isPlanar(params) ? ["field"] : ["field", "nodes"];
  return { series: [...before, "nodes"], states: ["nodes"], shapes };
}

export function checkMesh(params: BoundedParams): void {
  checkConditions(params);
  const unknowns = unknownsOf(params);
  if (unknowns <= mostUnknowns(params)) return;
  const remedy = isGivenMesh(params)
    ? "Lower the subdivision"
    : params.grading > 1
      ? "Raise the mesh step h, or lower the grading"
      : "Raise the mesh step h, or make it automatic";
  const count = plainNumber(Number(unknowns.toPrecision(2)), 2);
  throw new Refusal(
    `This mesh would have about ${count} unknowns, and the limit is ${mostUnknowns(params)}. ${remedy}.`,
    isGivenMesh(params) ? "subdivision" : "h",
  );
}

/**
 * The parameters with a mesh of at most about this many unknowns, as far as the shape allows. The
 * integral operator gets fewer, since its matrix is built anew for each s.
 */
export function withCoarseMesh<P extends BoundedParams>(
  params: P,
  usual = 1500,
  integral = isPlanar(params) || params.grading > 1 ? 330 : 600,
): P {
  const most = isIntegral(params) ? Math.min(usual, integral) : usual;
  if (isGivenMesh(params)) {
    const affordable = Math.floor(Math.sqrt(most / unknownsOf({ ...params, subdivision: 1 })));
    const least = unknownsOf({ ...params, subdivision: 1 }) < 4 ? 3 : 1;
    return { ...params, subdivision: Math.min(params.subdivision, Math.max(least, affordable)) };
  }
  let coarse = params;
  for (let tries = 0; tries < 4 && unknownsOf(coarse) > 1.2 * most; tries++) {
    const h = coarse.h * (unknownsOf(coarse) / most) ** (isPlanar(params) ? 1 / 2 : 1);
    coarse = { ...coarse, h: Math.min(1e6, Number(h.toPrecision(2))) };
  }
  return coarse;
}

/** TeX for the operator, with its present power. */
export function operatorTex(params: BoundedParams): string {
  const base = hasConductivity(params) ? "(-\\nabla \\cdot a \\nabla)" : "(-\\Delta)";
  return params.s === 1 ? base : `${base}^{${texNumber(params.s)}}`;
}

/** `values` is TeX for what a held boundary is held at. */
export function boundaryTex(params: BoundedParams, values = "0"): string {
  const robin = robinOf(params);
  if (robin < Infinity)
    return `\\partial_n u${robin > 0 ? ` + ${texNumber(robin)}\\, u` : ""} = 0 \\text{ on } \\partial\\Omega`;
  return `u = ${values} ${isIntegral(params) ? "\\text{ outside } \\Omega" : "\\text{ on } \\partial\\Omega"}`;
}
