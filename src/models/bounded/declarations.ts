/** What the models on a bounded domain declare alike. */
import type { Domain } from "../../numerics/mesh/domain.ts";
import { estimatedUnknowns } from "../../numerics/mesh/mesh-size.ts";
import type { Cost, Model } from "../model.ts";
import { plainNumber, texNumber } from "../number-text.ts";
import type { FormulaParameter, NumberParameter } from "../parameters.ts";
import { Refusal } from "../refusal.ts";
import type { View } from "../view.ts";

export type BoundedParams = {
  domain: Domain;
  s: number;
  operator: "spectral";
  h: number;
  grading: number;
};

export const MOST_UNKNOWNS = 300_000;

export const LEI =
  "W. Lei (2018), Numerical Approximation of Partial Differential Equations Involving Fractional " +
  "Differential Operators.";

export const UNIT_INTERVAL: Domain = { shape: "interval", from: 0, to: 1 };
export const UNIT_SQUARE: Domain = { shape: "rectangle", from: [0, 0], to: [1, 1] };
export const HAT = "1 - abs(2x - 1)";
export const CHECKERBOARD = "step((x - 0.5)(y - 0.5))";

/** Looks into the L-shape's inner corner. */
export const INTO_CORNER: View = {
  cameras: { field: { azimuth: 28, elevation: 32, zoom: 1, pan: [0, 0] } },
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

export const boundedParameters: Model<BoundedParams>["parameters"] = {
  s: {
    kind: "number",
    label: "Order in space",
    symbol: "s",
    meaning:
      "The power of $-Δ$. At 1 it is the ordinary Laplacian, and near 0 it hardly smooths at all.",
    role: "physics",
    default: 0.5,
    limits: [0.01, 1],
    slider: { from: 0.01, to: 1 },
  },
  domain: {
    kind: "domain",
    label: "Domain",
    symbol: "\\Omega",
    meaning: "Where the equation holds. The solution is 0 on its boundary.",
    role: "physics",
    default: { shape: "disc" },
  },
  operator: {
    kind: "choice",
    label: "Operator",
    meaning:
      "The spectral operator has the eigenfunctions of $-Δ$, with each eigenvalue raised to the power $s$.",
    role: "numerics",
    default: "spectral",
    options: [{ value: "spectral", label: "Spectral" }],
  },
  h: {
    kind: "number",
    label: "Mesh step",
    symbol: "h",
    meaning: "A side of length 1 has $1/h$ cells, and the disc $1/h$ rings.",
    role: "numerics",
    default: 0.025,
    limits: [1e-9, 1e6],
    slider: { from: 0.008, to: 0.25, log: true },
  },
  grading: {
    kind: "number",
    label: "Grading",
    symbol: "\\mu",
    meaning: "Above 1 the cells shrink towards the boundary, to about $h^μ$ there.",
    role: "numerics",
    default: 1,
    limits: [1, 3],
    slider: { from: 1, to: 2 },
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

export function unknownsOf({ domain, h, grading }: BoundedParams): number {
  return estimatedUnknowns(domain, h, grading);
}

export function probeCoordinates(params: BoundedParams): ReturnType<Model["probeCoordinates"]> {
  return (isPlanar(params) ? ["x", "y"] : ["x"]).map((name) => ({ name, range: [-1e9, 1e9] }));
}

export function checkMesh(params: BoundedParams): void {
  const unknowns = unknownsOf(params);
  if (unknowns <= MOST_UNKNOWNS) return;
  const remedy = params.grading > 1 ? "Raise h, or lower the grading" : "Raise h";
  const count = plainNumber(Number(unknowns.toPrecision(2)), 2);
  throw new Refusal(
    `This mesh would have about ${count} unknowns, and the limit is ${MOST_UNKNOWNS}. ${remedy}.`,
    "h",
  );
}

/** The parameters with a mesh of at most about this many unknowns, as far as the shape allows. */
export function withCoarseMesh<P extends BoundedParams>(params: P, most = 1500): P {
  let coarse = params;
  for (let tries = 0; tries < 4 && unknownsOf(coarse) > 1.2 * most; tries++) {
    const h = coarse.h * (unknownsOf(coarse) / most) ** (isPlanar(params) ? 1 / 2 : 1);
    coarse = { ...coarse, h: Math.min(1e6, Number(h.toPrecision(2))) };
  }
  return coarse;
}

/** The cost of the mesh, some factorisations, some solves and some stored vectors. The rates are empirical. */
export function solveCost(
  params: BoundedParams,
  work: { factors: number; solves: number; factorsKept: number; vectors: number },
): Cost {
  const n = unknownsOf(params);
  const entries = isPlanar(params) ? 2.4 * n * Math.log2(n + 2) : 2 * n;
  const factor = isPlanar(params) ? 2e-8 * n ** 1.5 + 1e-6 * n : 2e-7 * n;
  return {
    seconds: 1e-5 * n + work.factors * factor + work.solves * (3e-9 * entries + 6e-8 * n),
    megabytes: 8e-6 * (work.factorsKept * entries + (work.vectors + 80) * n),
  };
}

/** TeX for the operator, with its present power. */
export function operatorTex({ s }: BoundedParams): string {
  return s === 1 ? "(-\\Delta)" : `(-\\Delta)^{${texNumber(s)}}`;
}
