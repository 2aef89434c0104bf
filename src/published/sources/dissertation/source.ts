import { SYMMETRIC_INTERVAL } from "../../../models/bounded/declarations.ts";
import type { Figure, Misprint, Source } from "../../declarations.ts";
import { CONTOUR, heatTables } from "./heat-tables.ts";
import { sincTables } from "./sinc-tables.ts";

const checkerboard = { model: "heat", preset: "checkerboard" };
const sinc = { model: "poisson", preset: "sinc-integral" };

const bothRules = (T: number): Figure["opens"] => ({
  model: "heat",
  preset: "hat",
  params: { ...CONTOUR, rule: "balanced", nodes: 32, s: 0.5, T },
  study: { kind: "compare", runs: [{ rule: "log" }] },
  view: { stage: "quadrature", plots: [] },
});

const figures: Figure[] = [
  {
    name: "Figure III.2",
    title: "The contour’s error against its nodes",
    look: "At $t = 0.5$ the balanced rule is the better of the two. At $s = 0.25$ they are about level.",
    caveat: "The error is the largest over the mesh’s spectrum, not over all $λ ≥ 10$.",
    opens: bothRules(0.5),
  },
  {
    name: "Figure III.3",
    title: "The contour’s error at short times",
    look: "At $t = 0.01$ and $N = 32$ the logarithmic rule fails, while the balanced one holds.",
    caveat: "The lab shows one time at once. Move $T$ for the others.",
    opens: bothRules(0.01),
  },
  {
    name: "Figure III.4",
    title: "The checkerboard, for three powers",
    look: "By $t = 0.5$ the squares still show at $s = 0.25$, and have merged into one hump at 0.75.",
    opens: {
      ...checkerboard,
      params: { s: 0.75 },
      study: { kind: "compare", runs: [{ s: 0.25 }, { s: 0.5 }] },
      view: { rescale: true },
    },
  },
  {
    name: "Figure III.5",
    title: "The checkerboard in time",
    look: "At $s = 0.25$ the squares sink while their edges stay steep.",
    opens: { ...checkerboard, params: { s: 0.25 } },
  },
  {
    name: "Figure V.3",
    title: "The error against the quadrature",
    look: "As the nodes get closer, the error falls quickly to that of the mesh, and stays there.",
    caveat:
      "This is the left panel, by the number of nodes and with $h = 1/512$. The right one has no counterpart, since our method fixes the truncation $M$.",
    opens: {
      ...sinc,
      params: { domain: SYMMETRIC_INTERVAL, h: 1 / 512, exact: "max(1 - x^2, 0)^s/gamma(1 + 2s)" },
      study: {
        kind: "sweep",
        param: "nodes",
        values: [4, 6, 8, 11, 14, 18, 24, 32],
        quantity: "l2Error",
      },
    },
  },
  {
    name: "Figure V.4",
    title: "Two solutions on the disc",
    look: "At $s = 0.3$ the dome is higher and flatter than at 0.7, with a steeper rim.",
    opens: { ...sinc, study: { kind: "compare", runs: [{ s: 0.3 }] } },
  },
];

const misprints: Misprint[] = [
  {
    where: "II.6.3",
    printed: "$k = π^2/\\ln(1/h)$",
    correct: "Half of that",
    evidence:
      "The quadrature’s error is about $e^{-π^2/k}$, which the printed step makes $h$ and not $h^2$.",
  },
  {
    where: "(III.24)",
    printed: "$+1/(2πi)$",
    correct: "$-1/(2πi)$",
    evidence:
      "With the printed sign the sum tends to $-e^{-tλ^s}$. Equation (III.25) has the right one.",
  },
  {
    where: "IV.4.2, the source",
    printed: "$t^2 (2π^2)^s$",
    correct: "$t^3 (2π^2)^s$",
    evidence: "The stated solution needs it, and Tables IV.2 and IV.3 come out with it.",
  },
  {
    where: "IV.4.3",
    printed: "$k = 1/\\sqrt{2πd/(sN)}$",
    correct: "$k = \\sqrt{2πd/(sN)}$",
    evidence:
      "The printed step gives an error of 149 at $s = 0.7$ and $τ = 1/16$. The corrected one gives Table IV.3.",
  },
  {
    where: "(V.31), (V.74)",
    printed: "$β$",
    correct: "$s$",
    evidence: "Only with $s$ does the sum tend to $λ^s$.",
  },
  {
    where: "(V.74), the right side",
    printed: "The coefficients of the projection of $f$",
    correct: "The load vector",
    evidence: "The left side already holds a mass matrix.",
  },
  {
    where: "(V.74), the mass matrix",
    printed: "That of $Ω$, extended by zeros",
    correct: "The large mesh’s rows for $Ω$, with their columns on $∂Ω$",
    evidence:
      "Without those columns the matrix is not symmetric, and the errors of Table V.2 are several times larger.",
  },
  {
    where: "(V.76)",
    printed: "$2\\cos sπ$",
    correct: "$-2\\cos sπ$",
    evidence: "With left Riemann–Liouville derivatives, only this sign gives the load of (V.73).",
  },
];

export const dissertation: Source = {
  id: "dissertation",
  topic: "Quadratures for operators",
  short: "Lei (2018)",
  citation: {
    authors: "Wenyu Lei",
    title:
      "Numerical Approximation of Partial Differential Equations Involving Fractional Differential Operators",
    details: "Doctoral dissertation, Texas A&M University, August 2018",
  },
  tables: [...heatTables, ...sincTables],
  figures,
  omitted: "Figures II.1, III.1, V.1 and V.2 illustrate contours, domains and meshes.",
  misprints,
};
