import { constantsParameter } from "../../contract/constants.ts";
import type { Model } from "../../contract/model.ts";
import { valuesParameter } from "../bounded/conditions.ts";
import {
  boundedParameters,
  degreeParameter,
  exactParameter,
  nodesParameter,
  type BoundedParams,
} from "../bounded/declarations.ts";
import { toleranceParameter } from "../bounded/tolerance.ts";
import { pairParameters, type PairParams } from "./pair-parameters.ts";
import { sincParameters, type SincParams } from "./sinc-parameters.ts";

export type PoissonParams = BoundedParams &
  PairParams &
  SincParams & {
    f: string;
    g: string;
    tolerance: number;
    exact: string;
    method: "auto" | "lanczos" | "sinc" | "edges" | "element-pairs";
    k: number;
    against: "nothing" | "operator" | "mesh";
    nodes: number | "auto";
  };

const { s, domain, operator, boundary, robin, conductivity, ...numerics } = boundedParameters;

export const parameters: Model<PoissonParams>["parameters"] = {
  s,
  operator,
  k: degreeParameter,
  f: {
    kind: "formula",
    label: "Source",
    symbol: "f",
    meaning: "The source, or load, at each point. It may have jumps.",
    role: "physics",
    default: "1",
    variables: ["x", "y", "r"],
  },
  constants: constantsParameter,
  domain,
  boundary,
  robin,
  g: valuesParameter,
  conductivity,
  ...numerics,
  tolerance: toleranceParameter("$∫fu$"),
  method: {
    kind: "choice",
    label: "Method",
    meaning:
      "If automatic, it is Lanczos for the spectral operator and Edges for the integral one. The slower methods check those two: Sinc is the quadrature of Lei (2018), and Element pairs is the sum over pairs of cells of Mastroberti Bersetche (2019).",
    role: "numerics",
    auto: true,
    default: "auto",
    options: [
      { value: "lanczos", label: "Lanczos", when: { operator: ["spectral"] } },
      { value: "sinc", label: "Sinc" },
      { value: "edges", label: "Edges", when: { operator: ["integral"] } },
      { value: "element-pairs", label: "Element pairs", when: { operator: ["integral"] } },
    ],
  },
  nodes: {
    ...nodesParameter,
    meaning: "The number of terms in the sinc quadrature. More are slower and more accurate.",
    when: { method: ["sinc"] },
    hasEffect: ({ operator, spacing }) => operator !== "integral" || spacing === "auto",
  },
  ...sincParameters,
  ...pairParameters,
  exact: {
    ...exactParameter,
    variables: ["x", "y", "r"],
    solves: ["s", "operator", "domain", "f", "boundary", "robin", "g", "conductivity"],
  },
  against: {
    kind: "choice",
    label: "Set it against",
    meaning:
      "Draws a second solution in the plots: by the other operator, or on the other kind of mesh, uniform or graded, with as many unknowns.",
    role: "reading",
    default: "nothing",
    options: [
      { value: "nothing", label: "Nothing" },
      { value: "operator", label: "Operator" },
      { value: "mesh", label: "Mesh" },
    ],
  },
};
