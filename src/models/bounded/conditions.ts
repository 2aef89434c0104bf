/** What the bounded models declare of their boundary and their material. */
import type { FormulaParameter, NumberParameter, Parameter } from "../../contract/parameters.ts";
import { Refusal } from "../../contract/refusal.ts";

export type Conditions = {
  boundary: "dirichlet" | "neumann" | "robin";
  robin: number;
  conductivity: string;
  /** Only some models have it. */
  g?: string;
};

const GROUP = "Boundary and material";

export const robinParameter: NumberParameter = {
  kind: "number",
  label: "Leak",
  symbol: "\\kappa",
  meaning:
    "How fast the boundary leaks: the $κ$ in $∂u/∂n + κu = 0$. At 0 the boundary is insulated, and a large one holds $u$ near 0.",
  role: "physics",
  isLater: true,
  when: { boundary: ["robin"] },
  default: 1,
  limits: [0, 1e9],
  slider: { from: 0.01, to: 100, log: true },
};

export const conditionParameters: Record<"boundary" | "robin" | "conductivity", Parameter> = {
  boundary: {
    kind: "choice",
    label: "Boundary",
    meaning:
      "A held boundary fixes $u$ (Dirichlet), an insulated one lets nothing through (Neumann), and a leaky one loses in proportion to $u$ (Robin). The integral operator takes only a held one, since its jumps pass over the boundary.",
    role: "physics",
    group: GROUP,
    isLater: true,
    default: "dirichlet",
    options: [
      { value: "dirichlet", label: "Held" },
      { value: "neumann", label: "Insulated" },
      { value: "robin", label: "Leaky" },
    ],
  },
  robin: { ...robinParameter, group: GROUP },
  conductivity: {
    kind: "formula",
    label: "Conductivity",
    symbol: "a",
    meaning:
      "How well each place conducts: the $a$ in $(-∇·a∇)^s$, for the spectral operator. It must be positive, and may have jumps.",
    role: "physics",
    group: GROUP,
    isLater: true,
    isCoefficient: true,
    default: "1",
    variables: ["x", "y", "r"],
  },
};

export const valuesParameter: FormulaParameter = {
  kind: "formula",
  label: "Boundary values",
  symbol: "g",
  meaning:
    "The value that $u$ is held at. The spectral operator uses it on the boundary alone. The integral one uses it everywhere outside the domain, where it must grow more slowly than $r^{2s}$.",
  role: "physics",
  group: GROUP,
  isLater: true,
  when: { boundary: ["dirichlet"] },
  default: "0",
  variables: ["x", "y", "r"],
};

export function hasBoundaryValues({ g = "0" }: Conditions): boolean {
  return Number(g) !== 0;
}

export function hasConductivity({ conductivity }: Conditions): boolean {
  return Number(conductivity) !== 1;
}

/** The κ of ∂u/∂n + κu = 0, which is infinite for a Dirichlet condition. */
export function robinOf({ boundary, robin }: Conditions): number {
  return { dirichlet: Infinity, neumann: 0, robin }[boundary];
}

export function checkConditions(params: Conditions & { operator: string }): void {
  const isHeld = params.boundary === "dirichlet";
  if (params.operator === "integral" && !isHeld)
    throw new Refusal(
      "The integral operator has no Neumann or Robin condition here: its jumps pass over the boundary, so no slope there can stop them. Take the spectral operator, or set “Boundary” (boundary) to “Held” (dirichlet).",
      "boundary",
    );
  if (params.operator === "integral" && hasConductivity(params))
    throw new Refusal(
      "The integral operator is that of an even medium. Take the spectral operator, or set “Conductivity” (conductivity) to 1.",
      "conductivity",
    );
  if (hasBoundaryValues(params) && !isHeld)
    throw new Refusal(
      "Only a boundary that is held can have values. Set “Boundary values” (g) to 0, or “Boundary” (boundary) to “Held” (dirichlet).",
      "g",
    );
}

/** How the boundary is kept, in words that follow "its edge". */
export function edgeInWords(params: Conditions): string {
  if (robinOf(params) < Infinity) return robinOf(params) === 0 ? "insulated" : "leaking heat";
  return hasBoundaryValues(params) ? "held at $g$" : "held at 0";
}
