import {
  boundedParameters,
  checkMesh,
  exactParameter,
  isPlanar,
  LEI,
  nodesParameter,
  operatorTex,
  probeCoordinates,
  solveCost,
  withCoarseMesh,
  type BoundedParams,
} from "../bounded/declarations.ts";
import type { Model } from "../model.ts";
import { presets } from "./presets.ts";

export type PoissonParams = BoundedParams & {
  f: string;
  exact: string;
  method: "auto" | "lanczos" | "sinc";
  nodes: number | "auto";
};

const { s, domain, ...numerics } = boundedParameters;

export const poisson: Model<PoissonParams> = {
  id: "poisson",
  title: "Fractional Poisson",
  card: {
    equation: "(-\\Delta)^s u = f",
    hook: "Load a membrane evenly, then lower s and watch its dome turn into a cliff-edged mesa.",
    lead: false,
    picture: "preset=corner&s=0.4",
  },
  parameters: {
    s,
    f: {
      kind: "formula",
      label: "Source",
      symbol: "f",
      meaning: "The load at each point. It may have jumps.",
      role: "physics",
      default: "1",
      variables: ["x", "y", "r"],
    },
    domain,
    ...numerics,
    method: {
      kind: "choice",
      label: "Method",
      meaning:
        "Lanczos builds one small basis that serves every $s$. Sinc is the dissertation’s quadrature, with a solve at each node.",
      role: "numerics",
      auto: true,
      default: "auto",
      options: [
        { value: "lanczos", label: "Lanczos" },
        { value: "sinc", label: "Sinc" },
      ],
    },
    nodes: {
      ...nodesParameter,
      meaning: "The number of nodes that span the spectrum.",
      when: { method: ["sinc"] },
    },
    exact: { ...exactParameter, variables: ["x", "y", "r"] },
  },
  presets,
  clock: { kind: "none" },
  views: [
    { id: "field", title: "Solution", place: "stage" },
    { id: "section", title: "Cross-section", place: "side", when: isPlanar },
    { id: "error", title: "Error", place: "side" },
    {
      id: "quadrature",
      title: "Quadrature error",
      place: "side",
      when: ({ method }) => method === "sinc",
    },
  ],
  explanation: {
    idea: [
      "With $s = 1$ this is the shape of a membrane that is fixed at its edge and carries the load " +
        "$f$. Each of its natural modes is pushed out by its share of the load, divided by its " +
        "eigenvalue $λ$.",
      "The fractional equation divides by $λ^s$ instead. The fine modes, with large $λ$, are held " +
        "back less, so the solution keeps more of the detail of $f$, and climbs more steeply from " +
        "the boundary. As $s$ tends to 0 it becomes $f$ itself.",
    ],
    method:
      "Linear finite elements. The power of their Laplacian is applied in a Lanczos basis of about " +
      "40 vectors, built once for each source, so a new $s$ needs no solve. For small $s$ the layer " +
      "at the boundary is thinner than a cell: grade the mesh to follow it.",
    source: LEI,
  },
  equation: (params) => [`${operatorTex(params)}\\, u = f`, "u = 0 \\text{ on } \\partial\\Omega"],
  probeCoordinates,
  check: checkMesh,
  coarsen: (params) => ({ ...withCoarseMesh(params), method: "auto" }),
  cost(params) {
    const nodes = params.nodes === "auto" ? 45 : params.nodes;
    const work =
      params.method === "sinc" ? { factors: nodes, solves: nodes } : { factors: 1, solves: 45 };
    return solveCost(params, { ...work, factorsKept: 2, vectors: 50 });
  },
};
