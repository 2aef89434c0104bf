import type { Cost, Model } from "../../contract/model.ts";
import { Refusal } from "../../contract/refusal.ts";
import { withAutomaticStep } from "../bounded/automatic-step.ts";
import { edgeInWords, hasBoundaryValues, hasConductivity } from "../bounded/conditions.ts";
import { integralCost, solveCost } from "../bounded/cost.ts";
import {
  BOTH_SOURCES,
  boundaryTex,
  checkMesh,
  isGivenMesh,
  isIntegral,
  isPlanar,
  meshOutputs,
  operatorTex,
  probeCoordinates,
  unknownsOf,
  withCoarseMesh,
} from "../bounded/declarations.ts";
import { refinementView, withoutRefinement, withRefinedCost } from "../bounded/tolerance.ts";
import { parameters, type PoissonParams } from "./parameters.ts";
import { presets } from "./presets.ts";
import { checkSourceMethod, isBySource, sourceMethodCost } from "./source-methods.ts";
import { studies } from "./studies.ts";
import { termTex } from "../../contract/formulas.ts";

/** The second problem that `against` asks for. Its mesh has about as many unknowns. */
export function otherOf(params: PoissonParams): PoissonParams | undefined {
  const plain: PoissonParams = { ...params, against: "nothing", method: "auto", tolerance: 0 };
  if (params.against === "nothing") return undefined;
  if (params.against === "operator")
    return {
      ...plain,
      operator: params.operator === "spectral" ? "integral" : "spectral",
      exact: "",
    };
  const other = { ...plain, grading: params.grading > 1 ? 1 : 2 };
  for (let tries = 0; tries < 4 && isPlanar(params); tries++)
    other.h *= (unknownsOf(other) / unknownsOf(params)) ** 0.45;
  return other;
}

/** Whether the errors against an exact solution are also measured on coarser meshes. */
export function hasRates(params: PoissonParams): boolean {
  return params.exact.trim() !== "" && params.tolerance === 0 && !isGivenMesh(params);
}

function checkChoices(params: PoissonParams): void {
  const { against, tolerance, method } = params;
  if (tolerance > 0 && (method === "sinc" || method === "element-pairs"))
    throw new Refusal(
      "The methods “Sinc” and “Element pairs” take the mesh as it is. Make “Method” (method) automatic, or set “Tolerance” (tolerance) to 0.",
      "tolerance",
    );
  if (against === "operator" && (params.boundary !== "dirichlet" || hasConductivity(params)))
    throw new Refusal(
      "The integral operator takes only a held boundary and a conductivity of 1, so it cannot be set against this problem. Set “Set it against” (against) to “Nothing”.",
      "against",
    );
  if (against === "mesh" && isGivenMesh(params))
    throw new Refusal(
      "A given mesh has no graded twin. Set “Set it against” (against) to “Nothing”.",
      "against",
    );
}

function costOf(given: PoissonParams): Cost {
  const params = withRefinedCost(given);
  if (isBySource(params)) return sourceMethodCost(params);
  if (isIntegral(params)) return integralCost(params, { products: 15, vectors: 20 });
  const nodes = params.nodes === "auto" ? 45 : params.nodes;
  const work =
    params.method === "sinc" ? { factors: nodes, solves: nodes } : { factors: 1, solves: 45 };
  return solveCost(params, { ...work, factorsKept: 2, vectors: 50 });
}

const definition: Model<PoissonParams> = {
  id: "poisson",
  title: "Fractional Poisson",
  card: {
    equation: "(-\\Delta)^s u = f",
    hook: "Heat a plate evenly, then lower s and watch the dome of its temperature turn into a cliff-edged mesa.",
    group: "operator",
    picture: "preset=corner&s=0.4",
  },
  parameters,
  presets,
  studies,
  clock: { kind: "none" },
  views: [
    { id: "field", title: "Solution", place: "stage" },
    { id: "section", title: "Cross-section", place: "side", when: isPlanar },
    {
      id: "layer",
      title: "The boundary layer",
      place: "folded",
      when: ({ boundary }) => boundary === "dirichlet",
    },
    refinementView,
    {
      id: "rates",
      title: "Rates of convergence",
      place: "side",
      when: hasRates,
    },
    { id: "error", title: "Error", place: "side" },
    {
      id: "quadrature",
      title: "Quadrature error",
      place: "side",
      when: ({ method }) => method === "sinc",
    },
  ],
  plainWords: (params) => ({
    pictures: {
      field: `The temperature $u$ at which a heated ${isPlanar(params) ? "plate" : "rod"} settles, with ${isIntegral(params) && hasBoundaryValues(params) ? "all around it" : isPlanar(params) ? "its edge" : "its ends"} ${edgeInWords(params)}.`,
    },
    slider: "At 1 heat creeps from point to point. Lower it, and heat also jumps far.",
  }),
  explanation: {
    idea: [
      "With $s = 1$ this is the shape of a membrane that is fixed at its edge and carries the load " +
        "$f$. Each of its natural modes is pushed out by its share of the load, divided by its " +
        "eigenvalue $λ$.",
      "The fractional equation divides by $λ^s$ instead. The fine modes, with large $λ$, are held " +
        "back less, so the solution keeps more of the detail of $f$, and climbs more steeply from " +
        "the boundary. As $s$ tends to 0 it becomes $f$ itself.",
      "On a bounded domain there are two such operators. The spectral one is the power just described. " +
        "The integral one belongs to the whole space: it stands for particles that jump, and that " +
        "are lost once they land outside. Its solution is the larger, and leaves the boundary like " +
        "distance$^s$, steeply for every $s < 1$.",
    ],
    tries: [
      { text: "Lower $s$ to 0.1: a plateau, with a cliff at the rim.", query: "preset=disc&s=0.1" },
      { text: "Set the two operators against each other.", query: "preset=two-operators" },
      { text: "Draw a shape of your own.", query: "preset=drawn" },
    ],
    method:
      "Linear finite elements. The power of their Laplacian is applied in a Lanczos basis of about " +
      "40 vectors, built once for each source, so a new $s$ needs no solve. The integral operator is a sum " +
      "over pairs of edges, the distant ones by FFT, solved by conjugate gradients. On modest meshes " +
      "two other methods check it: the sum over pairs of elements of Mastroberti Bersetche (2019), and " +
      "the sinc quadrature of Lei (2018), which solves ordinary " +
      "problems on a larger ball. For small $s$ the layer " +
      "at the boundary is thinner than a cell: grade the mesh to follow it.",
    source: BOTH_SOURCES,
  },
  equation: (params) => [
    `${operatorTex(params)}\\, u = ${termTex(parameters, params, "f", "f")}`,
    boundaryTex(params, termTex(parameters, params, "g", "g")),
  ],
  probeCoordinates,
  outputs: (params) => meshOutputs(params, params.tolerance > 0 ? ["refinement"] : []),
  check(params) {
    checkChoices(params);
    if (isBySource(params)) checkSourceMethod(params);
    for (const each of [params, otherOf(params)]) if (each) checkMesh(each);
  },
  coarsen(given) {
    const params = withoutRefinement(given);
    const operator = params.against === "operator" ? "integral" : params.operator;
    return {
      ...withCoarseMesh({ ...params, operator }),
      operator: params.operator,
      method: "auto",
    };
  },
  cost(params) {
    const other = otherOf(params);
    const [first, second] = [costOf(params), other ? costOf(other) : { seconds: 0, megabytes: 0 }];
    return {
      seconds: first.seconds + second.seconds,
      megabytes: first.megabytes + second.megabytes,
    };
  },
};

export const poisson = withAutomaticStep(definition);
